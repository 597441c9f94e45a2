package dev.rille.lua.internal.pack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.rille.loader.desktop.internal.FileOperations;
import dev.rille.loader.desktop.internal.PartFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A game with a Java runtime of its own, for the system that this one runs on. */
public final class PlayerFolder {
    static final String JAR = "game.jar";

    private static final String RUNTIME = "runtime";
    private static final String NOTICES = "THIRD-PARTY-NOTICES.txt";

    /** Logging is for jgltf, the elliptic curves for HTTPS, management for --stats, and the unsupported one for LWJGL. */
    private static final List<String> MODULES =
            List.of("java.base", "java.logging", "jdk.crypto.ec", "jdk.management", "jdk.unsupported");

    private static final String SHELL = """
            #!/bin/sh
            script=$0
            while [ -h "$script" ]; do
              link=$(readlink "$script")
              case $link in
                /*) script=$link ;;
                *) script=$(dirname "$script")/$link ;;
              esac
            done
            here=$(dirname "$script")
            pages=
            SETUP
            exec "$here/runtime/bin/java" $pages "@$here/runtime/options" -jar "$here/game.jar" "$@"
            """;

    /** A double click starts javaw, which has no console. With flags, the caller wants the output and the exit status. */
    static final String BATCH = """
            @if not "%~1"=="" goto console
            @start "" "%~dp0runtime\\bin\\javaw.exe" "@%~dp0runtime\\options" -jar "%~dp0game.jar"
            @exit /b
            :console
            @"%~dp0runtime\\bin\\java.exe" "@%~dp0runtime\\options" -jar "%~dp0game.jar" %*
            """.replace("\n", "\r\n");

    /** Under LANG=C Java can name only ASCII files. It warns if it is asked for huge pages where there are none. */
    private static final String LINUX_SETUP = """
        [ "$(locale charmap 2>/dev/null)" = UTF-8 ] || export LC_ALL=C.UTF-8
        grep -qsF '[madvise]' /sys/kernel/mm/transparent_hugepage/enabled && pages=-XX:+UseTransparentHugePages""";

    private final String system = System.getProperty("os.name").startsWith("Windows")
            ? "windows"
            : System.getProperty("os.name").startsWith("Mac") ? "macos" : "linux";
    private final GameContents game;
    private final Path folder;

    private PlayerFolder(GameContents game, Path folder) {
        this.game = game;
        this.folder = folder;
    }

    /** Returns the launcher. Of an earlier package in the folder, only what packaging made is replaced. */
    public static Path write(GameContents game, Path rille, Path out) throws IOException {
        Files.createDirectories(out);
        PartFile.sweep(out);
        boolean isEarlierPackage = Archives.isPackage(out.resolve(JAR));
        try (Stream<Path> present = Files.list(out)) {
            if (!isEarlierPackage && !present.allMatch(PartFile::isPart)) {
                throw new IOException("the folder is not empty, and holds no packaged game");
            }
        }
        try (PartFile part = PartFile.in(out)) {
            Path unfinished = part.createFolder();
            List<String> made = new PlayerFolder(game, unfinished).fill(rille);
            for (String name : made) {
                // The jar marks the folder as a package, so it is replaced without ever being absent.
                if (!name.equals(JAR)) {
                    FileTrees.delete(out.resolve(name));
                }
                FileOperations.move(unfinished.resolve(name), out.resolve(name));
            }
            return out.resolve(made.get(made.size() - 1));
        }
    }

    private List<String> fill(Path rille) throws IOException {
        Archives.writeJar(game, rille, this::isForThisSystem, folder.resolve(JAR));
        linkRuntime(folder.resolve(RUNTIME));
        Files.writeString(
                folder.resolve(RUNTIME).resolve("options"),
                resource("jvm.options")
                        + resource("memory.options")
                        + (system.equals("macos") ? "-XstartOnFirstThread\n" : ""));
        Files.writeString(folder.resolve(NOTICES), resource("/META-INF/" + NOTICES));
        return List.of(JAR, RUNTIME, NOTICES, writeLauncher());
    }

    private boolean isForThisSystem(String entry) {
        return !entry.matches("(META-INF/)?(?!" + system + ")(linux|macos|windows)/.*");
    }

    private String writeLauncher() throws IOException {
        String name = Stream.of(JAR, RUNTIME, NOTICES).anyMatch(game.info().name()::equalsIgnoreCase)
                ? "play"
                : game.info().name();
        if (system.equals("windows")) {
            Files.writeString(folder.resolve(name + ".cmd"), BATCH);
            return name + ".cmd";
        }
        Path launcher = Files.writeString(
                folder.resolve(name), SHELL.replace("SETUP", system.equals("linux") ? LINUX_SETUP : ""));
        if (!launcher.toFile().setExecutable(true, false)) {
            throw new IOException("the launcher cannot be made executable");
        }
        return name;
    }

    private static void linkRuntime(Path runtime) throws IOException {
        ToolProvider jlink = ToolProvider.findFirst("jlink")
                .orElseThrow(() -> new IOException(
                        "a folder needs jlink, which comes with a full JDK; a .jar or a .zip does not"));
        String modules = MODULES.stream()
                .filter(module ->
                        java.lang.module.ModuleFinder.ofSystem().find(module).isPresent())
                .collect(Collectors.joining(","));
        StringWriter said = new StringWriter();
        PrintWriter messages = new PrintWriter(said, true);
        if (jlink.run(
                        messages,
                        messages,
                        "--add-modules",
                        modules,
                        "--strip-java-debug-attributes",
                        "--no-header-files",
                        "--no-man-pages",
                        "--output",
                        runtime.toString())
                != 0) {
            throw new IOException("jlink failed: " + said.toString().strip());
        }
        // The JDK's own classes then start from an archive. Without one the game only starts more slowly.
        new ProcessBuilder(runtime.resolve("bin/java").toString(), "-Xshare:dump")
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .onExit()
                .join();
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = requireNonNull(PlayerFolder.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
