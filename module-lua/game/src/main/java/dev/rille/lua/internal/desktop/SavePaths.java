package dev.rille.lua.internal.desktop;

import static java.util.Objects.requireNonNull;

import dev.rille.loader.internal.FileNames;
import dev.rille.lua.internal.save.SaveStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds normalised paths within a folder, and follows no link out of it. */
final class SavePaths {
    private SavePaths() {}

    static Path under(Path folder, String path) throws IOException {
        Path file = folder;
        try {
            for (String name : path.split("/", -1)) {
                Path inner = file.resolve(name);
                if (Files.isSymbolicLink(inner) || !file.equals(inner.getParent())) {
                    throw SaveStore.outside(path);
                }
                file = inner;
            }
        } catch (InvalidPathException e) {
            throw new NoSuchFileException(
                    path, null, FileNames.fault(e.getInput()).orElse("Invalid argument"));
        }
        return file;
    }

    /** Refuses a new name that some system cannot have. What is stored under such a name can still be written. */
    static Path prepare(Path root, String path) throws IOException {
        Path file = under(root, path);
        Path folder = root;
        for (String name : path.split("/", -1)) {
            Optional<String> fault = FileNames.fault(name);
            if (fault.isPresent() && !lists(folder, name)) {
                throw new IOException(fault.get());
            }
            folder = folder.resolve(name);
        }
        Files.createDirectories(requireNonNull(file.getParent()));
        return file;
    }

    /** Asking for the name itself would not do: on Windows, NUL exists in every folder. */
    private static boolean lists(Path folder, String name) throws IOException {
        if (!Files.isDirectory(folder)) {
            return false;
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.anyMatch(entry -> name.equals(String.valueOf(entry.getFileName())));
        }
    }
}
