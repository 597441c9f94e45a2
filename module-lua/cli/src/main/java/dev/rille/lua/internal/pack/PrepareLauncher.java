package dev.rille.lua.internal.pack;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Writes beside {@code rille.jar} what a checkout's launchers start faster with. The argument is that jar. */
public final class PrepareLauncher {
    private PrepareLauncher() {}

    public static void main(String[] args) throws IOException {
        Path rille = Path.of(args[0]);
        NativeLibraries.unpack(rille, rille.resolveSibling("natives"));
        Path runtime = Path.of(System.getProperty("java.home"));
        ClassArchive.write(rille, runtime, List.of("-cp", rille.toString()), rille.resolveSibling("classes.jsa"));
    }
}
