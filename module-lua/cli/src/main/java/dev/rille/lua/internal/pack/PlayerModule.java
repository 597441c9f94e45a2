package dev.rille.lua.internal.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.ModuleVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Rille and its libraries as one module, which is linked into the Java runtime of a packaged folder. Java drops a class
 * archive that was made from a jar once the jar has moved or has another date, but it keeps one of its own modules.
 */
final class PlayerModule {
    static final String NAME = "dev.rille";

    private static final String SERVICES = "META-INF/services/";

    private PlayerModule() {}

    /** A player must be able to replace JLayer, and the starter assets are listed through their jar. */
    static boolean staysInJar(String entry) {
        return entry.matches("(META-INF/(?!versions/|services/)|javazoom/|dev/rille/starter/).*");
    }

    private static boolean belongs(String entry) {
        return !staysInJar(entry)
                && !NativeLibraries.isLibrary(entry)
                && PlayerFiles.includes(entry)
                && !NativeLibraries.isForAnotherSystem(entry)
                && !entry.matches("META-INF/.*|.*/");
    }

    /** Writes the module as a jar, with the classes that suit this version of Java. */
    static void write(Path rille, List<String> requires, Path out) throws IOException {
        try (JarFile jar = new JarFile(rille.toFile(), false, ZipFile.OPEN_READ, Runtime.version());
                ZipOutputStream module =
                        new ZipOutputStream(new java.io.BufferedOutputStream(Files.newOutputStream(out)))) {
            module.setLevel(Deflater.NO_COMPRESSION);
            module.putNextEntry(new ZipEntry("module-info.class"));
            module.write(descriptor(jar, requires));
            for (JarEntry entry : jar.versionedStream()
                    .filter(each -> belongs(each.getName()))
                    .toList()) {
                module.putNextEntry(new ZipEntry(entry.getName()));
                try (InputStream content = jar.getInputStream(entry)) {
                    content.transferTo(module);
                }
            }
        }
    }

    private static byte[] descriptor(JarFile jar, List<String> requires) throws IOException {
        ClassWriter writer = new ClassWriter(0);
        writer.visit(Opcodes.V17, Opcodes.ACC_MODULE, "module-info", null, null, null);
        ModuleVisitor module = writer.visitModule(
                NAME, Opcodes.ACC_OPEN, PlayerModule.class.getPackage().getImplementationVersion());
        requires.forEach(name -> module.visitRequire(name, 0, null));
        // Java resolves only those of its modules that export something.
        module.visitExport("dev/rille/runtime/host", 0);
        module.visitUse("org/slf4j/spi/SLF4JServiceProvider");
        for (JarEntry file : jar.stream()
                .filter(each -> each.getName().startsWith(SERVICES + "dev.rille."))
                .toList()) {
            String service = file.getName().substring(SERVICES.length()).replace('.', '/');
            String providers = new String(jar.getInputStream(file).readAllBytes(), UTF_8);
            module.visitUse(service);
            module.visitProvide(service, providers.replace('.', '/').strip().split("\\s+"));
        }
        return writer.toByteArray();
    }
}
