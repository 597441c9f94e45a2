package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.physics.Joints;
import org.joml.Vector2f;

final class JointBindings {
    private JointBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>("Joints");
        between(
                        api,
                        "distance",
                        "Keeps a point of each body as far apart as they are, rigidly or as a spring of some hertz. Without b, a joint holds on to the world.")
                .number("ax", "ay", "bx", "by", "frequency")
                .optional()
                .returns()
                .handle(HandleKind.JOINT)
                .gives((game, args) -> Results.handle(joints(game)
                        .createDistance(
                                args.handle(1),
                                args.handle(2),
                                new Vector2f(args.real(3), args.real(4)),
                                new Vector2f(args.real(5), args.real(6)),
                                args.real(7))));
        between(api, "revolute", "Pins two bodies together at a point, free to turn.")
                .number("x", "y")
                .returns()
                .handle(HandleKind.JOINT)
                .gives((game, args) -> Results.handle(
                        joints(game).createRevolute(args.handle(1), args.handle(2), args.real(3), args.real(4))));
        between(api, "prismatic", "Lets a slide along an axis of b.")
                .number("axis_x", "axis_y")
                .returns()
                .handle(HandleKind.JOINT)
                .gives((game, args) -> Results.handle(
                        joints(game).createPrismatic(args.handle(1), args.handle(2), args.real(3), args.real(4))));
        between(api, "weld", "Glues two bodies together.")
                .returns()
                .handle(HandleKind.JOINT)
                .gives((game, args) -> Results.handle(joints(game).createWeld(args.handle(1), args.handle(2))));
        api.function("create_joint_mouse", "Takes hold of a dynamic body at a point, to drag it.")
                .handle(HandleKind.BODY)
                .number("x", "y")
                .returns()
                .handle(HandleKind.JOINT)
                .gives((game, args) ->
                        Results.handle(joints(game).createMouse(args.handle(1), args.real(2), args.real(3))));
        api.function("set_joint_target", "Sets where a mouse joint pulls to.")
                .handle(HandleKind.JOINT)
                .number("x", "y")
                .does((game, args) -> joints(game).setTarget(args.handle(1), args.real(2), args.real(3)));
        api.function("set_joint_limits", "Limits how far a turns or slides, in degrees or pixels from where it began.")
                .handle(HandleKind.JOINT)
                .number("lower", "upper")
                .does((game, args) -> joints(game).setLimits(args.handle(1), args.real(2), args.real(3)));
        api.function("set_joint_motor", "Drives a at degrees or pixels a second, with up to some torque or force.")
                .handle(HandleKind.JOINT)
                .number("speed", "strength")
                .does((game, args) -> joints(game).setMotor(args.handle(1), args.real(2), args.real(3)));
        api.function("destroy_joint", "Ends a joint. It also ends with either body.")
                .handle(HandleKind.JOINT)
                .does((game, args) -> joints(game).destroy(args.handle(1)));
        return api;
    }

    private static Declaration<Game> between(Topic<Game> api, String kind, String description) {
        return api.function("create_joint_" + kind, description)
                .handle("a", HandleKind.BODY)
                .handle("b", HandleKind.BODY)
                .optional();
    }

    private static Joints joints(Game game) {
        return game.services().physics().joints();
    }
}
