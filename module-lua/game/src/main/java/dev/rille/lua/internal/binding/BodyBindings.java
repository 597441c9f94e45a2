package dev.rille.lua.internal.binding;

import static dev.rille.lua.internal.binding.SettingNumbers.asWritten;
import static dev.rille.runtime.handle.HandleKind.BODY;
import static dev.rille.runtime.handle.HandleKind.SPRITE2D;

import dev.rille.lua.internal.api.Choices;
import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.HandleArgument;
import dev.rille.lua.internal.api.NumberArgument;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.ValueType;
import dev.rille.lua.internal.api.Vector2Argument;
import dev.rille.runtime.physics.Bodies;
import dev.rille.runtime.physics.BodyShape;
import java.util.function.Function;
import java.util.stream.IntStream;

final class BodyBindings {
    private static final String EXAMPLE = """
            local hill = create_body_chain { 0, 400, 400, 550, 800, 400 }
            local ball = create_body_circle(200, 100, 32)
            local star = create_sprite2d("assets/sprites/star.png")
            set_sprite2d_origin(star, 64, 64)
            attach_sprite2d(star, ball, 0.5)

            function update(frame)
              if is_mouse_button_pressed(MOUSE_BUTTON_LEFT) then create_body_polygon(frame.mouse.x, frame.mouse.y, 30, 5) end
              for _, body in ipairs(get_bodies()) do draw_body(body, body == hill and COLOR_GREEN or COLOR_GRAY) end
              draw_sprite2d(star)
            end
            """;

    static final Choices<BodyShape> SHAPES = new Choices<>("SHAPE_", BodyShape.class);
    private static final String CREATED = "The new body.";

    private BodyBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "bodies",
                "Bodies",
                "A body is a rigid shape in the physics world. These functions create, draw and destroy bodies. A body's position is the centre of the shape that it was created with.");
        api.seeAlso("Physics", "physics.md");
        api.example(EXAMPLE);
        createBodyCircle(api);
        createBodyRectangle(api);
        createBodyCapsule(api);
        createBodyPolygon(api);
        createBodyShape(api);
        createBodyChain(api);
        shatterBody(api);
        destroyBody(api);
        drawBody(api);
        attachSprite2d(api);
        setBodyValue(api);
        getBodyValue(api);
        getBodyMass(api);
        getBodyDensity(api);
        getBodyInertia(api);
        getBodyShape(api);
        getBodyRadius(api);
        getBodyVertices(api);
        api.constants(SHAPES, "The kinds of shape that `get_body_shape` returns.");
        return api;
    }

    private static void createBodyCircle(Topic<Game> api) {
        var function = api.function("create_body_circle", "Creates a dynamic body in the shape of a circle.");
        var at = centre(function);
        var radius = function.number("radius", "The radius in pixels, at least 0.5.");
        var density = density(function);
        function.returnsHandle(
                "body", BODY, CREATED, game -> bodies(game).createCircle(at.x(), at.y(), radius.get(), density.get()));
    }

    private static void createBodyRectangle(Topic<Game> api) {
        var function = api.function("create_body_rectangle", "Creates a dynamic body in the shape of a rectangle.");
        var at = centre(function);
        var size = function.vector2("width", "height", "The size in pixels, at least 0.5 each way.");
        var density = density(function);
        function.returnsHandle(
                "body",
                BODY,
                CREATED,
                game -> bodies(game).createRectangle(at.x(), at.y(), size.x(), size.y(), density.get()));
    }

    private static void createBodyCapsule(Topic<Game> api) {
        var function = api.function(
                "create_body_capsule",
                "Creates a dynamic body in the shape of a capsule. Its two shorter sides are half circles.");
        var at = centre(function);
        var size = function.vector2("width", "height", "The whole size in pixels, at least 0.5 each way.");
        var density = density(function);
        function.returnsHandle(
                "body",
                BODY,
                CREATED,
                game -> bodies(game).createCapsule(at.x(), at.y(), size.x(), size.y(), density.get()));
    }

    private static void createBodyPolygon(Topic<Game> api) {
        var function = api.function(
                "create_body_polygon",
                "Creates a dynamic body in the shape of a regular polygon. One corner points to the right.");
        var at = centre(function);
        var radius = function.number("radius", "The distance from the centre to each corner, in pixels.");
        var sides = function.integer("sides", "The number of sides, from 3 to 24.");
        var density = density(function);
        function.returnsHandle(
                "body",
                BODY,
                CREATED,
                game -> bodies(game).createRegular(at.x(), at.y(), radius.get(), sides.get(), density.get()));
    }

    private static void createBodyShape(Topic<Game> api) {
        var function = api.function(
                "create_body_shape",
                "Creates a dynamic body from the corners of a polygon, in world coordinates. The polygon may be concave, but must not cross itself.");
        var points = CommonParameters.points(function);
        var density = density(function);
        function.returnsHandle(
                "body",
                BODY,
                CREATED,
                game -> bodies(game).createPolygon(points.get().reals(), density.get()));
    }

    private static void createBodyChain(Topic<Game> api) {
        var function = api.function(
                "create_body_chain",
                "Creates a static body from a line through points, in world coordinates. Use it for terrain. Its position is its first point.");
        var points = CommonParameters.points(function);
        var closed = function.bool("closed", "True to join the last point to the first.")
                .orElse(false);
        function.returnsHandle(
                "body",
                BODY,
                CREATED,
                game -> bodies(game).createChain(points.get().reals(), closed.get()));
    }

    private static void shatterBody(Topic<Game> api) {
        var function = api.function(
                "shatter_body",
                "Destroys a body, and replaces it with pieces that fly apart. Together the pieces have the body's mass.");
        var body = body(function);
        var from = function.vector2("x", "y", "The point that the pieces fly away from, in pixels.");
        var force = function.number("force", "The speed of the pieces, in pixels per second.");
        function.results().value(ValueType.TABLE, "pieces", "A list of the new bodies.");
        function.returns(game -> Results.handles(bodies(game).shatter(body.get(), from.x(), from.y(), force.get())));
    }

    private static void destroyBody(Topic<Game> api) {
        var function = api.function("destroy_body", "Destroys a body, its fixtures and its joints.");
        var body = body(function);
        function.does(game -> bodies(game).destroy(body.get()));
    }

    private static void drawBody(Topic<Game> api) {
        var function = api.function(
                "draw_body", "Draws a body's shape in one colour. Its fixtures are drawn too, except for sensors.");
        var body = body(function);
        var color = function.color("color", "The colour to draw with.");
        function.does(game -> bodies(game).draw(body.get(), color.get()));
    }

    private static void attachSprite2d(Topic<Game> api) {
        var function = api.function(
                "attach_sprite2d",
                "Makes a 2D sprite follow a body. The sprite's origin is placed at the body's position, and moves smoothly between steps.");
        var sprite = function.handle("sprite", SPRITE2D, "The sprite. You still draw it with `draw_sprite2d`.");
        var body = function.handle("body", BODY, "The body to follow.").optional("none, which detaches the sprite");
        var scale = function.number("scale", "The factor by which the sprite's size is multiplied.")
                .orElse(1);
        function.does(game -> bodies(game).attachSprite(body.get(), sprite.get(), scale.get()));
    }

    private static void setBodyValue(Topic<Game> api) {
        var function =
                api.function("set_body_value", "Attaches a Lua value to a body, such as the game object that owns it.");
        var body = body(function);
        var value = function.any("value", "Any value. Nil removes the attached value.");
        function.does(game -> game.held().put(body.get(), value.get()));
    }

    private static void getBodyValue(Topic<Game> api) {
        var function = api.function("get_body_value", "Returns the value that `set_body_value` attached to a body.");
        var body = body(function);
        function.results().value(ValueType.ANY, "value", "The value, or nil if there is none.");
        function.returns(game -> game.held().get(body.get()));
    }

    private static void getBodyMass(Topic<Game> api) {
        var function = api.function("get_body_mass", "Returns a body's mass, whatever the body's type.");
        var body = body(function);
        function.returnsNumber(
                "mass",
                "The density times the area in square pixels, with the fixtures' masses added.",
                game -> bodies(game).mass(body.get()));
    }

    private static void getBodyDensity(Topic<Game> api) {
        var function = api.function("get_body_density", "Returns the density that a body was created with.");
        var body = body(function);
        function.returnsNumber(
                "density",
                "The mass of one square pixel.",
                game -> asWritten(bodies(game).density(body.get())));
    }

    private static void getBodyInertia(Topic<Game> api) {
        var function =
                api.function("get_body_inertia", "Returns how hard a body is to turn, whatever the body's type.");
        var body = body(function);
        function.returnsNumber(
                "inertia",
                "The moment of inertia about the centre of mass, in mass times square pixels.",
                game -> bodies(game).inertia(body.get()));
    }

    private static void getBodyRadius(Topic<Game> api) {
        var function = api.function("get_body_radius", "Returns the radius of a circle, or of a capsule's ends.");
        var body = body(function);
        function.returnsNumber(
                "radius",
                "The radius in pixels, or 0 for another shape.",
                game -> asWritten(bodies(game).radius(body.get())));
    }

    private static void getBodyShape(Topic<Game> api) {
        var function = api.function("get_body_shape", "Returns the kind of shape that a body was created with.");
        var body = body(function);
        function.returnsInteger(
                "shape",
                "A `SHAPE_` constant.",
                game -> SHAPES.numberOf(bodies(game).shape(body.get())));
    }

    private static void getBodyVertices(Topic<Game> api) {
        var function = api.function(
                "get_body_vertices",
                "Returns the corners of a body's own shape, in world coordinates. A circle has 24 corners. A tile map's body has both ends of each of its edges.");
        var body = body(function);
        returnsPoints(function, game -> bodies(game).vertices(body.get()));
    }

    static void returnsPoints(Declaration<Game> function, Function<Game, float[]> corners) {
        function.results()
                .value(ValueType.TABLE, "points", "A new list of pixel coordinates, as `{x1, y1, x2, y2, ...}`.");
        function.returns(game -> {
            float[] points = corners.apply(game);
            return game.values()
                    .toLua(IntStream.range(0, points.length)
                            .mapToObj(i -> points[i])
                            .toList());
        });
    }

    private static Vector2Argument centre(Declaration<Game> function) {
        return function.vector2("x", "y", "The centre, in pixels.");
    }

    private static NumberArgument density(Declaration<Game> function) {
        return function.number("density", "The mass of one square pixel.").orElse(1);
    }

    static HandleArgument body(Declaration<Game> function) {
        return function.handle("body", BODY, "The body.");
    }

    static Bodies bodies(Game game) {
        return game.services().physics().bodies();
    }
}
