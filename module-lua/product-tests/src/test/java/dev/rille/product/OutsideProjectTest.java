package dev.rille.product;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.internal.pack.FileTrees;
import dev.rille.runtime.testing.TestHosts;
import dev.rille.testing.Command;
import dev.rille.testing.Needs;
import dev.rille.testing.Repository;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A Maven project with one dependency, built from the jars and the POMs that {@code mvn install} would copy. */
@Tag("slow")
class OutsideProjectTest {
    private static final String VERSION = System.getProperty("rille.version");

    @TempDir
    Path folder;

    @Test
    void itRunsAGame() throws Exception {
        Needs.program("mvn");
        TestHosts.needGraphics();
        Path repository = repositoryWithRille();
        Files.writeString(folder.resolve("pom.xml"), """
                <project>
                  <modelVersion>4.0.0</modelVersion>
                  <groupId>outside</groupId><artifactId>outside</artifactId><version>1</version>
                  <properties><maven.compiler.release>17</maven.compiler.release></properties>
                  <dependencies>
                    <dependency><groupId>dev.rille</groupId><artifactId>rille-lua</artifactId><version>%s</version></dependency>
                  </dependencies>
                </project>""".formatted(VERSION));
        Files.writeString(
                folder.resolve("main.lua"),
                "create_body_circle(0, 0, 5) function draw() clear(COLOR_RED) draw_text(FONT_DEFAULT, 'text', 50, 50) end");
        Files.writeString(
                Files.createDirectories(folder.resolve("src/main/java")).resolve("Play.java"), """
                import dev.rille.runtime.host.*;
                public class Play {
                    public static void main(String[] args) {
                        HostConfig config = new HostConfig().mount(dev.rille.loader.Mount.folder(java.nio.file.Path.of("")));
                        try (Host host = Host.open(config.module("lua", java.util.Map.of()).devices(Devices.HEADLESS).frameLimit(2))) {
                            host.run();
                            System.out.printf("%06X", host.screenshot().rgb(0, 0));
                        }
                    }
                }""");
        try (Command maven = new Command(
                folder,
                Map.of(),
                List.of(
                        "mvn",
                        "-B",
                        "-q",
                        "-Dmaven.repo.local=" + repository,
                        "-Dmdep.outputFile=classpath",
                        "org.apache.maven.plugins:maven-compiler-plugin:3.14.1:compile",
                        "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath"))) {
            assertThat(maven.status()).as(maven.out()).isZero();
        }
        String libraries = Files.readString(folder.resolve("classpath"));
        assertThat(libraries).doesNotContain("picocli", "slf4j-nop");
        for (String library : List.of("", "-glfw", "-opengl", "-openal", "-stb", "-freetype")) {
            for (String system : List.of("linux", "linux-arm64", "windows", "windows-arm64", "macos", "macos-arm64")) {
                assertThat(libraries).containsPattern("lwjgl" + library + "-[0-9.]+-natives-" + system + "\\.jar");
            }
        }
        plays("-cp", "target/classes" + File.pathSeparator + libraries);
        Map<Boolean, String> ours = Stream.of(libraries.split(File.pathSeparator, -1))
                .collect(Collectors.partitioningBy(
                        jar -> jar.endsWith(VERSION + ".jar"), Collectors.joining(File.pathSeparator)));
        plays(
                "-p",
                ours.get(true),
                "--add-modules",
                "dev.rille.loader,dev.rille.runtime,dev.rille.lua",
                "-cp",
                "target/classes" + File.pathSeparator + ours.get(false));
    }

    private void plays(String... paths) throws Exception {
        List<String> command = new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/java"));
        command.addAll(List.of(paths));
        command.add("Play");
        try (Command game = new Command(folder, Map.of(), command)) {
            assertThat(game.status()).as(game.err()).isZero();
            assertThat(game.out()).isEqualTo("E62937");
        }
    }

    @AfterEach
    void unlink() throws IOException {
        FileTrees.delete(folder.resolve("repository"));
    }

    /** Links to all else in the user's own repository, which so gets no Rille that was not asked for. */
    private Path repositoryWithRille() throws IOException {
        Path repository = Files.createDirectories(folder.resolve("repository"));
        try (Stream<Path> groups = Files.list(Path.of(System.getProperty("rille.repository")))) {
            for (Path group : groups.filter(each -> !each.endsWith("dev")).toList()) {
                Files.createSymbolicLink(repository.resolve(group.getFileName()), group);
            }
        }
        place(repository, "rille-parent", "pom.xml", ".pom");
        for (Map.Entry<String, String> module : Map.of(
                        "rille-loader",
                        "loader",
                        "rille-runtime",
                        "runtime",
                        "rille-lua-engine",
                        "module-lua/engine",
                        "rille-lua",
                        "module-lua/game")
                .entrySet()) {
            place(repository, module.getKey(), module.getValue() + "/pom.xml", ".pom");
            for (String ending : module.getKey().endsWith("engine")
                    ? List.of(".jar", "-sources.jar")
                    : List.of(".jar", "-sources.jar", "-javadoc.jar")) {
                place(
                        repository,
                        module.getKey(),
                        module.getValue() + "/target/" + module.getKey() + "-" + VERSION + ending,
                        ending);
            }
        }
        return repository;
    }

    private static void place(Path repository, String artifact, String source, String ending) throws IOException {
        Files.copy(
                Needs.file(Repository.path(source)),
                Files.createDirectories(repository.resolve("dev/rille/" + artifact + "/" + VERSION))
                        .resolve(artifact + "-" + VERSION + ending));
    }
}
