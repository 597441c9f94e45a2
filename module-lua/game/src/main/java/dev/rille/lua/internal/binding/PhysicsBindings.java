package dev.rille.lua.internal.binding;

import static dev.rille.lua.internal.binding.SettingNumbers.asWritten;
import static dev.rille.runtime.handle.HandleKind.BODY;
import static dev.rille.runtime.handle.HandleKind.FIXTURE;

import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.IntegerArgument;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.ValueType;
import dev.rille.runtime.physics.FixtureHit;
import dev.rille.runtime.physics.Physics;
import dev.rille.runtime.physics.RayHit;
import org.joml.Vector2f;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

final class PhysicsBindings {
    private static final String EXAMPLE = """
            set_physics_gravity(0, 500)
            set_body_type(create_body_rectangle(400, 550, 800, 20), BODY_STATIC)
            create_body_circle(400, 400, 20)

            local bounces = 0
            event_on("physics.contact_begin", function() bounces = bounces + 1 end)

            function update(frame)
              draw_physics()
              local body, x, y = raycast_bodies(0, 0, frame.mouse.x, frame.mouse.y)
              if body then draw_line(0, 0, x, y, 2, COLOR_RED) end
              draw_text(FONT_DEFAULT, bounces .. " contacts", 20, 20)
            end
            """;

    private static final String FOUND = "A new list of the bodies.";

    private PhysicsBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "physics",
                "The physics world",
                "Physics is 2D. It works in pixels, degrees and seconds, with y down. The world takes one step after each `fixed_update`.");
        api.seeAlso("Physics", "physics.md");
        api.example(EXAMPLE);
        setPhysicsGravity(api);
        getPhysicsGravity(api);
        setPhysicsScale(api);
        getPhysicsScale(api);
        setPhysicsSleep(api);
        getPhysicsSleep(api);
        setPhysicsIterations(api);
        getPhysicsIterations(api);
        setPhysicsPaused(api);
        isPhysicsPaused(api);
        stepPhysics(api);
        resetPhysics(api);
        drawPhysics(api);
        getBodyCount(api);
        getBodies(api);
        getBodiesAt(api);
        getBodiesIn(api);
        raycastBodies(api);
        api.shape(
                        "Contact",
                        "The payload of the `physics.contact_begin` event. The payload of `physics.contact_end` has only the bodies and the fixtures.")
                .handle("a", BODY, "The first of the two bodies.")
                .handle("b", BODY, "The second of the two bodies.")
                .handle("fixture_a", FIXTURE, "The fixture of `a` that touches, or nil for the body's own shape.")
                .orNil()
                .handle("fixture_b", FIXTURE, "The fixture of `b` that touches, or nil for the body's own shape.")
                .orNil()
                .number("x y", "The point where the bodies touch, in pixels.")
                .number("normal_x normal_y", "The direction from `a` to `b`, with a length of 1.")
                .number("speed", "How fast the bodies were approaching each other, in pixels per second.")
                .number("strength", "The impulse that would stop their approach, in mass times pixels per second.");
        return api;
    }

    private static void setPhysicsGravity(Topic<Game> api) {
        var function = api.function(
                "set_physics_gravity", "Sets the world's gravity. By default it is 0, 981, which pulls down.");
        var gravity = function.vector2("x", "y", "The acceleration, in pixels per second squared.");
        function.does(game -> physics(game).setGravity(gravity.x(), gravity.y()));
    }

    private static void setPhysicsScale(Topic<Game> api) {
        var function = api.function(
                "set_physics_scale",
                "Sets how many pixels make one metre in the physics solver. By default it is 50. It cannot change while there are bodies.");
        var scale = function.number("pixels_per_metre", "The number of pixels, from 10 to 500.");
        function.does(game -> physics(game).setScale(scale.get()));
    }

    private static void setPhysicsSleep(Topic<Game> api) {
        var function = api.function(
                "set_physics_sleep", "Sets whether bodies at rest go to sleep, which saves work. By default they do.");
        var on = function.bool("on", "True to let bodies sleep.");
        function.does(game -> physics(game).setSleeping(on.get()));
    }

    private static void setPhysicsPaused(Topic<Game> api) {
        var function =
                api.function("set_physics_paused", "Pauses or resumes physics. Game time and `fixed_update` continue.");
        var paused = function.bool("paused", "True to pause, false to resume.");
        function.does(game -> physics(game).setPaused(paused.get()));
    }

    private static void setPhysicsIterations(Topic<Game> api) {
        var function = api.function(
                "set_physics_iterations",
                "Sets how often the solver goes over contacts and joints in a step. More iterations make stacks and ropes stiffer, and take longer.");
        var velocity = function.integer("velocity", "The iterations for velocities, from 1 to 200. A new world has 8.");
        var position = function.integer("position", "The iterations for positions, from 1 to 200.")
                .orElse(3);
        function.does(game -> physics(game).setIterations(velocity.get(), position.get()));
    }

    private static void getPhysicsGravity(Topic<Game> api) {
        var function = api.function("get_physics_gravity", "Returns the world's gravity.");
        Vector2f gravity = new Vector2f();
        function.results().number("x y", "The acceleration, in pixels per second squared.");
        function.returns(game -> asWritten(physics(game).gravity(gravity).x, gravity.y));
    }

    private static void getPhysicsScale(Topic<Game> api) {
        api.function("get_physics_scale", "Returns how many pixels make one metre in the physics solver.")
                .returnsNumber(
                        "pixels_per_metre",
                        "The number of pixels.",
                        game -> asWritten(physics(game).scale()));
    }

    private static void getPhysicsSleep(Topic<Game> api) {
        api.function("get_physics_sleep", "Returns whether bodies at rest go to sleep.")
                .returnsBoolean("on", "True if they do.", game -> physics(game).allowsSleeping());
    }

    private static void getPhysicsIterations(Topic<Game> api) {
        var function = api.function(
                "get_physics_iterations", "Returns how often the solver goes over contacts and joints in a step.");
        function.results()
                .integer("velocity", "The iterations for velocities.")
                .integer("position", "The iterations for positions.");
        function.returns(game -> Results.numbers(
                physics(game).velocityIterations(), physics(game).positionIterations()));
    }

    private static void isPhysicsPaused(Topic<Game> api) {
        api.function("is_physics_paused", "Returns whether `set_physics_paused` has paused physics.")
                .returnsBoolean(
                        "paused",
                        "True during such a pause.",
                        game -> physics(game).isPaused());
    }

    private static void stepPhysics(Topic<Game> api) {
        api.function("step_physics", "Advances physics by one fixed step now, even during a pause.")
                .does(game -> physics(game).step());
    }

    private static void resetPhysics(Topic<Game> api) {
        api.function("reset_physics", "Destroys all bodies and joints.")
                .does(game -> physics(game).reset());
    }

    private static void drawPhysics(Topic<Game> api) {
        api.function("draw_physics", "Draws the outlines of all bodies, and the joints. Use it for debugging.")
                .does(game -> physics(game).draw());
    }

    private static void getBodyCount(Topic<Game> api) {
        api.function("get_body_count", "Returns the number of bodies.")
                .returnsInteger(
                        "count",
                        "The number of bodies.",
                        game -> physics(game).bodies().count());
    }

    private static void getBodies(Topic<Game> api) {
        var function = api.function("get_bodies", "Returns all bodies.");
        function.results().value(ValueType.TABLE, "bodies", FOUND);
        function.returns(game -> Results.handles(physics(game).bodies().all()));
    }

    private static void getBodiesAt(Topic<Game> api) {
        var function = api.function("get_bodies_at", "Returns the bodies that cover a point.");
        var at = function.vector2("x", "y", "The point, in pixels.");
        var mask = mask(function);
        function.results().value(ValueType.TABLE, "bodies", FOUND);
        function.returns(game -> Results.handles(physics(game).bodiesIn(at.x(), at.y(), 0, 0, mask.get())));
    }

    private static void getBodiesIn(Topic<Game> api) {
        var function = api.function("get_bodies_in", "Returns the bodies that overlap a rectangle.");
        var at = function.vector2("x", "y", "The rectangle's top left corner, in pixels.");
        var size = function.vector2("width", "height", "The rectangle's size, in pixels.");
        var mask = mask(function);
        function.results().value(ValueType.TABLE, "bodies", FOUND);
        function.returns(
                game -> Results.handles(physics(game).bodiesIn(at.x(), at.y(), size.x(), size.y(), mask.get())));
    }

    private static void raycastBodies(Topic<Game> api) {
        var function = api.function(
                "raycast_bodies",
                "Returns the first body that a line hits, or only nil if it hits none. It ignores sensors, and a body in which the line starts.");
        var from = function.vector2("x1", "y1", "The line's start, in pixels.");
        var to = function.vector2("x2", "y2", "The line's end, in pixels.");
        var mask = mask(function);
        function.results()
                .handle("body", BODY, "The body that was hit, or nil.")
                .orNil()
                .number("x y", "The point that was hit, in pixels.")
                .number("normal_x normal_y", "The surface's normal at the hit, with a length of 1.")
                .handle("fixture", FIXTURE, "The fixture that was hit. It is left out for the body's own shape.")
                .orNil();
        function.returns(game -> physics(game)
                .fixtures()
                .raycast(from.x(), from.y(), to.x(), to.y(), mask.get())
                .map(PhysicsBindings::resultsOf)
                .orElse(LuaValue.NIL));
    }

    private static Varargs resultsOf(FixtureHit found) {
        RayHit hit = found.hit();
        double body = (double) hit.body();
        return found.fixture() == 0
                ? Results.numbers(body, hit.x(), hit.y(), hit.normalX(), hit.normalY())
                : Results.numbers(body, hit.x(), hit.y(), hit.normalX(), hit.normalY(), (double) found.fixture());
    }

    private static IntegerArgument mask(Declaration<Game> function) {
        return function.integer("mask", "The collision layers to search, as a 16-bit mask. The default is all layers.")
                .orElse(Physics.ALL_LAYERS);
    }

    private static Physics physics(Game game) {
        return game.services().physics();
    }
}
