package dev.rille.loader.desktop.internal;

import dev.rille.loader.internal.FileSource;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Class-path resources under a prefix. A class loader cannot list them, so names must match exactly. */
final class ClasspathSource implements FileSource {
    private final ClassLoader classes;
    private final String prefix;

    ClasspathSource(ClassLoader classes, String prefix) {
        this.classes = classes;
        this.prefix = prefix.isEmpty() ? "" : prefix + "/";
    }

    @Override
    public @Nullable Found find(String path) throws IOException {
        URL resource = classes.getResource(prefix + path);
        if (resource == null || isFolder(resource)) {
            return null;
        }
        return new Found(path, -1, null, resource::openStream);
    }

    @Override
    public boolean isFolder(String path) throws IOException {
        URL resource = classes.getResource(prefix + path);
        return resource != null && isFolder(resource);
    }

    private static boolean isFolder(URL resource) throws IOException {
        if (resource.openConnection() instanceof JarURLConnection jar) {
            return jar.getJarEntry().isDirectory();
        }
        try {
            return resource.getProtocol().equals("file") && Files.isDirectory(Path.of(resource.toURI()));
        } catch (URISyntaxException e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
