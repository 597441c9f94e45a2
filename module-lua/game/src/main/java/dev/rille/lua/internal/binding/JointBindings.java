package dev.rille.lua.internal.binding;

import static dev.rille.lua.internal.binding.SettingNumbers.asWritten;
import static dev.rille.runtime.handle.HandleKind.BODY;
import static dev.rille.runtime.handle.HandleKind.JOINT;

import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.HandleArgument;
import dev.rille.lua.internal.api.Topic;
import dev.rille.runtime.physics.Joints;
import org.joml.Vector2f;
import org.luaj.vm2.LuaValue;

final class JointBindings {
    private static final String EXAMPLE = """
            local blade = create_body_rectangle(200, 300, 200, 20)
            local axle = create_joint_revolute(blade, nil, 200, 300)
            set_joint_motor(axle, 90, 1e10)

            local weight = create_body_circle(650, 200, 20)
            create_joint_distance(weight, nil, 650, 200, 550, 100) -- a pendulum

            function draw() draw_physics() end
            """;

    private static final String CREATED = "The new joint.";

    private JointBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "joints",
                "Joints",
                "A joint connects two bodies, or one body and the world. Its points are given in world coordinates.");
        api.seeAlso("Physics", "physics.md");
        api.example(EXAMPLE);
        createJointDistance(api);
        createJointRevolute(api);
        createJointPrismatic(api);
        createJointWeld(api);
        createJointMouse(api);
        setJointTarget(api);
        getJointTarget(api);
        setJointLimits(api);
        getJointLimits(api);
        setJointMotor(api);
        getJointMotor(api);
        destroyJoint(api);
        return api;
    }

    private static void createJointDistance(Topic<Game> api) {
        var function = api.function(
                "create_joint_distance", "Creates a rod or a spring that keeps two points at their current distance.");
        var a = first(function);
        var b = second(function);
        var onA = function.vector2("ax", "ay", "The point on `a`, in pixels.");
        var onB = function.vector2("bx", "by", "The point on `b`, in pixels.");
        var frequency = function.number(
                        "frequency", "The spring's frequency in hertz, from 0.01 to 1,000. With 0 the joint is rigid.")
                .orElse(0);
        function.returnsHandle(
                "joint",
                JOINT,
                CREATED,
                game -> joints(game)
                        .createDistance(
                                a.get(),
                                b.get(),
                                new Vector2f(onA.x(), onA.y()),
                                new Vector2f(onB.x(), onB.y()),
                                frequency.get()));
    }

    private static void createJointRevolute(Topic<Game> api) {
        var function = api.function(
                "create_joint_revolute",
                "Creates a hinge, which pins two bodies together at a point and lets them rotate.");
        var a = first(function);
        var b = second(function);
        var at = function.vector2("x", "y", "The hinge's position, in pixels.");
        function.returnsHandle(
                "joint", JOINT, CREATED, game -> joints(game).createRevolute(a.get(), b.get(), at.x(), at.y()));
    }

    private static void createJointPrismatic(Topic<Game> api) {
        var function = api.function(
                "create_joint_prismatic",
                "Creates a slider, which lets one body move only along an axis that is fixed to the other.");
        var a = first(function);
        var b = second(function);
        var axis = function.vector2(
                "axis_x", "axis_y", "The direction in which `a` can slide. It may have any length except 0.");
        function.returnsHandle(
                "joint", JOINT, CREATED, game -> joints(game).createPrismatic(a.get(), b.get(), axis.x(), axis.y()));
    }

    private static void createJointWeld(Topic<Game> api) {
        var function = api.function("create_joint_weld", "Creates a joint that glues two bodies together.");
        var a = first(function);
        var b = second(function);
        function.returnsHandle("joint", JOINT, CREATED, game -> joints(game).createWeld(a.get(), b.get()));
    }

    private static void createJointMouse(Topic<Game> api) {
        var function = api.function(
                "create_joint_mouse",
                "Creates a joint that drags a body towards a target. Move the target with `set_joint_target`.");
        var body = function.handle("body", BODY, "The body to drag. It must be dynamic.");
        var at = function.vector2("x", "y", "The point at which the body is held, in pixels.");
        function.returnsHandle("joint", JOINT, CREATED, game -> joints(game).createMouse(body.get(), at.x(), at.y()));
    }

    private static void setJointTarget(Topic<Game> api) {
        var function = api.function("set_joint_target", "Sets the point towards which a mouse joint drags its body.");
        var joint = function.handle("joint", JOINT, "A joint from `create_joint_mouse`.");
        var target = function.vector2("x", "y", "The target, in pixels.");
        function.does(game -> joints(game).setTarget(joint.get(), target.x(), target.y()));
    }

    private static void setJointLimits(Topic<Game> api) {
        var function = api.function(
                "set_joint_limits",
                "Limits how far a joint's first body can rotate or slide from where it was when the joint was created.");
        var joint = hingeOrSlider(function);
        var lower = function.number("lower", "The lower limit, in degrees for a hinge and in pixels for a slider.");
        var upper = function.number("upper", "The upper limit, in degrees for a hinge and in pixels for a slider.");
        function.does(game -> joints(game).setLimits(joint.get(), lower.get(), upper.get()));
    }

    private static void setJointMotor(Topic<Game> api) {
        var function = api.function(
                "set_joint_motor", "Gives a joint a motor, which rotates or slides the joint's first body.");
        var joint = hingeOrSlider(function);
        var speed = function.number(
                "speed", "The speed, in degrees per second for a hinge and in pixels per second for a slider.");
        var strength =
                function.number("strength", "The greatest torque of a hinge, or the greatest force of a slider.");
        function.does(game -> joints(game).setMotor(joint.get(), speed.get(), strength.get()));
    }

    private static void getJointTarget(Topic<Game> api) {
        var function =
                api.function("get_joint_target", "Returns the point towards which a mouse joint drags its body.");
        var joint = function.handle("joint", JOINT, "A joint from `create_joint_mouse`.");
        Vector2f target = new Vector2f();
        function.results().number("x y", "The target, in pixels.");
        function.returns(game -> asWritten(joints(game).target(joint.get(), target).x, target.y));
    }

    private static void getJointLimits(Topic<Game> api) {
        var function = api.function("get_joint_limits", "Returns a joint's limits, or only nil if it has none.");
        var joint = function.handle("joint", JOINT, "The joint.");
        function.results()
                .number("lower", "The lower limit, in degrees for a hinge and in pixels for a slider.")
                .orNil()
                .number("upper", "The upper limit, in the same unit.")
                .orNil();
        function.returns(game -> {
            float lower = joints(game).lowerLimit(joint.get());
            return Float.isFinite(lower) ? asWritten(lower, joints(game).upperLimit(joint.get())) : LuaValue.NIL;
        });
    }

    private static void getJointMotor(Topic<Game> api) {
        var function = api.function("get_joint_motor", "Returns the settings of a joint's motor.");
        var joint = function.handle("joint", JOINT, "The joint.");
        function.results()
                .number("speed", "The speed, in degrees per second for a hinge and in pixels per second for a slider.")
                .number("strength", "The greatest torque or force. It is 0 for a joint with no motor.");
        function.returns(game ->
                asWritten(joints(game).motorSpeed(joint.get()), joints(game).motorStrength(joint.get())));
    }

    private static void destroyJoint(Topic<Game> api) {
        var function =
                api.function("destroy_joint", "Destroys a joint. A joint is also destroyed with either of its bodies.");
        var joint = function.handle("joint", JOINT, "The joint to destroy.");
        function.does(game -> joints(game).destroy(joint.get()));
    }

    private static HandleArgument first(Declaration<Game> function) {
        return function.handle("a", BODY, "The first body.");
    }

    private static HandleArgument second(Declaration<Game> function) {
        return function.handle("b", BODY, "The second body.").optional("the fixed world");
    }

    private static HandleArgument hingeOrSlider(Declaration<Game> function) {
        return function.handle("joint", JOINT, "A joint from `create_joint_revolute` or `create_joint_prismatic`.");
    }

    private static Joints joints(Game game) {
        return game.services().physics().joints();
    }
}
