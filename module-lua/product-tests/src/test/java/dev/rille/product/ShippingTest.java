package dev.rille.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.testing.TestHosts;
import dev.rille.testing.Command;
import dev.rille.testing.Needs;
import dev.rille.testing.Repository;
import dev.rille.testing.UserHome;
import dev.rille.testing.VirtualDisplay;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** rille.jar, copied away from the checkout, and the packages that it makes. */
@Tag("slow")
class ShippingTest {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String GAME = """
            local model, font = load_model("assets/models/astronaut.glb"), read_file("däta/Zoë.txt")
            create_body_circle(0, 0, 5)
            play_music(load_music("assets/sounds/theme.wav"))
            play_sound(load_sound("silence.mp3"))
            write_save("runs", (read_save("runs") or 0) + 1)
            print(require "lib.hit_test", font, read_save("runs"), table.concat(list_files("lib"), " "))
            function draw() clear(COLOR_RED) draw_model(model) draw_text(FONT_DEFAULT, "text", 9, 9) end""";

    @TempDir
    Path folder;

    @BeforeEach
    void copyTheJarAndWriteAGame() throws IOException {
        TestHosts.needGraphics();
        Files.copy(Needs.file(Repository.path("module-lua/target/rille.jar")), folder.resolve("rille.jar"));
        write("moon/main.lua", GAME);
        write("moon/lib/hit_test.lua", "return 'hello'");
        write("moon/lib/greeting_test.lua", "require 'rille.test'");
        write("moon/lib/.secret", "");
        write("moon/däta/Zoë.txt", "read");
        Files.write(folder.resolve("moon/silence.mp3"), silentMp3());
    }

    /** Frames of MPEG 1 layer 3 at 128 kbit/s and 44.1 kHz, which are 417 bytes long. */
    private static byte[] silentMp3() {
        ByteBuffer frames = ByteBuffer.allocate(20 * 417);
        for (int at = 0; at < frames.capacity(); at += 417) {
            frames.putInt(at, 0xFFFB9000);
        }
        return frames.array();
    }

    private void write(String path, String text) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        Files.writeString(folder.resolve(path), text);
    }

    /** Under LANG=C, with the saves in the test's folder. A · is a space inside a word. Returns stdout, then stderr. */
    private String run(int status, String words) throws Exception {
        List<String> command = Arrays.stream(
                        words.replace("rille ", "java -jar rille.jar ").split(" ", -1))
                .map(word -> word.equals("java") ? JAVA : word.replace('·', ' '))
                .toList();
        Map<String, String> environment = new HashMap<>(UserHome.environment(folder));
        environment.putAll(Map.of("LC_ALL", "C", "JAVA_HOME", "/nowhere"));
        try (Command process = new Command(folder, environment, command)) {
            assertThat(process.status()).as(process.err()).isEqualTo(status);
            return UserHome.plain(process.out() + process.err());
        }
    }

    private void assertPlays(String start, int runs) throws Exception {
        assertThat(run(0, start + " --headless --strict --frames 2 --screenshot é.png"))
                .isEqualTo("hello\tread\t" + runs + "\thit_test.lua\n");
        assertThat(javax.imageio.ImageIO.read(folder.resolve("é.png").toFile()).getRGB(790, 590))
                .isEqualTo(0xFFE62937);
    }

    @Test
    void eachKindOfPackagePlaysWithoutItsSourceAndKeepsTheSaves() throws Exception {
        for (String out : List.of("moon/out/a.zip", "moon/out/b.jar", "moon/out/c")) {
            assertThat(run(0, "rille package moon --out " + out)).startsWith("Packed 4 files.");
        }
        Files.move(folder.resolve("moon/out"), folder.resolve("für you"));
        Files.move(folder.resolve("moon"), folder.resolve("gone"));
        Files.copy(folder.resolve("für you/b.jar"), folder.resolve("renamed.jar"));
        assertPlays("rille run für·you/a.zip", 1);
        assertPlays("java -jar renamed.jar", 2);
        assertPlays(
                folder.toString().replace(' ', '·') + "/für·you/c/moon" + (OS.WINDOWS.isCurrentOs() ? ".cmd" : ""), 3);
        assertThat(folder.resolve("für you/c/THIRD-PARTY-NOTICES.txt"))
                .content(UTF_8)
                .contains("OpenAL Soft", "GNU LESSER GENERAL PUBLIC LICENSE");
        Files.copy(folder.resolve("für you/c/runtime/lib/modules"), folder.resolve("modules"));
        assertThat(run(0, Path.of(JAVA).resolveSibling("jimage").toString().replace(' ', '·') + " list modules"))
                .contains("host/Host.class")
                .doesNotContain("lsp4j", "gson", "lua/internal/debug", "lua/internal/profile");
        assertStartsFromItsArchiveButAlsoWithout(folder.resolve("für you/c"));
    }

    /** The folder has been moved. Unzipping it would also give its files new dates. */
    private void assertStartsFromItsArchiveButAlsoWithout(Path moved) throws Exception {
        String start = moved.toString().replace(' ', '·') + "/moon" + (OS.WINDOWS.isCurrentOs() ? ".cmd" : "");
        Path archive;
        try (Stream<Path> tree = Files.walk(moved)) {
            List<Path> files = tree.toList();
            files.forEach(file -> file.toFile().setLastModified(1_000_000_000_000L));
            archive = files.stream()
                    .filter(file -> file.endsWith("classes.jsa"))
                    .findFirst()
                    .orElseThrow();
        }
        Files.writeString(moved.resolve("runtime/options"), "-Xlog:class+load:file=loaded.txt", APPEND);
        assertPlays(start, 4);
        assertThat(folder.resolve("loaded.txt"))
                .content()
                .contains("host.Host source: shared objects file", "vm2.LuaValue source: shared objects file");
        assertThat(archive.toFile().setWritable(true)).isTrue();
        Files.writeString(archive, "damaged");
        assertPlays(start, 5);
    }

    @Test
    void aPackageHasNoToolsButEveryClassThatAGameCanReach() throws Exception {
        run(0, "rille package moon --out moon.jar");
        try (ZipFile whole = new ZipFile(folder.resolve("rille.jar").toFile());
                ZipFile packaged = new ZipFile(folder.resolve("moon.jar").toFile())) {
            assertThat(packaged.stream().map(ZipEntry::getName))
                    .noneMatch(name -> name.matches(".*(lsp4j|gson|demos|lua/internal/(debug|editor|profile)/).*"));
            assertThat(ReachableClasses.missingFrom(packaged, whole))
                    .as("what is named only in code that a packaged game does not run")
                    .allMatch(use -> use.matches("Main needs \\w+Command|GameRun needs Profiler?"));
        }
    }

    /** Asking for its methods makes Java verify a class. */
    @Test
    void theClassesThatTheBuildRewritesAreValid() throws Exception {
        Path rille = folder.resolve("rille.jar");
        try (ZipFile jar = new ZipFile(rille.toFile());
                URLClassLoader loader =
                        new URLClassLoader(new URL[] {rille.toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
            List<String> names = jar.stream()
                    .map(entry -> entry.getName().replace('/', '.'))
                    .filter(name -> name.matches("(dev.rille.*|(picocli|org.joml|org.luaj.vm2).[^.]*)\\.class"))
                    .toList();
            assertThat(names).contains("dev.rille.runtime.host.Host$Lambda1.class");
            for (String name : names) {
                assertThat(loader.loadClass(name.replaceFirst("\\.class$", "")).getDeclaredMethods())
                        .isNotNull();
            }
        }
    }

    @Test
    void aPackagedGameCanRestartButHasNoKeysAndNoReplay() throws Exception {
        write("again/main.lua", """
                print("top")
                function update()
                  if is_key_pressed(KEY_F5) then print("F5") replay() end
                  if is_key_pressed(KEY_R) then restart() end
                end""");
        write("keys.txt", "1 key_down F5\n3 key_down R");
        run(0, "rille package again --out again.jar");
        assertThat(run(0, "java -jar again.jar --headless --frames 5 --input keys.txt"))
                .startsWith("top\nF5\ntop\n")
                .contains("cannot replay: this game keeps no input");
    }

    @Test
    void aPackageOfFormat1Plays() throws Exception {
        Files.copy(Repository.storedSample("package-1.zip"), folder.resolve("old.zip"));
        assertThat(run(0, "rille run old.zip --headless --frames 1")).isEqualTo("format 1\n");
        assertThat(UserHome.saves(folder).resolve("Öld game/s.sav")).exists();
        write("later/main.lua", "");
        write("later/.rille-package", "version=3");
        assertThat(run(2, "rille run later")).contains("packaged by a later Rille, in format 3");
    }

    @Test
    void nothingIsWrittenOverAndABrokenGameIsRefused() throws Exception {
        write("mine.zip", "mine");
        assertThat(run(2, "rille package moon --out mine.zip")).contains("is not a packaged game");
        assertThat(run(2, "rille package moon --out moon")).contains("moon: the folder is not empty");
        write("moon/main.lua", "\nx = = 1");
        assertThat(run(1, "rille package moon --out new.zip")).contains("main.lua:2:");
        assertThat(folder.resolve("mine.zip")).hasContent("mine");
        assertThat(folder.resolve("new.zip")).doesNotExist();
    }

    @Test
    void aPlayerSeesWhyTheGameStopped() throws Exception {
        write("moon/main.lua", "function update() error('out of cheese') end");
        run(0, "rille package moon --out moon.jar");
        assertThat(run(1, "java -jar moon.jar --headless"))
                .contains("main.lua:1: out of cheese")
                .doesNotContain("Exception");
        try (VirtualDisplay display = new VirtualDisplay(folder);
                Command game = new Command(
                        folder, display.environment(), List.of(JAVA, "-jar", "moon.jar", "--save-dir", "saves"))) {
            display.awaitPixel(630, 300, 0x1C182C);
            assertThat(display.pixels().filter(rgb -> rgb == 0xFF8A8A).count()).isGreaterThan(100);
            assertThat(folder.resolve("saves/last-error.txt")).content().contains("main.lua:1: out of cheese");
            display.xdotool("search --name stopped windowfocus --sync %1 key Escape");
            assertThat(game.status()).isEqualTo(1);
        }
    }

    @Test
    void theJarHasTheDemosTheNativesOfEverySystemAndANoticeForEachLibrary() throws Exception {
        assertThat(run(0, "rille demo hello --headless --strict --frames 1")).isEmpty();
        try (ZipFile jar = new ZipFile(folder.resolve("rille.jar").toFile())) {
            List<String> names = jar.stream().map(ZipEntry::getName).toList();
            for (String system : List.of(
                    "linux/x64/", "linux/arm64/", "windows/x64/", "windows/arm64/", "macos/x64/", "macos/arm64/")) {
                assertThat(names.stream()
                                .filter(name -> name.startsWith(system))
                                .collect(Collectors.joining(" ")))
                        .contains("lwjgl.", "glfw.", "opengl.", "stb.", "freetype.")
                        .containsIgnoringCase("openal.");
            }
            assertThat(names).contains("gdx-box2d64.dll", "libgdx-box2darm64.dylib", "libgdx-box2d64.so");
            String notices = new String(
                    jar.getInputStream(jar.getEntry("META-INF/THIRD-PARTY-NOTICES.txt"))
                            .readAllBytes(),
                    UTF_8);
            assertThat(names.stream()
                            .filter(name ->
                                    name.endsWith(".class") && !name.startsWith("META-INF") && name.contains("/"))
                            .map(name -> name.replaceFirst("^((?:com|org|de|dev)/\\w+|\\w+)/.*", "$1"))
                            .distinct())
                    .allMatch(library -> notices.contains("(" + library));
        }
    }

    /** Newer JDKs are looked for beside the one that runs the tests. */
    @Test
    void everyJdkHereStartsAGameSilently() throws Exception {

        run(0, "rille package moon --out moon.jar");
        int runs = 0;
        try (Stream<Path> homes =
                Files.list(Path.of(System.getProperty("java.home")).getParent())) {
            for (Path home : homes.filter(each -> !Files.isSymbolicLink(each) && Files.exists(each.resolve("release")))
                    .toList()) {
                if (Files.readString(home.resolve("release")).matches("(?s).*JAVA_VERSION=\"(1[7-9]|[2-9]\\d).*")) {
                    assertPlays(home.toString().replace(' ', '·') + "/bin/java -jar moon.jar", ++runs);
                }
            }
        }
        assertThat(runs).isPositive();
    }
}
