package dev.rille.product.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.ValueType;
import dev.rille.lua.internal.api.export.ApiFormat;
import dev.rille.testing.Repository;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** Holds each release's programs and stored files to work in every later one. */
@Tag("slow")
class ReleasedTest {
    private static final Path RECORDS = Repository.path("module-lua/product-tests/src/test/resources/released");
    private static final Path SAMPLES = Repository.path("module-lua/product-tests/src/test/resources/formats");
    private static final Pattern EVENT =
            Pattern.compile("\"((?!rille\\.|test\\.|internal\\.)[a-z]+\\.(?!lua\"|png\")[a-z_]+)\"");
    private static final Pattern OPTION = Pattern.compile("\\.option\\(\"([a-z-]+)\"\\)");

    private static void check(String record, List<String> facts) throws IOException {
        Record.check(RECORDS.resolve(record), facts, System.getProperty("rille.regenerate") != null);
    }

    private static List<Path> filesUnder(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }

    @Test
    void theJavaApi() throws IOException {
        check("java.txt", JavaSurface.facts());
    }

    @Test
    void theLuaApi() throws IOException {
        check("lua.txt", LuaSurface.facts());
    }

    @Test
    void theEventsAndTheModulesOptions() throws IOException {
        List<String> facts = new ArrayList<>();
        for (String module : List.of("runtime", "module-lua/game")) {
            for (Path file : filesUnder(Repository.path(module + "/src/main/java"))) {
                String source = Files.readString(file);
                if (source.contains("EventBus") || source.contains("events()")) {
                    EVENT.matcher(source).results().forEach(event -> facts.add("event " + event.group(1)));
                }
                OPTION.matcher(source).results().forEach(option -> facts.add("option " + option.group(1)));
            }
        }
        check("events.txt", facts);
    }

    @Test
    void theCommandsAndTheirFlags() throws IOException {
        List<String> facts = new ArrayList<>();
        JavaSurface.classes()
                .filter(type -> type.isAnnotationPresent(Command.class) && !Modifier.isAbstract(type.getModifiers()))
                .map(CommandSpec::forAnnotatedObject)
                .forEach(command -> {
                    String name = "command " + command.name();
                    facts.add(name + " needs only "
                            + command.requiredArgs().stream()
                                    .map(argument -> argument.paramLabel())
                                    .sorted()
                                    .toList());
                    command.positionalParameters()
                            .forEach(argument ->
                                    facts.add(name + " argument " + argument.index() + " " + argument.paramLabel()));
                    command.options()
                            .forEach(option -> Arrays.stream(option.names())
                                    .forEach(flag -> facts.add(name + " flag " + flag + " takes " + option.arity())));
                });
        Arrays.stream(ApiFormat.values()).forEach(format -> facts.add("command api format " + format.name()));
        check("commands.txt", facts);
    }

    /** Each format's own tests open its samples. This keeps a sample from being changed or dropped to make them pass. */
    @Test
    void theSamplesOfStoredFormats() throws Exception {
        List<String> facts = new ArrayList<>();
        for (Path sample : filesUnder(SAMPLES)) {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(sample));
            facts.add(SAMPLES.relativize(sample).toString().replace('\\', '/') + " "
                    + HexFormat.of().formatHex(digest));
        }
        check("formats.txt", facts);
    }

    @ParameterizedTest
    @CsvSource({
        "save,dev.rille.lua.internal.save.SaveFormat",
        "recording,dev.rille.runtime.input.InputScript",
        "cache,dev.rille.loader.desktop.internal.CacheEntry",
        "package,dev.rille.lua.internal.pack.PackageInfo"
    })
    void everyVersionOfAFormatHasASample(String format, Class<?> writer) throws Exception {
        Field newest = writer.getDeclaredField("VERSION");
        newest.setAccessible(true);
        for (int version = 1; version <= newest.getInt(null); version++) {
            assertThat(SAMPLES).isDirectoryContaining("regex:.*[/\\\\]" + format + "-" + version + "(\\.\\w+)?");
        }
    }

    /** Describes a function that has a first parameter x, followed by the given ones. */
    private static List<String> factsOf(ValueType x, Consumer<Declaration<Object>> more) {
        Topic<Object> topic = new Topic<>("topic", "Topic", "");
        Declaration<Object> function = topic.function("f", "");
        if (x == ValueType.INTEGER) {
            function.integer("x", "");
        } else {
            function.number("x", "");
        }
        more.accept(function);
        function.inLua();
        List<String> facts = new ArrayList<>();
        LuaSurface.describe("", topic.functions().get(0), facts);
        return facts;
    }

    @Test
    void aBreakFailsEvenWhileRegeneratingAndAnAdditionOnlyUntilThen(@TempDir Path folder) throws IOException {
        Consumer<Declaration<Object>> y = f -> f.number("y", "").orElse(1);
        Path record = Files.write(folder.resolve("record"), factsOf(ValueType.NUMBER, y));
        for (List<String> broken : List.of(
                factsOf(ValueType.NUMBER, f -> {}),
                factsOf(ValueType.NUMBER, f -> f.number("y", "")),
                factsOf(ValueType.NUMBER, f -> f.number("y", "").orElse(2)),
                factsOf(ValueType.INTEGER, y),
                factsOf(ValueType.NUMBER, y.andThen(f -> f.number("z", ""))))) {
            assertThatThrownBy(() -> Record.check(record, broken, true)).hasMessageContaining("removed or changed");
        }
        List<String> grown =
                factsOf(ValueType.NUMBER, y.andThen(f -> f.number("z", "").orElse(0)));
        assertThatThrownBy(() -> Record.check(record, grown, false)).hasMessageContaining("z: number");
        Record.check(record, grown, true);
        Record.check(record, grown, false);
    }
}
