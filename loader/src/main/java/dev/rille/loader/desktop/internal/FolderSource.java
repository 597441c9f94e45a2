package dev.rille.loader.desktop.internal;

import dev.rille.loader.LoadException;
import dev.rille.loader.internal.FileNames;
import dev.rille.loader.internal.FileSource;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A folder, whose names match in the same way on every file system. */
public final class FolderSource implements FileSource {
    private final Path root;

    public FolderSource(Path folder) {
        try {
            root = folder.toRealPath();
        } catch (IOException e) {
            throw new LoadException(folder.toString(), LoadException.describe(e), e);
        }
        if (!Files.isDirectory(root)) {
            throw new LoadException(folder.toString(), "not a folder");
        }
    }

    @Override
    public @Nullable Found find(String path) throws IOException {
        Path file = locate(path);
        if (file == null || !Files.isRegularFile(file)) {
            return null;
        }
        Path real = file.toRealPath();
        if (!real.startsWith(root)) {
            throw new IOException("a link leads outside the game's folder");
        }
        String spelling = root.relativize(file.toRealPath(LinkOption.NOFOLLOW_LINKS))
                .toString()
                .replace(File.separatorChar, '/');
        return new Found(spelling, Files.size(real), file, () -> Files.newInputStream(real));
    }

    @Override
    public List<String> list(String folder) throws IOException {
        Path found = locateFolder(folder);
        if (found == null) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(found)) {
            return entries.map(entry -> entry.getFileName() + (Files.isDirectory(entry) ? "/" : ""))
                    .toList();
        }
    }

    @Override
    public boolean isFolder(String path) throws IOException {
        return locateFolder(path) != null;
    }

    private @Nullable Path locateFolder(String path) throws IOException {
        Path found = path.isEmpty() ? root : locate(path);
        return found != null && Files.isDirectory(found) && found.toRealPath().startsWith(root) ? found : null;
    }

    private @Nullable Path locate(String path) throws IOException {
        Path current = root;
        for (String name : path.split("/", -1)) {
            current = child(current, name);
            if (current == null) {
                return null;
            }
        }
        return current;
    }

    private static @Nullable Path child(Path folder, String name) throws IOException {
        try {
            Path exact = folder.resolve(name);
            // On Windows a name such as "C:" resolves to another root.
            if (folder.equals(exact.getParent()) && Files.exists(exact)) {
                return exact;
            }
        } catch (InvalidPathException e) {
            throw new IOException("this system cannot name such a file (is the locale UTF-8?)", e);
        }
        if (!Files.isDirectory(folder)) {
            return null;
        }
        String wanted = FileNames.fold(name);
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry ->
                            FileNames.fold(entry.getFileName().toString()).equals(wanted))
                    .min(Comparator.naturalOrder())
                    .orElse(null);
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
