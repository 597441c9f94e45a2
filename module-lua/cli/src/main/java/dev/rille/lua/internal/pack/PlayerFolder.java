package dev.rille.lua.internal.pack;

import dev.rille.loader.desktop.internal.FileOperations;
import dev.rille.loader.desktop.internal.PartFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A game with a Java runtime of its own, for the system that this one runs on. */
public final class PlayerFolder {
    static final String JAR = "game.jar";

    private static final String RUNTIME = "runtime";
    private static final String NOTICES = "THIRD-PARTY-NOTICES.txt";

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
            case $script in
              */*) here=${script%/*} ;;
              *) here=. ;;
            esac
            pages=
            SETUP
            exec "$here/runtime/bin/java" $pages "@$here/runtime/options" "-Drille.natives=$here/runtime/natives" \\
              -jar "$here/game.jar" "$@"
            """;

    /** A double click starts javaw, which has no console. With flags, the caller wants the output and the exit status. */
    static final String BATCH = """
            @if not "%~1"=="" goto console
            @start "" "%~dp0runtime\\bin\\javaw.exe" "@%~dp0runtime\\options" "-Drille.natives=%~dp0runtime\\natives" -jar "%~dp0game.jar"
            @exit /b
            :console
            @"%~dp0runtime\\bin\\java.exe" "@%~dp0runtime\\options" "-Drille.natives=%~dp0runtime\\natives" -jar "%~dp0game.jar" %*
            """.replace("\n", "\r\n");

    /** Under LANG=C Java can name only ASCII files. It warns if it is asked for huge pages where there are none. */
    private static final String LINUX_SETUP = """
        [ "$(locale charmap 2>/dev/null)" = UTF-8 ] || export LC_ALL=C.UTF-8
        grep -qsF '[madvise]' /sys/kernel/mm/transparent_hugepage/enabled && pages=-XX:+UseTransparentHugePages""";

    private final String system = NativeLibraries.system();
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
        Archives.writeJar(game, rille, PlayerModule::staysInJar, folder.resolve(JAR));
        PlayerRuntime.write(rille, folder.resolve(RUNTIME));
        Files.writeString(folder.resolve(NOTICES), JavaOptions.resource("/META-INF/" + NOTICES));
        return List.of(JAR, RUNTIME, NOTICES, writeLauncher());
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
}
