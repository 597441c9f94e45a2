package dev.rille.runtime.asset.internal;

import dev.rille.loader.LoadException;
import java.nio.file.Path;
import java.util.Optional;

/** The files that one asset is made from. */
public interface AssetReader {
    byte[] read(String path);

    /** The caller closes it. */
    NativeBytes readNative(String path, NativeMemory memory);

    /** Where a file lies, if it is a file of its own on a disk. */
    default Optional<Path> onDisk(String path) {
        return Optional.empty();
    }

    /** Reports a fault that the asset survives, such as a model's missing texture. */
    void report(LoadException fault);
}
