package dev.rille.loader.desktop.internal;

import dev.rille.loader.internal.FileSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One file or folder of the disk, at a path of the game. Nothing beside it can be reached. */
final class PlacedSource implements FileSource {
    private final String place;
    private final String prefix;
    private final Path onDisk;

    PlacedSource(String place, Path onDisk) {
        this.place = place;
        this.onDisk = onDisk;
        prefix = place + "/";
    }

    @Override
    public @Nullable Found find(String path) throws IOException {
        if (path.equals(place) && Files.isRegularFile(onDisk)) {
            return new Found(place, Files.size(onDisk), onDisk, () -> Files.newInputStream(onDisk));
        }
        Found inside = path.startsWith(prefix) && Files.isDirectory(onDisk)
                ? new FolderSource(onDisk).find(path.substring(prefix.length()))
                : null;
        return inside == null
                ? null
                : new Found(prefix + inside.spelling(), inside.size(), inside.onDisk(), inside.content());
    }

    @Override
    public List<String> list(String folder) throws IOException {
        return (folder + "/").startsWith(prefix) && Files.isDirectory(onDisk)
                ? new FolderSource(onDisk).list(folder.substring(Math.min(folder.length(), prefix.length())))
                : List.of();
    }
}
