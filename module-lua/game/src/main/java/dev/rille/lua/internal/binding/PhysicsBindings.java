package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.ValueType;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.physics.Physics;
import org.luaj.vm2.LuaValue;

final class PhysicsBindings {
    private PhysicsBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>("The physics world");
        api.function("set_physics_gravity", "Sets gravity in pixels per second squared. It is 0, 981 at first.")
                .number("x", "y")
                .does((game, args) -> physics(game).setGravity(args.real(1), args.real(2)));
        api.function("set_physics_scale", "Sets the pixels in a metre, at first 50, while there are no bodies.")
                .number("pixels_per_metre")
                .does((game, args) -> physics(game).setScale(args.real(1)));
        api.function("set_physics_sleep", "Sets whether bodies at rest sleep, as at first they do.")
                .bool("on")
                .does((game, args) -> physics(game).setSleeping(args.bool(1)));
        api.function("set_physics_paused", "Stops or resumes the world alone.")
                .bool("paused")
                .does((game, args) -> physics(game).setPaused(args.bool(1)));
        api.function("step_physics", "Takes one fixed step now, paused or not.")
                .does((game, args) -> physics(game).step());
        api.function("reset_physics", "Destroys all bodies and joints.")
                .does((game, args) -> physics(game).reset());
        api.function("draw_physics", "Draws the outline of every body, and the joints.")
                .does((game, args) -> physics(game).draw());
        api.function("get_body_count", "Counts the bodies.")
                .returns()
                .integer("count")
                .gives((game, args) -> LuaValue.valueOf(physics(game).bodies().count()));
        api.function("get_bodies", "Lists the bodies.")
                .returns()
                .value(ValueType.TABLE, "bodies")
                .gives((game, args) -> Results.handles(physics(game).bodies().all()));
        api.function("get_bodies_at", "Lists the bodies of some layers that cover a point.")
                .number("x", "y")
                .integer("mask")
                .orElse(Physics.ALL_LAYERS)
                .returns()
                .value(ValueType.TABLE, "bodies")
                .gives((game, args) ->
                        Results.handles(physics(game).bodiesIn(args.real(1), args.real(2), 0, 0, args.integer(3))));
        api.function("get_bodies_in", "Lists those that overlap a rectangle, given from its top left.")
                .number("x", "y", "width", "height")
                .integer("mask")
                .orElse(Physics.ALL_LAYERS)
                .returns()
                .value(ValueType.TABLE, "bodies")
                .gives((game, args) -> Results.handles(physics(game)
                        .bodiesIn(args.real(1), args.real(2), args.real(3), args.real(4), args.integer(5))));
        api.function("raycast_bodies", "The first solid body along a line, with the point and the normal, or nil.")
                .number("x1", "y1", "x2", "y2")
                .integer("mask")
                .orElse(Physics.ALL_LAYERS)
                .returns()
                .handle(HandleKind.BODY)
                .optional()
                .number("x", "y", "normal_x", "normal_y")
                .gives((game, args) -> physics(game)
                        .raycast(args.real(1), args.real(2), args.real(3), args.real(4), args.integer(5))
                        .map(hit ->
                                Results.numbers((double) hit.body(), hit.x(), hit.y(), hit.normalX(), hit.normalY()))
                        .orElse(LuaValue.NIL));
        api.shape("Contact", "The payload of physics.contact_begin. That of physics.contact_end has only a and b.")
                .handle(HandleKind.BODY, "a", "One body.")
                .handle(HandleKind.BODY, "b", "The other.")
                .field(ValueType.NUMBER, "x y", "Where they touch.")
                .field(ValueType.NUMBER, "normal_x normal_y", "The direction from a to b.")
                .field(ValueType.NUMBER, "speed", "How fast they were closing.")
                .field(ValueType.NUMBER, "strength", "The impulse that would stop that.");
        return api;
    }

    private static Physics physics(Game game) {
        return game.services().physics();
    }
}
