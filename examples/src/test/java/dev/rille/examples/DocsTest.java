package dev.rille.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.loader.Mount;
import dev.rille.lua.testing.GameTest;
import dev.rille.runtime.host.Devices;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.host.HostConfig;
import dev.rille.runtime.platform.Screenshot;
import dev.rille.runtime.testing.TestHosts;
import dev.rille.testing.AssetServer;
import dev.rille.testing.Command;
import dev.rille.testing.Needs;
import dev.rille.testing.Repository;
import dev.rille.testing.UserHome;
import dev.rille.testing.VirtualDisplay;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's code runs, and its links lead somewhere. */
@Tag("slow")
class DocsTest extends GameTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+)\n(.*?)^```$");
    private static final Pattern FILE_NAME = Pattern.compile("^-- (\\w+\\.lua)\n");
    private static final Pattern SHADER_NAME = Pattern.compile("^// (\\w+\\.[fv]s)\n");
    private static final String IMPORTS = Stream.of(
                    "java.nio.file",
                    "java.util",
                    "dev.rille.loader",
                    "dev.rille.lua",
                    "dev.rille.runtime.collision",
                    "dev.rille.runtime.handle",
                    "dev.rille.runtime.host",
                    "dev.rille.runtime.module",
                    "dev.rille.runtime.color")
            .map(name -> "import " + name + ".*;")
            .collect(Collectors.joining());

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.walk(Repository.path("docs"))) {
            return Stream.concat(
                            Stream.of(Repository.path("README.md")),
                            docs.filter(page -> page.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    private static List<String> blocks(Path page, String language) throws IOException {
        return BLOCK.matcher(Files.readString(page))
                .results()
                .filter(block -> block.group(1).equals(language))
                .map(block -> block.group(2))
                .toList();
    }

    /** Plays two seconds, with a key and a click, and returns the last frame. */
    private Screenshot play(Path game) {
        TestHosts.needGraphics();
        input("2 key_down SPACE\n3 mouse_move 400 300\n3 mouse_down left");
        try (Host played = Host.open(new HostConfig(config)
                .devices(Devices.HEADLESS)
                .strict(true)
                .fixedDt(0.25)
                .frameLimit(8)
                .mount(Mount.folder(game))
                .mount(Mount.folder(Repository.path("examples/games/tilemap")))
                .module("lua", Map.of("save-dir", folder.resolve("saves").toString())))) {
            played.run();
            assertThat(logged).isEmpty();
            return played.screenshot();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theLuaAndTheShadersRun(Path page) throws IOException {
        for (String block : blocks(page, "glsl")) {
            SHADER_NAME.matcher(block).results().forEach(name -> write(name.group(1), block));
        }
        write("main.lua", "");
        for (String block : blocks(page, "lua")) {
            write(
                    FILE_NAME
                            .matcher(block)
                            .results()
                            .map(name -> name.group(1))
                            .findFirst()
                            .orElse("main.lua"),
                    block);
            play(folder);
        }
        for (String block : blocks(page, "glsl")) {
            // A 3D shader cannot draw a rectangle. The Lua beside it has compiled it.
            if (block.contains("fragPosition")) {
                continue;
            }
            write("sample.fs", block);
            write(
                    "main.lua",
                    "function draw() set_shader(load_shader('sample.fs')) draw_rectangle(0, 0, 9, 9, COLOR_RED) end");
            assertThat(play(folder).rgb(4, 4)).isEqualTo(RED);
        }
    }

    @Test
    void theTutorialLeadsToAGameThatPassesItsTestAndPlaysFromItsJar() throws Exception {
        TestHosts.needGraphics();
        List<String> rille = rille();
        StringBuilder printed = new StringBuilder();
        for (MatchResult block : BLOCK.matcher(Files.readString(Repository.path("docs/tutorial.md")))
                .results()
                .toList()) {
            if (block.group(1).equals("lua")) {
                write(
                        "catch/"
                                + block.group(2)
                                        .lines()
                                        .findFirst()
                                        .orElseThrow()
                                        .substring(3),
                        block.group(2));
            }
            for (String line :
                    block.group(1).equals("sh") ? block.group(2).lines().toList() : List.<String>of()) {
                String words = line.replace("./rille ", "") + (line.contains(" run ") ? " --headless --frames 1" : "");
                printed.append(run(Stream.concat(rille.stream(), Stream.of(words.split(" ", -1)))
                        .toList()));
            }
        }
        assertThat(printed).contains("1 passed, 0 failed", "Packed 3 files");
        run(List.of(rille.get(0), "-jar", "catch.jar", "--headless", "--frames", "1"));
        String id =
                Files.readString(folder.resolve("catch/rille.properties")).replaceFirst("(?s).*\nid=(\\S+).*", "$1");
        assertThat(UserHome.saves(folder).resolve(id).resolve("best.sav")).exists();
    }

    @Test
    void theExampleOfATestPasses() throws Exception {
        write("game/main.lua", "");
        write(
                "game/example_test.lua",
                blocks(Repository.path("docs/reference/rille.test.md"), "lua").get(0));
        assertThat(run(Stream.concat(rille().stream(), Stream.of("test", "game"))
                        .toList()))
                .contains("1 passed, 0 failed");
    }

    private static List<String> rille() {
        return List.of(
                System.getProperty("java.home") + "/bin/java",
                "-jar",
                Needs.file(Repository.path("module-lua/target/rille.jar"))
                        .toAbsolutePath()
                        .toString());
    }

    private String run(List<String> words) throws Exception {
        try (Command command = new Command(folder, UserHome.environment(folder), words)) {
            assertThat(command.status()).as(command.out() + command.err()).isZero();
            return command.out();
        }
    }

    @Test
    void theJavaCompilesAndRuns() throws Exception {
        TestHosts.needGraphics();
        List<String> samples = new ArrayList<>();
        for (Path page : pages()) {
            samples.addAll(blocks(page, "java"));
        }
        assertThat(samples).isNotEmpty();
        write("mygame/main.lua", "function update() print('played') quit() end");
        write(
                "Samples.java",
                IMPORTS + "class Samples { public static void main(String[] given) { String url = given[0];\n"
                        + samples.stream().map(sample -> "{\n" + sample + "}\n").collect(Collectors.joining()) + "} }");
        try (AssetServer server = new AssetServer();
                VirtualDisplay display = new VirtualDisplay(folder)) {
            server.files.put("ship.gltf", "{}".getBytes(UTF_8));
            Map<String, String> environment = new HashMap<>(display.environment());
            environment.putAll(UserHome.environment(folder));
            try (Command program = Command.java(folder, environment, "-ea", "Samples.java", server.url())) {
                assertThat(program.status()).as(program.err()).isZero();
                assertThat(UserHome.plain(program.out())).isEqualTo("played\n{points=10.0}\n");
            }
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theLinksLeadToFilesAndHeadings(Path page) throws IOException {
        for (MatchResult link : Pattern.compile("]\\(([^)#:]*)(?:#([^)]+))?\\)")
                .matcher(Files.readString(page))
                .results()
                .toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(Files.readAllLines(target).stream()
                                .filter(line -> line.startsWith("#"))
                                .map(heading -> heading.toLowerCase(Locale.ROOT)
                                        .replaceAll("^#+ |[^\\w -]", "")
                                        .replace(' ', '-')))
                        .contains(link.group(2));
            }
        }
    }
}
