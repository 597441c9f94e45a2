package dev.rille.lua.internal.desktop;

import dev.rille.lua.internal.binding.GlobalsIndex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A step of the build. The argument is the folder of the compiled classes. */
public final class WriteGlobalsIndex {
    private WriteGlobalsIndex() {}

    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args[0], GlobalsIndex.class.getPackageName().replace('.', '/'));
        Files.write(folder.resolve(GlobalsIndex.FILE), GlobalsIndex.lines());
    }
}
