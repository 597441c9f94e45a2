package dev.rille.lua.internal.reload;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.host.Devices;
import dev.rille.runtime.host.HostConfig;
import dev.rille.runtime.input.InputScript;
import dev.rille.runtime.testing.TestHosts;
import dev.rille.testing.Repository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares a game that is edited while it runs with one that never reloads. {@code -Drille.fuzz} plays more seeds. */
@Tag("slow")
class ReloadPropertiesTest {
    private static final int TIMES = Integer.getInteger("rille.fuzz", 1);
    private static final HostConfig PLAIN = new HostConfig().devices(Devices.NONE);
    private static final String INPUT = """
            2 mouse_move 300 200
            3 mouse_down left
            4 mouse_up left
            4 key_down RIGHT
            5 text ab
            9 key_down SPACE
            """;

    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.range(0, 3 * TIMES);
    }

    static Stream<Arguments> stylesAndSeeds() {
        return Arrays.stream(Style.values()).flatMap(style -> seeds().mapToObj(seed -> Arguments.of(style, seed)));
    }

    static List<Path> exampleGames() throws IOException {
        try (Stream<Path> games = Files.list(Repository.path("examples/games"))) {
            return games.sorted().toList();
        }
    }

    private Session reloading(Map<String, byte[]> files, HostConfig config) throws IOException {
        return new Session(folder, files, new HostConfig(config).reload(true));
    }

    private static void rearrange(Session game, Map<String, byte[]> files, List<String> paths, Random random)
            throws IOException {
        for (String path : paths) {
            game.playTo(game.frame() + random.nextInt(6));
            assertThat(game.edit(path, Layouts.rearrange(new String(files.get(path), UTF_8), random)))
                    .isEqualTo("INFO reloaded " + path + " (no change to the code)");
        }
    }

    @ParameterizedTest
    @MethodSource("exampleGames")
    void meaninglessEditsLeaveAnExampleGamesStateAndPixels(Path game) throws IOException {
        TestHosts.needGraphics();
        Map<String, byte[]> files = filesOf(game);
        List<String> scripts = new ArrayList<>(List.of("main.lua"));
        files.keySet().stream().filter(path -> path.endsWith(".lua")).forEach(scripts::add);
        // A frame limit makes background loads end in the same frames in both runs.
        HostConfig config = new HostConfig()
                .devices(Devices.HEADLESS)
                .frameLimit(1_000_000)
                .input(InputScript.parse("input", INPUT.getBytes(UTF_8)));
        try (Session edited = reloading(files, config);
                Session plain = new Session(folder, files, config)) {
            rearrange(
                    edited,
                    files,
                    scripts,
                    new Random(game.getFileName().toString().hashCode()));
            edited.playTo(12);
            plain.playTo(edited.frame());
            edited.assertSameGameAs(plain);
        }
    }

    private static Map<String, byte[]> filesOf(Path game) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        try (Stream<Path> paths = Files.list(game)) {
            for (Path path :
                    paths.filter(each -> !each.toString().endsWith("_test.lua")).toList()) {
                files.put(path.getFileName().toString(), Files.readAllBytes(path));
            }
        }
        // Shadows at full size take minutes to draw in software.
        if (files.values().stream().anyMatch(bytes -> new String(bytes, UTF_8).contains("enable_shadows"))) {
            String smaller = "\nset_virtual_size(160, 120)\nenable_shadows { resolution = 256 }\n";
            files.put("main.lua", (new String(files.get("main.lua"), UTF_8) + smaller).getBytes(UTF_8));
        }
        return files;
    }

    @ParameterizedTest
    @MethodSource("exampleGames")
    void anExampleGameThatIsReplayedOrRestartedEqualsOneThatIsNot(Path game) throws IOException {
        TestHosts.needGraphics();
        HostConfig config = new HostConfig().devices(Devices.HEADLESS).frameLimit(1_000_000);
        HostConfig played = new HostConfig(config).input(InputScript.parse("input", INPUT.getBytes(UTF_8)));
        try (Session replayed = reloading(filesOf(game), played);
                Session plain = new Session(folder, filesOf(game), played)) {
            replayed.playTo(11);
            replayed.host.services().restarts().replay(0);
            replayed.host.tick();
            plain.playTo(12);
            replayed.assertSameGameAs(plain);
        }
        try (Session restarted = reloading(filesOf(game), config);
                Session fresh = new Session(folder, filesOf(game), config)) {
            restarted.playTo(4);
            restarted.host.services().restarts().restart();
            restarted.host.tick();
            fresh.playTo(1);
            restarted.assertSameGameAs(fresh);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aHeapOfBodiesFallsTheSameWayInAReplay(int seed) throws IOException {
        Map<String, byte[]> files = Session.bytesOf(Map.of("main.lua", """
                math.randomseed(%d)
                set_body_type(create_body_rectangle(200, 400, 900, 20), BODY_STATIC)
                bodies, places = {}, {}
                function fixed_update()
                  bodies[#bodies + 1] = create_body_polygon(math.random(150, 250), 200, 12, math.random(3, 6))
                  if #bodies > 80 then destroy_body(table.remove(bodies, math.random(#bodies))) end
                  local near = get_bodies_in(150, 300, 100, 90)
                  if near[1] then add_body_impulse(near[1], 0, -50) end
                  for i, body in ipairs(bodies) do places[i] = { get_body_position(body) } end
                end""".formatted(seed)));
        try (Session replayed = reloading(files, PLAIN);
                Session plain = new Session(folder, files, PLAIN)) {
            replayed.playTo(300);
            replayed.host.services().restarts().replay(0);
            replayed.host.tick();
            plain.playTo(301);
            replayed.assertSameStateAs(plain, "seed " + seed);
        }
    }

    private static List<String> expressions(Random random) {
        return Stream.generate(() -> Style.expression(random))
                .limit(Style.EXPRESSIONS)
                .collect(Collectors.toList());
    }

    @ParameterizedTest
    @MethodSource("stylesAndSeeds")
    void meaninglessEditsLeaveAGeneratedGamesState(Style style, int seed) throws IOException {
        Random random = new Random(seed);
        Map<String, byte[]> files = Session.bytesOf(style.files(expressions(random)));
        try (Session edited = reloading(files, PLAIN);
                Session plain = new Session(folder, files, PLAIN)) {
            edited.playTo(5);
            rearrange(
                    edited,
                    files,
                    random.ints(4, 0, Style.EXPRESSIONS).mapToObj(style::fileOf).toList(),
                    random);
            edited.playTo(edited.frame() + 300);
            plain.playTo(edited.frame());
            edited.assertSameStateAs(plain, "at frame " + edited.frame());
        }
    }

    @ParameterizedTest
    @MethodSource("stylesAndSeeds")
    void anEditToABodyEqualsAProgramThatSwitchesBodiesAtThatFrame(Style style, int seed) throws IOException {
        Random random = new Random(seed);
        List<String> current = expressions(random);
        List<String> switching = new ArrayList<>(current);
        try (Session edited = reloading(Session.bytesOf(style.files(current)), PLAIN)) {
            for (int edit = 0; edit < 5; edit++) {
                // Some edits come after the function is hot.
                edited.playTo(edited.frame() + 5 + random.nextInt(2) * random.nextInt(400));
                int changed = random.nextInt(Style.EXPRESSIONS);
                current.set(changed, Style.expression(random));
                String path = style.fileOf(changed);
                assertThat(edited.edit(path, style.files(current).get(path)))
                        .startsWith("INFO reloaded " + path + " (changed");
                switching.set(
                        changed,
                        "(frame() >= %d and %s or %s)"
                                .formatted(edited.frame(), current.get(changed), switching.get(changed)));
            }
            edited.playTo(edited.frame() + 20);
            try (Session plain = new Session(folder, Session.bytesOf(style.files(switching)), PLAIN)) {
                plain.playTo(edited.frame());
                assertThat(edited.lua.call("outcome")).isEqualTo(plain.lua.call("outcome"));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void whatTheGameHasNotTouchedIsAsAfterAFreshStart(int seed) throws IOException {
        TopLevels program = new TopLevels(new Random(seed));
        String before = program.source();
        try (Session edited = reloading(Session.bytesOf(Map.of("main.lua", before)), PLAIN)) {
            for (int edit = 0; edit < 20; edit++) {
                program.edit();
                String source = program.source();
                String logged = edited.edit("main.lua", source);
                try (Session fresh = new Session(folder, Session.bytesOf(Map.of("main.lua", source)), PLAIN)) {
                    edited.assertSameStateAs(
                            fresh, (logged + "\nfrom\n" + before + "\nto\n" + source).replaceAll("--+.*", ""));
                }
                before = source;
            }
        }
    }
}
