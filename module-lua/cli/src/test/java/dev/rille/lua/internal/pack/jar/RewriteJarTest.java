package dev.rille.lua.internal.pack.jar;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.joml.Vector2f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RewriteJarTest {
    @TempDir
    Path folder;

    private static String fileOf(Class<?> type) {
        return type.getName().replace('.', '/') + ".class";
    }

    private static byte[] read(ClassLoader loader, Class<?> type) throws IOException {
        try (InputStream file = loader.getResourceAsStream(fileOf(type))) {
            return file.readAllBytes();
        }
    }

    private URLClassLoader rewritten(Class<?>... types) throws IOException {
        Path jar = folder.resolve("a.jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (Class<?> type : types) {
                zip.putNextEntry(new ZipEntry(fileOf(type)));
                zip.write(read(type.getClassLoader(), type));
            }
        }
        RewriteJar.main(new String[] {jar.toString()});
        return new URLClassLoader(new URL[] {jar.toUri().toURL()}, null);
    }

    @Test
    void lambdasAndRecordsBehaveAsJavasOwn() throws Exception {
        try (URLClassLoader loader = rewritten(Samples.class.getNestMembers())) {
            Supplier<?> samples = (Supplier<?>)
                    loader.loadClass(Samples.class.getName()).getConstructor().newInstance();
            assertThat(samples.get()).isEqualTo(new Samples().get());
            assertThat(new String(read(loader, Samples.class), ISO_8859_1)).doesNotContain("LambdaMetafactory");
        }
    }

    @Test
    void anOldClassGetsTheFormatOfJava6() throws Exception {
        try (URLClassLoader loader = rewritten(Vector2f.class)) {
            assertThat(read(loader, Vector2f.class)[7]).isEqualTo((byte) 50);
            assertThat(new String(read(loader, Vector2f.class), ISO_8859_1)).contains("StackMapTable");
        }
    }
}
