package dev.rille.lua.internal.desktop;

import static java.util.Objects.requireNonNull;

import dev.rille.loader.desktop.internal.PartFile;
import dev.rille.loader.internal.FileNames;
import dev.rille.lua.internal.save.SaveStore;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
        return withParent(file);
    }

    static Path withParent(Path file) throws IOException {
        Files.createDirectories(requireNonNull(file.getParent()));
        return file;
    }

    /** A change to a path may make the folders that lead to it. Returns the first of those, or else the path itself. */
    static String reachOfChange(Path folder, String path) {
        int end = path.indexOf('/');
        while (end >= 0 && Files.isDirectory(folder.resolve(path.substring(0, end)), LinkOption.NOFOLLOW_LINKS)) {
            end = path.indexOf('/', end + 1);
        }
        return end < 0 ? path : path.substring(0, end);
    }

    /** The paths of the file or the folder at a path, and of all that is in it. */
    static List<String> tree(Path folder, String path) throws IOException {
        List<String> paths = new ArrayList<>();
        if (isPlain(folder.resolve(path))) {
            paths.add(path);
        }
        for (int i = 0; i < paths.size(); i++) {
            String parent = paths.get(i);
            names(folder.resolve(parent)).forEach(name -> paths.add(parent + "/" + name));
        }
        return paths;
    }

    /** The files and folders in a folder, if it is one. Links and unfinished files are left out. */
    static List<String> names(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> isPlain(entry) && !PartFile.isPart(entry))
                    .map(entry -> String.valueOf(entry.getFileName()))
                    .toList();
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private static boolean isPlain(Path entry) {
        return Files.isRegularFile(entry, LinkOption.NOFOLLOW_LINKS)
                || Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS);
    }

    /** Asking for the name itself would not do: on Windows, NUL exists in every folder. */
    private static boolean lists(Path folder, String name) throws IOException {
        return names(folder).contains(name);
    }
}
