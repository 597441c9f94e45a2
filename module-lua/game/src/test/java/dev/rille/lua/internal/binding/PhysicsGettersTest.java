package dev.rille.lua.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.internal.api.ApiFunction;
import dev.rille.lua.internal.api.Parameter;
import dev.rille.lua.testing.GameTest;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Whatever a game can set in physics, it can read. A new setter with no getter fails here. */
class PhysicsGettersTest extends GameTest {
    private static final String SCENE = """
            local function body() return create_body_circle(0, 0, 5) end
            local new = {
              body = body,
              fixture = function() return create_fixture_circle(body(), 0, 0, 2) end,
              joint = function() return create_joint_revolute(body(), nil, 0, 0) end,
              mouse = function() return create_joint_mouse(body(), 0, 0) end,
            }
            local function check(name, kind, ...)
              local subject = kind and { new[kind]() } or {}
              local arguments = { table.unpack(subject) }
              for _, value in ipairs { ... } do arguments[#arguments + 1] = value end
              _G["set_" .. name](table.unpack(arguments))
              local getter = rawget(_G, "get_" .. name) or rawget(_G, "is_" .. name)
              local found = getter and { getter(table.unpack(subject)) } or {}
              for i, value in ipairs { ... } do
                if found[i] ~= value then say(name, "returns", found[i], "for", value) end
              end
              reset_physics()
            end
            """;

    /** For the setters that do not take just any value, or whose getters read the solver's own floats. */
    private static final Map<String, String> SAMPLES = Map.of(
            "physics_scale", "nil, 50",
            "physics_sleep", "nil, false",
            "body_position", "'body', 100, 200",
            "body_velocity", "'body', 100, 200",
            "body_rotation", "'body', 180",
            "body_angular_velocity", "'body', 180",
            "joint_target", "'mouse', 0.3, 0.6");

    private static String sample(Parameter parameter, int index) {
        return switch (parameter.type()) {
            case HANDLE -> "'" + parameter.name() + "'";
            case NUMBER -> index % 2 == 1 ? "0.3" : "0.6";
            case BOOLEAN -> "true";
            default -> Integer.toString(index == 1 ? 1 : index + 2);
        };
    }

    private static String check(ApiFunction setter) {
        String name = setter.name().substring("set_".length());
        String usual = IntStream.range(0, setter.parameters().size())
                .mapToObj(i -> sample(setter.parameters().get(i), i))
                .collect(Collectors.joining(", ", name.startsWith("physics") ? "nil, " : "", ""));
        return "check('" + name + "', " + SAMPLES.getOrDefault(name, usual) + ")\n";
    }

    @Test
    void eachSetterHasAGetterThatReturnsWhatWasSet() {
        List<String> checks = GameApi.topics().stream()
                .flatMap(topic -> topic.functions().stream())
                .filter(function -> function.name().matches("set_(physics|body|fixture|joint)_.*"))
                .map(PhysicsGettersTest::check)
                .toList();
        assertThat(checks).hasSizeGreaterThan(25);
        start(SCENE + String.join("", checks) + "say('done')");
        assertThat(said).as("logged: %s", logged).containsExactly("done");
    }

    @Test
    void theRestOfABodyCanBeRead() {
        start("""
                local box = create_body_rectangle(0, 0, 30, 40, 0.5)
                say(get_body_density(box), get_body_mass(box), math.floor(get_body_inertia(box) + 0.5), get_body_radius(box))
                add_body_force(box, 10, 20) add_body_force(box, 1, 2) add_body_torque(box, 7)
                say(get_body_torque(box), get_body_force(box))
                step_physics()
                say(get_body_torque(box), get_body_force(box))
                say(get_body_radius(create_body_circle(0, 0, 2.2)), get_joint_limits(create_joint_weld(box)))""");
        assertThat(said).containsExactly("0.5 600 125000 0", "7 11 22", "0 0 0", "2.2 nil");
    }
}
