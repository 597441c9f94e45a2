package dev.rille.lua.internal.binding;

import static dev.rille.lua.internal.binding.BodyBindings.bodies;
import static dev.rille.lua.internal.binding.BodyBindings.body;
import static dev.rille.lua.internal.binding.SettingNumbers.asWritten;

import dev.rille.lua.internal.api.Choices;
import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.NumberArgument;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.runtime.physics.Bodies;
import dev.rille.runtime.physics.BodyType;
import dev.rille.runtime.physics.Physics;

final class BodySettingBindings {
    private static final String EXAMPLE = """
            local platform = create_body_rectangle(400, 400, 300, 20)
            set_body_type(platform, BODY_STATIC)
            set_body_one_way(platform, true)

            local ball = create_body_circle(400, 100, 20)
            set_body_restitution(ball, 0.8)
            set_body_layers(ball, 2, 1) -- it is on the second layer, and collides only with the first

            function draw() draw_physics() end
            """;

    private static final Choices<BodyType> TYPES = new Choices<>("BODY_", BodyType.class);

    private interface Switch {
        void set(Bodies bodies, long body, boolean on);
    }

    private interface Flag {
        boolean get(Bodies bodies, long body);
    }

    private BodySettingBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "body-settings",
                "Body settings",
                "These functions set and read how a body collides and what moves it.");
        api.seeAlso("Physics", "physics.md");
        api.example(EXAMPLE);
        setBodyType(api);
        getBodyType(api);
        setBodyRestitution(api);
        getBodyRestitution(api);
        setBodyFriction(api);
        getBodyFriction(api);
        setBodyDamping(api);
        getBodyDamping(api);
        setBodyGravityScale(api);
        getBodyGravityScale(api);
        setBodyLayers(api);
        getBodyLayers(api);
        declareSwitch(
                api, "set_body_fixed_rotation", "Sets whether a body is kept from rotating.", Bodies::setFixedRotation);
        declareFlag(
                api,
                "is_body_fixed_rotation",
                "Returns whether a body is kept from rotating.",
                Bodies::isFixedRotation);
        declareSwitch(
                api,
                "set_body_sensor",
                "Sets whether a body is a sensor. A sensor emits contact events, and other bodies pass through it.",
                Bodies::setSensor);
        declareFlag(api, "is_body_sensor", "Returns whether a body is a sensor.", Bodies::isSensor);
        declareSwitch(
                api,
                "set_body_one_way",
                "Sets whether a body is a one-way platform. Such a body stops only the bodies that land on its top.",
                Bodies::setOneWay);
        declareFlag(api, "is_body_one_way", "Returns whether a body is a one-way platform.", Bodies::isOneWay);
        declareSwitch(
                api,
                "set_body_bullet",
                "Sets whether a body is a bullet. A fast bullet does not pass through dynamic bodies. No body passes through static or kinematic ones.",
                Bodies::setBullet);
        declareFlag(api, "is_body_bullet", "Returns whether a body is a bullet.", Bodies::isBullet);
        api.constants(TYPES, "The body types, for `set_body_type`.").describedBy(ConstantDescriptions::of);
        return api;
    }

    private static void setBodyType(Topic<Game> api) {
        var function = api.function("set_body_type", "Sets whether a body is static, kinematic or dynamic.");
        var body = body(function);
        var type = function.choice("type", TYPES, "A `BODY_` constant.");
        function.does(game -> bodies(game).setType(body.get(), type.get()));
    }

    private static void getBodyType(Topic<Game> api) {
        var function = api.function("get_body_type", "Returns whether a body is static, kinematic or dynamic.");
        var body = body(function);
        function.returnsInteger(
                "type",
                "A `BODY_` constant.",
                game -> TYPES.numberOf(bodies(game).type(body.get())));
    }

    private static void setBodyRestitution(Topic<Game> api) {
        var function = api.function(
                "set_body_restitution",
                "Sets how much a body bounces. By default it is 0. A bounce uses the greater value of the two bodies.");
        var body = body(function);
        var restitution =
                function.number("restitution", "The share of its speed that the body keeps. It is clamped to 0 to 1.");
        function.does(game -> bodies(game).setRestitution(body.get(), restitution.get()));
    }

    private static void setBodyFriction(Topic<Game> api) {
        var function = api.function(
                "set_body_friction",
                "Sets a body's friction. A new body has 0.4, at rest and while sliding. A contact uses the geometric mean of the two bodies.");
        var body = body(function);
        var atRest = restFriction(function);
        var sliding = slidingFriction(function);
        function.does(game -> bodies(game).setFriction(body.get(), atRest.get(), sliding.or(atRest.get())));
    }

    private static void setBodyDamping(Topic<Game> api) {
        var function = api.function(
                "set_body_damping",
                "Sets how quickly a body slows down by itself, as in air or water. A new body has no damping.");
        var body = body(function);
        var linear = function.number(
                "linear", "The rate at which its velocity decays, per second. It is clamped to 0 to 1,000.");
        var angular = function.number(
                        "angular", "The rate at which its spin decays, per second. It is clamped to 0 to 1,000.")
                .orElse(0);
        function.does(game -> bodies(game).setDamping(body.get(), linear.get(), angular.get()));
    }

    private static void setBodyGravityScale(Topic<Game> api) {
        var function =
                api.function("set_body_gravity_scale", "Sets how strongly gravity acts on a body. By default it is 1.");
        var body = body(function);
        var scale = function.number(
                "scale", "The factor for the world's gravity, from -1,000 to 1,000. With 0 the body floats.");
        function.does(game -> bodies(game).setGravityScale(body.get(), scale.get()));
    }

    private static void setBodyLayers(Topic<Game> api) {
        var function = api.function(
                "set_body_layers",
                "Sets a body's collision layers, and the layers that it collides with. Two bodies collide only if each one's mask has a layer of the other.");
        var body = body(function);
        var layers = function.integer("layers", "The layers that the body is on, as a 16-bit mask. A new body has 1.");
        var mask = function.integer(
                        "mask", "The layers that the body collides with, as a 16-bit mask. The default is all layers.")
                .orElse(Physics.ALL_LAYERS);
        function.does(game -> bodies(game).setLayers(body.get(), layers.get(), mask.get()));
    }

    private static void getBodyRestitution(Topic<Game> api) {
        var function = api.function("get_body_restitution", "Returns how much a body bounces.");
        var body = body(function);
        function.returnsNumber(
                "restitution", "From 0 to 1.", game -> asWritten(bodies(game).restitution(body.get())));
    }

    private static void getBodyFriction(Topic<Game> api) {
        var function = api.function("get_body_friction", "Returns a body's friction.");
        var body = body(function);
        frictionResults(function);
        function.returns(game ->
                asWritten(bodies(game).restFriction(body.get()), bodies(game).slidingFriction(body.get())));
    }

    private static void getBodyDamping(Topic<Game> api) {
        var function = api.function("get_body_damping", "Returns how quickly a body slows down by itself.");
        var body = body(function);
        function.results()
                .number("linear", "The rate at which its velocity decays, per second.")
                .number("angular", "The rate at which its spin decays, per second.");
        function.returns(game ->
                asWritten(bodies(game).linearDamping(body.get()), bodies(game).angularDamping(body.get())));
    }

    private static void getBodyGravityScale(Topic<Game> api) {
        var function = api.function("get_body_gravity_scale", "Returns how strongly gravity acts on a body.");
        var body = body(function);
        function.returnsNumber(
                "scale",
                "The factor for the world's gravity.",
                game -> asWritten(bodies(game).gravityScale(body.get())));
    }

    private static void getBodyLayers(Topic<Game> api) {
        var function = api.function(
                "get_body_layers", "Returns a body's collision layers, and the layers that it collides with.");
        var body = body(function);
        layerResults(function);
        function.returns(game ->
                Results.numbers(bodies(game).layers(body.get()), bodies(game).mask(body.get())));
    }

    static NumberArgument restFriction(Declaration<Game> function) {
        return function.number("static", "The coefficient of friction at rest. It is clamped to 0 to 1,000.");
    }

    static NumberArgument slidingFriction(Declaration<Game> function) {
        return function.number("dynamic", "The coefficient of friction while sliding.")
                .optional("the value of `static`");
    }

    static void frictionResults(Declaration<Game> function) {
        function.results()
                .number("static", "The coefficient of friction at rest.")
                .number("dynamic", "The coefficient of friction while sliding.");
    }

    static void layerResults(Declaration<Game> function) {
        function.results()
                .integer("layers", "The layers that it is on, as a 16-bit mask.")
                .integer("mask", "The layers that it collides with, as a 16-bit mask.");
    }

    private static void declareFlag(Topic<Game> api, String name, String description, Flag getter) {
        var function = api.function(name, description);
        var body = body(function);
        function.returnsBoolean("on", "True if the setting is on.", game -> getter.get(bodies(game), body.get()));
    }

    private static void declareSwitch(Topic<Game> api, String name, String description, Switch setter) {
        var function = api.function(name, description);
        var body = body(function);
        var on = function.bool("on", "True to turn the setting on. A new body has it off.");
        function.does(game -> setter.set(bodies(game), body.get(), on.get()));
    }
}
