package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.CheckedArguments;
import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.ValueType;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.physics.Bodies;
import dev.rille.runtime.physics.BodyShape;
import dev.rille.runtime.physics.BodyType;
import dev.rille.runtime.physics.Physics;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector2f;
import org.luaj.vm2.LuaValue;

final class BodyBindings {
    private static final List<BodyType> TYPES = List.of(BodyType.values());
    private static final List<BodyShape> SHAPES = List.of(BodyShape.values());

    private final Topic<Game> api = new Topic<>("Bodies");
    private final Vector2f vector = new Vector2f();

    private interface Maker {
        long make(Bodies bodies, CheckedArguments args);
    }

    private interface Switch {
        void set(Bodies bodies, long body, boolean on);
    }

    private BodyBindings() {}

    static Topic<Game> declare() {
        BodyBindings topic = new BodyBindings();
        topic.declareMakers();
        topic.declareMotion();
        topic.declareSettings();
        topic.declareQueries();
        topic.api.choices("BODY_", BodyType.class, "Body types:").meaning(Meanings::of);
        topic.api.choices("SHAPE_", BodyShape.class, "The shapes of bodies:");
        return topic.api;
    }

    private static void dense(Declaration<Game> function, Maker maker) {
        function.number("density")
                .orElse(1)
                .returns()
                .handle(HandleKind.BODY)
                .gives((game, args) -> Results.handle(maker.make(bodies(game), args)));
    }

    private Declaration<Game> onBody(String name, String description) {
        return api.function(name, description).handle(HandleKind.BODY);
    }

    private void declareMakers() {
        dense(
                api.function("create_body_circle", "Creates a dynamic circle around its centre.")
                        .number("x", "y", "radius"),
                (bodies, args) -> bodies.createCircle(args.real(1), args.real(2), args.real(3), args.real(4)));
        dense(
                api.function("create_body_rectangle", "Creates a dynamic rectangle around its centre.")
                        .number("x", "y", "width", "height"),
                (bodies, args) ->
                        bodies.createRectangle(args.real(1), args.real(2), args.real(3), args.real(4), args.real(5)));
        dense(
                api.function("create_body_polygon", "Creates a dynamic regular polygon of 3 to 24 sides.")
                        .number("x", "y", "radius")
                        .integer("sides"),
                (bodies, args) ->
                        bodies.createRegular(args.real(1), args.real(2), args.real(3), args.integer(4), args.real(5)));
        dense(
                api.function(
                                "create_body_shape",
                                "Creates any dynamic polygon, concave too, from its corners in the world. Its position is its centre of mass.")
                        .value(ValueType.TABLE, "points"),
                (bodies, args) -> bodies.createPolygon(args.list(1).reals(), args.real(2)));
        api.function("create_body_chain", "Creates a static line through points in the world, for terrain.")
                .value(ValueType.TABLE, "points")
                .bool("closed")
                .optional()
                .returns()
                .handle(HandleKind.BODY)
                .gives((game, args) ->
                        Results.handle(bodies(game).createChain(args.list(1).reals(), args.bool(2))));
        onBody(
                        "shatter_body",
                        "Replaces a body with pieces of the same mass in all. They fly from the point, at force pixels a second.")
                .number("x", "y", "force")
                .returns()
                .value(ValueType.TABLE, "pieces")
                .gives((game, args) -> Results.handles(
                        bodies(game).shatter(args.handle(1), args.real(2), args.real(3), args.real(4))));
        onBody("destroy_body", "Removes a body and its joints.")
                .does((game, args) -> bodies(game).destroy(args.handle(1)));
        onBody("draw_body", "Fills a body's shape.")
                .color("color")
                .does((game, args) -> bodies(game).draw(args.handle(1), args.handle(2)));
        api.function(
                        "attach_sprite2d",
                        "Makes a sprite's origin follow a body, blended between steps. Without a body it follows nothing.")
                .handle("sprite", HandleKind.SPRITE2D)
                .handle(HandleKind.BODY)
                .optional()
                .number("scale")
                .orElse(1)
                .does((game, args) -> bodies(game).attachSprite(args.handle(2), args.handle(1), args.real(3)));
    }

    private void declareMotion() {
        onBody("get_body_position", "The position of the centre.")
                .returns()
                .number("x", "y")
                .gives((game, args) -> Results.numbers(bodies(game).position(args.handle(1), vector).x, vector.y));
        onBody("set_body_position", "Moves the centre.")
                .number("x", "y")
                .does((game, args) -> bodies(game).setPosition(args.handle(1), args.real(2), args.real(3)));
        onBody("get_body_velocity", "The velocity in pixels per second.")
                .returns()
                .number("x", "y")
                .gives((game, args) -> Results.numbers(bodies(game).velocity(args.handle(1), vector).x, vector.y));
        onBody("set_body_velocity", "Sets the velocity.")
                .number("x", "y")
                .does((game, args) -> bodies(game).setVelocity(args.handle(1), args.real(2), args.real(3)));
        onBody("get_body_rotation", "The clockwise rotation.")
                .returns()
                .number("degrees")
                .gives((game, args) -> LuaValue.valueOf(bodies(game).rotation(args.handle(1))));
        onBody("set_body_rotation", "Sets the rotation.")
                .number("degrees")
                .does((game, args) -> bodies(game).setRotation(args.handle(1), args.real(2)));
        onBody("get_body_angular_velocity", "The spin in degrees per second.")
                .returns()
                .number("degrees")
                .gives((game, args) -> LuaValue.valueOf(bodies(game).spin(args.handle(1))));
        onBody("set_body_angular_velocity", "Sets the spin.")
                .number("degrees")
                .does((game, args) -> bodies(game).setSpin(args.handle(1), args.real(2)));
        onBody("add_body_force", "Pushes through the next step. The acceleration is the force over the mass.")
                .number("x", "y")
                .does((game, args) -> bodies(game).addForce(args.handle(1), args.real(2), args.real(3)));
        onBody("add_body_torque", "Turns clockwise through the next step, in units of force times pixels.")
                .number("torque")
                .does((game, args) -> bodies(game).addTorque(args.handle(1), args.real(2)));
        onBody("add_body_impulse", "Changes the momentum at once, at the centre or at a point in the world.")
                .number("x", "y", "at_x")
                .optional()
                .number("at_y")
                .optional()
                .does((game, args) -> {
                    bodies(game).position(args.handle(1), vector);
                    bodies(game)
                            .addImpulse(
                                    args.handle(1),
                                    args.real(2),
                                    args.real(3),
                                    args.isGiven(4) ? args.real(4) : vector.x,
                                    args.isGiven(5) ? args.real(5) : vector.y);
                });
    }

    private void declareSettings() {
        onBody("set_body_type", "Sets what moves a body.")
                .integer("type")
                .does((game, args) -> bodies(game).setType(args.handle(1), args.choice(2, TYPES)));
        onBody("set_body_restitution", "Sets the share of its speed that it keeps in a bounce, from 0 to 1.")
                .number("restitution")
                .does((game, args) -> bodies(game).setRestitution(args.handle(1), args.real(2)));
        onBody("set_body_friction", "Sets friction at rest, and while sliding if that differs. Both are 0.4 at first.")
                .number("static", "dynamic")
                .optional()
                .does((game, args) ->
                        bodies(game).setFriction(args.handle(1), args.real(2), args.real(args.isGiven(3) ? 3 : 2)));
        onBody("set_body_damping", "Sets the rates at which its speed and spin decay.")
                .number("linear", "angular")
                .optional()
                .does((game, args) -> bodies(game).setDamping(args.handle(1), args.real(2), args.real(3)));
        onBody("set_body_gravity_scale", "Sets how much of the gravity acts on it.")
                .number("scale")
                .does((game, args) -> bodies(game).setGravityScale(args.handle(1), args.real(2)));
        onBody(
                        "set_body_layers",
                        "Sets the 16 bits of its layers, at first 1, and of those that it meets. Two collide if each takes the other.")
                .integer("layers", "mask")
                .orElse(Physics.ALL_LAYERS)
                .does((game, args) -> bodies(game).setLayers(args.handle(1), args.integer(2), args.integer(3)));
        declareSwitch("fixed_rotation", "Keeps it from turning.", Bodies::setFixedRotation);
        declareSwitch("sensor", "Makes it report contacts and push nothing.", Bodies::setSensor);
        declareSwitch("one_way", "Makes it solid only from its own top.", Bodies::setOneWay);
        declareSwitch(
                "bullet",
                "Keeps it from passing through dynamic bodies, as it never does through others.",
                Bodies::setBullet);
        onBody("set_body_value", "Attaches any Lua value to it.")
                .value(ValueType.ANY, "value")
                .does((game, args) -> game.held().put(args.handle(1), args.value(2)));
    }

    private void declareSwitch(String name, String description, Switch setter) {
        onBody("set_body_" + name, description)
                .bool("on")
                .does((game, args) -> setter.set(bodies(game), args.handle(1), args.bool(2)));
    }

    private void declareQueries() {
        onBody("get_body_value", "The value that was attached, or nil.")
                .returns()
                .value(ValueType.ANY, "value")
                .gives((game, args) -> game.held().get(args.handle(1)));
        onBody("get_body_type", "What moves it.")
                .returns()
                .integer("type")
                .gives((game, args) ->
                        LuaValue.valueOf(TYPES.indexOf(bodies(game).type(args.handle(1)))));
        onBody("get_body_mass", "The density times the area in square pixels.")
                .returns()
                .number("mass")
                .gives((game, args) -> LuaValue.valueOf(bodies(game).mass(args.handle(1))));
        onBody("is_body_grounded", "Tells whether it stands on a slope of less than 60 degrees.")
                .returns()
                .bool("grounded")
                .gives((game, args) -> LuaValue.valueOf(bodies(game).isGrounded(args.handle(1))));
        onBody("is_body_awake", "Tells whether it is awake.")
                .returns()
                .bool("awake")
                .gives((game, args) -> LuaValue.valueOf(bodies(game).isAwake(args.handle(1))));
        onBody("get_body_shape", "What it was made as.")
                .returns()
                .integer("shape")
                .gives((game, args) ->
                        LuaValue.valueOf(SHAPES.indexOf(bodies(game).shape(args.handle(1)))));
        onBody("get_body_vertices", "Its corners in the world, as x and y in turn. A circle gives 24.")
                .returns()
                .value(ValueType.TABLE, "points")
                .gives((game, args) -> {
                    float[] points = bodies(game).vertices(args.handle(1));
                    return game.values()
                            .toLua(IntStream.range(0, points.length)
                                    .mapToObj(i -> points[i])
                                    .toList());
                });
    }

    private static Bodies bodies(Game game) {
        return game.services().physics().bodies();
    }
}
