package dev.rille.loader;

import dev.rille.loader.internal.FileSource;
import dev.rille.loader.internal.LoaderBackend;
import java.nio.file.Path;
import java.util.function.Function;

/** A tree of files that a game can read. It holds nothing open until an {@link AssetFiles} uses it. */
public final class Mount {
    private final Function<LoaderBackend, FileSource> opener;

    private Mount(Function<LoaderBackend, FileSource> opener) {
        this.opener = opener;
    }

    /** A folder on disk. Links that lead out of it are refused. */
    public static Mount folder(Path folder) {
        return new Mount(backend -> backend.openFolder(folder));
    }

    /** One file or folder on disk, which the game finds at this path. It need not exist yet, and no folder lists it. */
    public static Mount at(String path, Path fileOrFolder) {
        return new Mount(backend -> backend.openAt(AssetPaths.normalize(path), fileOrFolder));
    }

    /** A zip file. When all of it lies in one top folder, the files are also found without that folder. */
    public static Mount zip(Path zip) {
        return new Mount(backend -> backend.openZip(zip, ""));
    }

    /** One folder of a zip or a jar. */
    public static Mount zip(Path zip, String folder) {
        return new Mount(backend -> backend.openZip(zip, AssetPaths.normalize(folder) + "/"));
    }

    /** The resources of a class loader under {@code prefix}, such as {@code com/example/game}. */
    public static Mount classpath(ClassLoader classes, String prefix) {
        return new Mount(backend -> backend.openClasspath(classes, AssetPaths.normalize(prefix)));
    }

    FileSource open(LoaderBackend backend) {
        return opener.apply(backend);
    }
}
