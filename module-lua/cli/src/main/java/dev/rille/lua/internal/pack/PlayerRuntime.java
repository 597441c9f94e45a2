package dev.rille.lua.internal.pack;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;

/** The trimmed Java runtime of a packaged folder. It has Rille, the native libraries, and an archive of the classes. */
final class PlayerRuntime {
    /** Logging is for jgltf, the elliptic curves for HTTPS, management for --stats, and the unsupported one for LWJGL. */
    private static final List<String> MODULES =
            List.of("java.base", "java.logging", "jdk.crypto.ec", "jdk.management", "jdk.unsupported");

    /** JDK 21 renamed the setting, and warns about the old name. */
    private static final String COMPRESS = Runtime.version().feature() < 21 ? "--compress=2" : "--compress=zip-6";

    private static final String NATIVE_ACCESS = "--enable-native-access=" + PlayerModule.NAME;

    private PlayerRuntime() {}

    static void write(Path rille, Path runtime) throws IOException {
        ToolProvider jlink = ToolProvider.findFirst("jlink")
                .orElseThrow(() -> new IOException(
                        "a folder needs jlink, which comes with a full JDK; a .jar or a .zip does not"));
        List<String> present = MODULES.stream()
                .filter(name -> ModuleFinder.ofSystem().find(name).isPresent())
                .toList();
        // Not beside the runtime, since a module path cannot have every character that a folder's name can.
        Path module = Files.createTempFile("rille-", ".jar");
        try {
            PlayerModule.write(rille, present, module);
            link(jlink, module, runtime);
        } finally {
            Files.delete(module);
        }
        NativeLibraries.unpack(rille, runtime.resolve("natives"));
        Files.writeString(runtime.resolve("options"), JavaOptions.text() + NATIVE_ACCESS + "\n");
        // Beside the JVM's library, it is the runtime's default archive. Without one the game only starts more slowly.
        Path jvm = runtime.resolve(NativeLibraries.system().equals("windows") ? "bin/server" : "lib/server");
        if (Files.isDirectory(jvm)) {
            ClassArchive.write(rille, runtime, List.of(NATIVE_ACCESS), jvm.resolve("classes.jsa"));
        }
    }

    private static void link(ToolProvider jlink, Path module, Path runtime) throws IOException {
        StringWriter said = new StringWriter();
        PrintWriter messages = new PrintWriter(said, true);
        int status = jlink.run(
                messages,
                messages,
                "--module-path=" + module,
                "--add-modules=" + PlayerModule.NAME,
                COMPRESS,
                "--no-header-files",
                "--no-man-pages",
                "--output=" + runtime);
        if (status != 0) {
            throw new IOException("jlink failed: " + said.toString().strip());
        }
    }
}
