package dev.rille.lua.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.internal.api.ApiFunction;
import dev.rille.lua.internal.api.Parameter;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.testing.GameTest;
import dev.rille.lua.testing.Samples;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The compiler holds a body to its parameters. This holds it to its results, by calling every function that has some. */
class DeclarationsTest extends GameTest {
    private static final String PRELUDE = """
            local function argument(name, parameter, optional, usual)
              local value = sample[name .. "." .. parameter] or not optional and sample[parameter] or nil
              if value == nil then return usual() end
              return type(value) == "function" and value() or value
            end
            local function report(...)
              local types = {}
              for i = 1, select("#", ...) do
                local value = select(i, ...)
                types[i] = type(value) == "number" and value % 1 == 0 and "integer" or type(value)
              end
              say(table.concat(types, " "))
            end
            """;

    private static String usual(Parameter parameter, int index) {
        return switch (parameter.type()) {
            case NUMBER -> String.valueOf(10 * (index + 1));
            case INTEGER, NAME_OR_INDEX, ONE_OR_LIST, ANY -> "1";
            case BOOLEAN -> "true";
            case STRING -> "'texture'";
            case FUNCTION -> "os.time";
            case TABLE -> "{ 0, 0, 90, 0, 90, 9 }";
            case HANDLE, PATH_OR_HANDLE ->
                "new." + (parameter.kind() == null ? "task" : parameter.kind().label()) + "()";
        };
    }

    private static String call(ApiFunction function) {
        List<Parameter> parameters = function.parameters();
        return IntStream.range(0, parameters.size())
                .mapToObj(i -> "argument('%s', '%s', %s, function() return %s end)"
                        .formatted(
                                function.name(),
                                parameters.get(i).name(),
                                parameters.get(i).optional(),
                                parameters.get(i).optional() ? "nil" : usual(parameters.get(i), i)))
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

    static Stream<String> topics() {
        return GameApi.topics().stream()
                .filter(topic -> !withResults(topic).isEmpty())
                .map(Topic::page);
    }

    private static List<ApiFunction> withResults(Topic<?> topic) {
        return topic.functions().stream()
                .filter(function ->
                        !function.results().isEmpty() && !function.name().equals("await_load"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("topics")
    void eachFunctionReturnsWhatItDeclares(String name) {
        List<ApiFunction> functions = GameApi.topics().stream()
                .filter(topic -> topic.page().equals(name))
                .flatMap(topic -> withResults(topic).stream())
                .toList();
        start(Samples.of(name)
                + PRELUDE
                + functions.stream().map(DeclarationsTest::call).collect(Collectors.joining()));
        assertThat(said).as("logged: %s", logged).hasSameSizeAs(functions);
        for (int i = 0; i < functions.size(); i++) {
            assertThat(" " + said.get(i))
                    .as(functions.get(i).name())
                    .matches(functions.get(i).results().stream()
                            .map(DeclarationsTest::typesOf)
                            .collect(Collectors.joining()));
        }
    }
}
