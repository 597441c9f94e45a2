package dev.rille.lua.internal.binding;

import static dev.rille.runtime.handle.HandleKind.BODY;

import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.runtime.physics.BodyType;
import dev.rille.runtime.physics.Physics;
import java.util.List;
import org.joml.Vector2f;
import org.joml.Vector2fc;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

final class PhysicsBindings {
    private static final List<BodyType> TYPES = List.of(BodyType.values());

    private PhysicsBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>("Physics");
        api.function("set_physics_gravity", "Sets gravity in pixels per second squared. It is 0, 981 at first.")
                .number("x", "y")
                .does((game, args) -> physics(game).setGravity(args.real(1), args.real(2)));
        api.function("create_body_circle", "Creates a dynamic circle around its centre.")
                .number("x", "y", "radius", "density")
                .orElse(1)
                .returns()
                .handle(BODY)
                .gives((game, args) -> Results.handle(
                        physics(game).createCircle(args.real(1), args.real(2), args.real(3), args.real(4))));
        api.function("create_body_rectangle", "Creates a dynamic rectangle around its centre.")
                .number("x", "y", "width", "height", "density")
                .orElse(1)
                .returns()
                .handle(BODY)
                .gives((game, args) -> Results.handle(physics(game)
                        .createRectangle(args.real(1), args.real(2), args.real(3), args.real(4), args.real(5))));
        api.function("destroy_body", "Removes a body from the world.")
                .handle(BODY)
                .does((game, args) -> physics(game).destroy(args.handle(1)));
        api.function("get_body_count", "Counts the bodies.")
                .returns()
                .integer("count")
                .gives((game, args) -> LuaValue.valueOf(physics(game).count()));
        api.function("set_body_type", "Sets what moves a body.")
                .handle(BODY)
                .integer("type")
                .does((game, args) -> physics(game).setType(args.handle(1), args.choice(2, TYPES)));
        api.function("get_body_position", "The position of a body's centre.")
                .handle(BODY)
                .returns()
                .number("x", "y")
                .gives((game, args) -> pair(physics(game).position(args.handle(1), new Vector2f())));
        api.function("set_body_position", "Moves a body's centre.")
                .handle(BODY)
                .number("x", "y")
                .does((game, args) -> physics(game).setPosition(args.handle(1), args.real(2), args.real(3)));
        api.function("get_body_velocity", "The velocity in pixels per second.")
                .handle(BODY)
                .returns()
                .number("x", "y")
                .gives((game, args) -> pair(physics(game).velocity(args.handle(1), new Vector2f())));
        api.function("set_body_velocity", "Sets the velocity in pixels per second.")
                .handle(BODY)
                .number("x", "y")
                .does((game, args) -> physics(game).setVelocity(args.handle(1), args.real(2), args.real(3)));
        api.function("get_body_rotation", "The clockwise rotation.")
                .handle(BODY)
                .returns()
                .number("degrees")
                .gives((game, args) -> LuaValue.valueOf(physics(game).rotation(args.handle(1))));
        api.function("set_body_rotation", "Sets the clockwise rotation.")
                .handle(BODY)
                .number("degrees")
                .does((game, args) -> physics(game).setRotation(args.handle(1), args.real(2)));
        api.function("set_body_restitution", "Sets the share of its speed that a body keeps in a bounce, from 0 to 1.")
                .handle(BODY)
                .number("restitution")
                .does((game, args) -> physics(game).setRestitution(args.handle(1), args.real(2)));
        api.function("get_body_mass", "The density times the area in square pixels.")
                .handle(BODY)
                .returns()
                .number("mass")
                .gives((game, args) -> LuaValue.valueOf(physics(game).mass(args.handle(1))));
        api.function("draw_body", "Fills a body's shape.")
                .handle(BODY)
                .color("color")
                .does((game, args) -> physics(game).draw(args.handle(1), args.handle(2)));
        api.choices("BODY_", BodyType.class, "Body types, moved by nothing, by their own velocity, or by forces:");
        return api;
    }

    private static Physics physics(Game game) {
        return game.services().physics();
    }

    private static Varargs pair(Vector2fc vector) {
        return Results.numbers(vector.x(), vector.y());
    }
}
