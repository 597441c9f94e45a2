package dev.rille.lua.internal.binding;

import static dev.rille.lua.internal.binding.BodyBindings.bodies;
import static dev.rille.lua.internal.binding.BodyBindings.body;
import static dev.rille.lua.internal.binding.SettingNumbers.asWritten;

import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import org.joml.Vector2f;

final class BodyMotionBindings {
    private static final String EXAMPLE = """
            set_body_type(create_body_rectangle(400, 550, 800, 20), BODY_STATIC)
            local hero = create_body_rectangle(400, 515, 30, 50)

            function fixed_update()
              local mass = get_body_mass(hero)
              if is_key_down(KEY_RIGHT) then add_body_force(hero, 800 * mass, 0) end
              if is_key_pressed(KEY_SPACE) and is_body_grounded(hero) then add_body_impulse(hero, 0, -500 * mass) end
            end

            function draw()
              draw_physics()
              draw_text(FONT_DEFAULT, "You", get_body_position(hero))
            end
            """;

    private BodyMotionBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "body-motion",
                "Body motion",
                "These functions read and change how a body moves. Masses are large numbers, so multiply an acceleration or a change of speed by `get_body_mass`.");
        api.seeAlso("Physics", "physics.md");
        api.example(EXAMPLE);
        getBodyPosition(api);
        setBodyPosition(api);
        getBodyCenterOfMass(api);
        getBodyVelocity(api);
        setBodyVelocity(api);
        getBodyRotation(api);
        setBodyRotation(api);
        getBodyAngularVelocity(api);
        setBodyAngularVelocity(api);
        addBodyForce(api);
        getBodyForce(api);
        addBodyTorque(api);
        getBodyTorque(api);
        addBodyImpulse(api);
        isBodyGrounded(api);
        isBodyAwake(api);
        return api;
    }

    private static void getBodyPosition(Topic<Game> api) {
        var function = api.function("get_body_position", "Returns a body's position.");
        var body = body(function);
        Vector2f position = new Vector2f();
        function.results().number("x y", "The centre of the body's own shape, in pixels.");
        function.returns(game -> Results.numbers(bodies(game).position(body.get(), position).x, position.y));
    }

    private static void setBodyPosition(Topic<Game> api) {
        var function = api.function("set_body_position", "Moves a body to a position at once.");
        var body = body(function);
        var at = function.vector2("x", "y", "The new position, in pixels.");
        function.does(game -> bodies(game).setPosition(body.get(), at.x(), at.y()));
    }

    private static void getBodyCenterOfMass(Topic<Game> api) {
        var function = api.function(
                "get_body_center_of_mass",
                "Returns the point that a body turns about. Only fixtures move it away from the body's position.");
        var body = body(function);
        Vector2f centre = new Vector2f();
        function.results().number("x y", "The centre of mass, in world coordinates.");
        function.returns(game -> Results.numbers(bodies(game).centerOfMass(body.get(), centre).x, centre.y));
    }

    private static void getBodyVelocity(Topic<Game> api) {
        var function = api.function("get_body_velocity", "Returns a body's velocity.");
        var body = body(function);
        Vector2f velocity = new Vector2f();
        function.results().number("x y", "The velocity, in pixels per second.");
        function.returns(game -> Results.numbers(bodies(game).velocity(body.get(), velocity).x, velocity.y));
    }

    private static void setBodyVelocity(Topic<Game> api) {
        var function = api.function("set_body_velocity", "Sets a body's velocity.");
        var body = body(function);
        var velocity = function.vector2("x", "y", "The velocity, in pixels per second.");
        function.does(game -> bodies(game).setVelocity(body.get(), velocity.x(), velocity.y()));
    }

    private static void getBodyRotation(Topic<Game> api) {
        var function = api.function("get_body_rotation", "Returns a body's rotation.");
        var body = body(function);
        function.returnsNumber(
                "degrees",
                "The angle, in degrees clockwise.",
                game -> bodies(game).rotation(body.get()));
    }

    private static void setBodyRotation(Topic<Game> api) {
        var function = api.function("set_body_rotation", "Sets a body's rotation.");
        var body = body(function);
        var degrees = function.number("degrees", "The angle, in degrees clockwise.");
        function.does(game -> bodies(game).setRotation(body.get(), degrees.get()));
    }

    private static void getBodyAngularVelocity(Topic<Game> api) {
        var function = api.function("get_body_angular_velocity", "Returns how fast a body spins.");
        var body = body(function);
        function.returnsNumber(
                "degrees",
                "The speed, in degrees per second clockwise.",
                game -> bodies(game).spin(body.get()));
    }

    private static void setBodyAngularVelocity(Topic<Game> api) {
        var function = api.function("set_body_angular_velocity", "Sets how fast a body spins.");
        var body = body(function);
        var degrees = function.number("degrees", "The speed, in degrees per second clockwise.");
        function.does(game -> bodies(game).setSpin(body.get(), degrees.get()));
    }

    private static void addBodyForce(Topic<Game> api) {
        var function = api.function(
                "add_body_force",
                "Applies a force to a body's centre of mass during the next step. For a steady push, call it in each `fixed_update`.");
        var body = body(function);
        var force = function.vector2("x", "y", "The force, in mass times pixels per second squared.");
        function.does(game -> bodies(game).addForce(body.get(), force.x(), force.y()));
    }

    private static void getBodyForce(Topic<Game> api) {
        var function = api.function(
                "get_body_force",
                "Returns the sum of the forces that were added to a dynamic body since the last step.");
        var body = body(function);
        Vector2f force = new Vector2f();
        function.results().number("x y", "The force, in mass times pixels per second squared.");
        function.returns(game -> asWritten(bodies(game).force(body.get(), force).x, force.y));
    }

    private static void getBodyTorque(Topic<Game> api) {
        var function = api.function(
                "get_body_torque",
                "Returns the sum of the torques that were added to a dynamic body since the last step.");
        var body = body(function);
        function.returnsNumber(
                "torque",
                "The clockwise torque, in force times pixels.",
                game -> asWritten(bodies(game).torque(body.get())));
    }

    private static void addBodyTorque(Topic<Game> api) {
        var function = api.function(
                "add_body_torque",
                "Applies a torque to a body during the next step. For a steady turn, call it in each `fixed_update`.");
        var body = body(function);
        var torque = function.number("torque", "The clockwise torque, in force times pixels.");
        function.does(game -> bodies(game).addTorque(body.get(), torque.get()));
    }

    private static void addBodyImpulse(Topic<Game> api) {
        var function = api.function(
                "add_body_impulse",
                "Applies an impulse to a body, which changes its velocity at once. An impulse away from the centre also makes it spin.");
        var body = body(function);
        var impulse = function.vector2("x", "y", "The impulse, in mass times pixels per second.");
        String where = "The point in the world where the impulse acts, in pixels.";
        var atX = function.number("at_x", where).optional("the body's centre of mass");
        var atY = function.number("at_y", where).optional("the body's centre of mass");
        Vector2f centre = new Vector2f();
        function.does(game -> {
            bodies(game).centerOfMass(body.get(), centre);
            bodies(game).addImpulse(body.get(), impulse.x(), impulse.y(), atX.or(centre.x), atY.or(centre.y));
        });
    }

    private static void isBodyGrounded(Topic<Game> api) {
        var function = api.function("is_body_grounded", "Returns whether a body is standing on something.");
        var body = body(function);
        function.returnsBoolean(
                "grounded",
                "True if it stands on a surface with a slope of less than 60 degrees.",
                game -> bodies(game).isGrounded(body.get()));
    }

    private static void isBodyAwake(Topic<Game> api) {
        var function = api.function(
                "is_body_awake", "Returns whether a body is awake. A body at rest sleeps until something disturbs it.");
        var body = body(function);
        function.returnsBoolean(
                "awake", "False while it sleeps.", game -> bodies(game).isAwake(body.get()));
    }
}
