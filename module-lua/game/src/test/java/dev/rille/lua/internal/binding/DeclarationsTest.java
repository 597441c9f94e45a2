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

/** The compiler holds a body to its parameters. This holds it to its results, by calling every function that has some. */
class DeclarationsTest extends GameTest {
    private static final String PRELUDE = """
            local star = "assets/sprites/star.png"
            local new = {
              texture = function() return load_texture(star) end,
              sprite2d = function() return load_sprite2d(star) end,
              sprite3d = function() return load_sprite3d(star) end,
              model = function() return load_model("assets/models/astronaut.glb") end,
              sound = function() return load_sound("assets/sounds/pop.wav") end,
              music = function() return load_music("assets/sounds/theme.wav") end,
              task = function() return load_async("texture", star) end,
              body = function() return create_body_circle(30, 40, 9) end,
              particles = function() return create_particles {} end,
              camera2d = create_camera2d,
              camera3d = get_active_camera3d,
              font = function() return FONT_DEFAULT end,
              color = function() return COLOR_RED end,
            }
            new.body()
            local function report(...)
              local types = {}
              for i = 1, select("#", ...) do
                local value = select(i, ...)
                types[i] = type(value) == "number" and value % 1 == 0 and "integer" or type(value)
              end
              say(table.concat(types, " "))
            end
            """;

    /** Arguments for the parameters that do not take just any value of their type. */
    private static final Map<String, String> SAMPLES = Map.of(
            "path", "star", "paths", "star", "sides", "3", "text", "'#fff'", "joint", "'head'", "tasks", "{}",
            "handles", "{}");

    private static String sample(Parameter parameter, int index) {
        return SAMPLES.getOrDefault(
                parameter.name(),
                switch (parameter.type()) {
                    case NUMBER -> String.valueOf(10 * (index + 1));
                    case INTEGER, NAME_OR_INDEX, ONE_OR_LIST, ANY -> "1";
                    case BOOLEAN -> "true";
                    case STRING -> "'texture'";
                    case FUNCTION -> "os.time";
                    case TABLE -> parameter.declaredAs().isEmpty() ? "{ 0, 0, 90, 0, 90, 9 }" : "{}";
                    case HANDLE, PATH_OR_HANDLE ->
                        "new."
                                + (parameter.kind() == null
                                        ? "task"
                                        : parameter.kind().label()) + "()";
                });
    }

    private static String call(ApiFunction function) {
        List<Parameter> parameters = function.parameters();
        return IntStream.range(0, parameters.size())
                .mapToObj(i -> parameters.get(i).optional() ? "nil" : sample(parameters.get(i), i))
                .collect(Collectors.joining(", ", "report(" + function.name() + "(", "))\n"));
    }

    /** A pattern for the types that {@code report} lists, each after a space. */
    private static String typesOf(Parameter result) {
        String types =
                switch (result.type()) {
                    case NUMBER -> "number|integer";
                    case INTEGER, HANDLE -> "integer";
                    case BOOLEAN, STRING, FUNCTION, TABLE -> result.type().label();
                    case NAME_OR_INDEX, PATH_OR_HANDLE -> "string|integer";
                    case ONE_OR_LIST -> "number|integer|table";
                    case ANY -> "\\w+";
                };
        return result.optional() ? "( (" + types + "|nil))?" : " (" + types + ")";
    }

    @Test
    void eachFunctionReturnsWhatItDeclares() {
        List<ApiFunction> functions = GameApi.topics().stream()
                .flatMap(topic -> topic.functions().stream())
                .filter(function ->
                        !function.results().isEmpty() && !function.name().equals("await_load"))
                .toList();
        start(PRELUDE + functions.stream().map(DeclarationsTest::call).collect(Collectors.joining()));
        assertThat(said).as("logged: %s", logged).hasSameSizeAs(functions).hasSizeGreaterThan(100);
        for (int i = 0; i < functions.size(); i++) {
            assertThat(" " + said.get(i))
                    .as(functions.get(i).name())
                    .matches(functions.get(i).results().stream()
                            .map(DeclarationsTest::typesOf)
                            .collect(Collectors.joining()));
        }
    }
}
