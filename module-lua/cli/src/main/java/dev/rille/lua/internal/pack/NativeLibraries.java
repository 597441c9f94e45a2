package dev.rille.lua.internal.pack;

import dev.rille.loader.desktop.internal.FileOperations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** LWJGL's native libraries as files. From a jar, LWJGL would inflate each at every start, to check its copy of it. */
public final class NativeLibraries {
    /** Names the folder that {@link #unpack} wrote. */
    private static final String PROPERTY = "rille.natives";

    private NativeLibraries() {}

    /** Has LWJGL use the files, if the launcher names a folder that has those for this Java. */
    public static void useUnpacked() {
        String folder = System.getProperty(PROPERTY);
        if (folder != null && Files.isDirectory(Path.of(folder, platform()))) {
            System.getProperties()
                    .putIfAbsent(
                            "org.lwjgl.librarypath", Path.of(folder, platform()).toString());
            // LWJGL prefers what is in the jar. This makes it look for bare file names, which the jar does not have.
            System.getProperties().putIfAbsent("org.lwjgl.system.bundledLibrary.pathMapper", "legacy");
        }
    }

    static String system() {
        String name = System.getProperty("os.name");
        return name.startsWith("Windows") ? "windows" : name.startsWith("Mac") ? "macos" : "linux";
    }

    private static String platform() {
        String processor = System.getProperty("os.arch");
        return system() + "/"
                + switch (processor) {
                    case "amd64", "x86_64" -> "x64";
                    case "aarch64" -> "arm64";
                    default -> processor;
                };
    }

    /** Tells whether an entry of {@code rille.jar} is one of the libraries, for any system. */
    static boolean isLibrary(String entry) {
        return entry.matches("(linux|macos|windows)/.*[^/]");
    }

    /** Tells whether an entry is one of Box2D's libraries, which libGDX unpacks itself, and is not for this system. */
    static boolean isForAnotherSystem(String entry) {
        String suffix = system().equals("windows") ? ".dll" : system().equals("macos") ? ".dylib" : ".so";
        return entry.matches("(lib)?gdx[^/]*") && !entry.endsWith(suffix);
    }

    /** Writes those for this system. They appear all at once. */
    static void unpack(Path rille, Path folder) throws IOException {
        FileTrees.delete(folder);
        Path unfinished = Files.createDirectories(folder.resolve(platform() + ".part"));
        try (ZipFile jar = new ZipFile(rille.toFile())) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                String name = entry.getName();
                if (isLibrary(name) && name.startsWith(platform() + "/")) {
                    Files.copy(jar.getInputStream(entry), unfinished.resolve(name.replaceFirst(".*/", "")));
                }
            }
        }
        FileOperations.move(unfinished, folder.resolve(platform()));
    }
}
