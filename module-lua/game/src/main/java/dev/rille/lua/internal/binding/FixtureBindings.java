package dev.rille.lua.internal.binding;

import static dev.rille.lua.internal.binding.BodyBindings.bodies;
import static dev.rille.lua.internal.binding.BodyBindings.body;
import static dev.rille.lua.internal.binding.SettingNumbers.asWritten;
import static dev.rille.runtime.handle.HandleKind.BODY;
import static dev.rille.runtime.handle.HandleKind.FIXTURE;

import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.HandleArgument;
import dev.rille.lua.internal.api.NumberArgument;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.ValueType;
import dev.rille.lua.internal.api.Vector2Argument;
import dev.rille.runtime.physics.Fixtures;
import dev.rille.runtime.physics.Physics;

final class FixtureBindings {
    private static final String EXAMPLE = """
            set_body_type(create_body_rectangle(400, 550, 800, 20), BODY_STATIC)

            local hammer = create_body_rectangle(400, 300, 120, 10)
            local head = create_fixture_rectangle(hammer, 60, 0, 24, 44, 8) -- at the right end, and 8 times as dense
            set_fixture_restitution(head, 0.5)

            function draw()
              draw_body(hammer, COLOR_BROWN)
              draw_fixture(head, COLOR_GRAY)
            end
            """;

    private static final String CREATED = "The new fixture.";

    private interface SizedShape {
        long create(
                Fixtures fixtures,
                long body,
                float x,
                float y,
                float width,
                float height,
                float density,
                float degrees);
    }

    private FixtureBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "fixtures",
                "Fixtures",
                "A fixture is a further shape on a body. It is placed in pixels from the body's position, as if the body were not rotated. It has its body's friction, restitution and layers until you set its own.");
        api.seeAlso("Physics", "physics.md");
        api.example(EXAMPLE);
        createFixtureCircle(api);
        declareSized(api, "create_fixture_rectangle", "Adds a rectangle to a body.", Fixtures::createRectangle);
        declareSized(
                api,
                "create_fixture_capsule",
                "Adds a capsule to a body. Its two shorter sides are half circles.",
                Fixtures::createCapsule);
        createFixtureShape(api);
        destroyFixture(api);
        drawFixture(api);
        getBodyFixtures(api);
        getFixtureBody(api);
        getFixtureShape(api);
        getFixtureVertices(api);
        getFixtureContacts(api);
        declareSensor(api);
        declareRestitution(api);
        declareFriction(api);
        declareLayers(api);
        declareValue(api);
        return api;
    }

    private static void createFixtureCircle(Topic<Game> api) {
        var function = api.function("create_fixture_circle", "Adds a circle to a body.");
        var body = body(function);
        var at = centre(function);
        var radius = function.number("radius", "The radius in pixels, at least 0.5.");
        var density = density(function);
        function.returnsHandle(
                "fixture",
                FIXTURE,
                CREATED,
                game -> fixtures(game)
                        .createCircle(
                                body.get(),
                                at.x(),
                                at.y(),
                                radius.get(),
                                density.or(bodies(game).density(body.get()))));
    }

    private static void declareSized(Topic<Game> api, String name, String description, SizedShape shape) {
        var function = api.function(name, description);
        var body = body(function);
        var at = centre(function);
        var size = function.vector2("width", "height", "The size in pixels, at least 0.5 each way.");
        var density = density(function);
        var rotation = function.number("rotation", "The angle about its own centre, in degrees clockwise.")
                .orElse(0);
        function.returnsHandle("fixture", FIXTURE, CREATED, game -> {
            float weight = density.or(bodies(game).density(body.get()));
            return shape.create(fixtures(game), body.get(), at.x(), at.y(), size.x(), size.y(), weight, rotation.get());
        });
    }

    private static void createFixtureShape(Topic<Game> api) {
        var function = api.function(
                "create_fixture_shape",
                "Adds a polygon to a body, from its corners. The polygon may be concave, but must not cross itself.");
        var body = body(function);
        var points = CommonParameters.points(function);
        var density = density(function);
        function.returnsHandle(
                "fixture",
                FIXTURE,
                CREATED,
                game -> fixtures(game)
                        .createPolygon(
                                body.get(),
                                points.get().reals(),
                                density.or(bodies(game).density(body.get()))));
    }

    private static void destroyFixture(Topic<Game> api) {
        var function = api.function(
                "destroy_fixture", "Takes a fixture off its body. A fixture is also destroyed with its body.");
        var fixture = fixture(function);
        function.does(game -> fixtures(game).destroy(fixture.get()));
    }

    private static void drawFixture(Topic<Game> api) {
        var function = api.function("draw_fixture", "Draws a fixture's shape in one colour.");
        var fixture = fixture(function);
        var color = function.color("color", "The colour to draw with.");
        function.does(game -> fixtures(game).draw(fixture.get(), color.get()));
    }

    private static void getBodyFixtures(Topic<Game> api) {
        var function = api.function(
                "get_body_fixtures", "Returns a body's fixtures. The shape that the body was created with is not one.");
        var body = body(function);
        function.results().value(ValueType.TABLE, "fixtures", "A new list of the fixtures, the oldest first.");
        function.returns(game -> Results.handles(fixtures(game).of(body.get())));
    }

    private static void getFixtureBody(Topic<Game> api) {
        var function = api.function("get_fixture_body", "Returns the body that a fixture is on.");
        var fixture = fixture(function);
        function.returnsHandle("body", BODY, "The body.", game -> fixtures(game).body(fixture.get()));
    }

    private static void getFixtureShape(Topic<Game> api) {
        var function = api.function("get_fixture_shape", "Returns the kind of shape that a fixture has.");
        var fixture = fixture(function);
        function.returnsInteger(
                "shape",
                "A `SHAPE_` constant.",
                game -> BodyBindings.SHAPES.numberOf(fixtures(game).shape(fixture.get())));
    }

    private static void getFixtureVertices(Topic<Game> api) {
        var function =
                api.function("get_fixture_vertices", "Returns the corners of a fixture's shape, in world coordinates.");
        var fixture = fixture(function);
        BodyBindings.returnsPoints(function, game -> fixtures(game).vertices(fixture.get()));
    }

    private static void getFixtureContacts(Topic<Game> api) {
        var function = api.function(
                "get_fixture_contacts",
                "Returns the bodies that a fixture touched in the last step. Sensors are among them.");
        var fixture = fixture(function);
        function.results().value(ValueType.TABLE, "bodies", "A new list of the bodies.");
        function.returns(game -> Results.handles(fixtures(game).contacts(fixture.get())));
    }

    private static void declareSensor(Topic<Game> api) {
        var setter = api.function(
                "set_fixture_sensor",
                "Sets whether a fixture is a sensor. Such a fixture emits contact events, pushes nothing and has no mass.");
        var changed = fixture(setter);
        var on = setter.bool("on", "True to make it a sensor.");
        setter.does(game -> fixtures(game).setSensor(changed.get(), on.get()));

        var getter = api.function("is_fixture_sensor", "Returns whether `set_fixture_sensor` made a fixture a sensor.");
        var fixture = fixture(getter);
        getter.returnsBoolean("on", "True for a sensor.", game -> fixtures(game).isSensor(fixture.get()));
    }

    private static void declareRestitution(Topic<Game> api) {
        var setter = api.function("set_fixture_restitution", "Sets how much a body bounces on one of its fixtures.");
        var changed = fixture(setter);
        var restitution =
                setter.number("restitution", "The share of its speed that the body keeps. It is clamped to 0 to 1.");
        setter.does(game -> fixtures(game).setRestitution(changed.get(), restitution.get()));

        var getter = api.function("get_fixture_restitution", "Returns how much a body bounces on one of its fixtures.");
        var fixture = fixture(getter);
        getter.returnsNumber(
                "restitution", "From 0 to 1.", game -> asWritten(fixtures(game).restitution(fixture.get())));
    }

    private static void declareFriction(Topic<Game> api) {
        var setter = api.function("set_fixture_friction", "Sets a fixture's friction.");
        var changed = fixture(setter);
        var atRest = BodySettingBindings.restFriction(setter);
        var sliding = BodySettingBindings.slidingFriction(setter);
        setter.does(game -> fixtures(game).setFriction(changed.get(), atRest.get(), sliding.or(atRest.get())));

        var getter = api.function("get_fixture_friction", "Returns a fixture's friction.");
        var fixture = fixture(getter);
        BodySettingBindings.frictionResults(getter);
        getter.returns(game -> asWritten(
                fixtures(game).restFriction(fixture.get()), fixtures(game).slidingFriction(fixture.get())));
    }

    private static void declareLayers(Topic<Game> api) {
        var setter = api.function(
                "set_fixture_layers", "Sets a fixture's collision layers, and the layers that it collides with.");
        var changed = fixture(setter);
        var layers = setter.integer("layers", "The layers that the fixture is on, as a 16-bit mask.");
        var mask = setter.integer(
                        "mask",
                        "The layers that the fixture collides with, as a 16-bit mask. The default is all layers.")
                .orElse(Physics.ALL_LAYERS);
        setter.does(game -> fixtures(game).setLayers(changed.get(), layers.get(), mask.get()));

        var getter = api.function(
                "get_fixture_layers", "Returns a fixture's collision layers, and the layers that it collides with.");
        var fixture = fixture(getter);
        BodySettingBindings.layerResults(getter);
        getter.returns(game -> Results.numbers(
                fixtures(game).layers(fixture.get()), fixtures(game).mask(fixture.get())));
    }

    private static void declareValue(Topic<Game> api) {
        var setter = api.function("set_fixture_value", "Attaches a Lua value to a fixture, such as its name.");
        var changed = fixture(setter);
        var value = setter.any("value", "Any value. Nil removes the attached value.");
        setter.does(game -> game.held().put(changed.get(), value.get()));

        var getter =
                api.function("get_fixture_value", "Returns the value that `set_fixture_value` attached to a fixture.");
        var fixture = fixture(getter);
        getter.results().value(ValueType.ANY, "value", "The value, or nil if there is none.");
        getter.returns(game -> game.held().get(fixture.get()));
    }

    private static Vector2Argument centre(Declaration<Game> function) {
        return function.vector2("x", "y", "The centre, in pixels from the body's position.");
    }

    private static NumberArgument density(Declaration<Game> function) {
        return function.number("density", "The mass of one square pixel. It may be 0.")
                .optional("the body's density");
    }

    private static HandleArgument fixture(Declaration<Game> function) {
        return function.handle("fixture", FIXTURE, "The fixture.");
    }

    private static Fixtures fixtures(Game game) {
        return game.services().physics().fixtures();
    }
}
