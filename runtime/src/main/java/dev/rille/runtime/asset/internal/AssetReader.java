package dev.rille.runtime.asset.internal;

import dev.rille.loader.LoadException;
import dev.rille.loader.internal.SeekableFile;
import java.util.Optional;

/** The files that one asset is made from. */
public interface AssetReader {
    byte[] read(String path);

    /** The caller closes it. */
    NativeBytes readNative(String path, NativeMemory memory);

    /** Opens a file to be read in any order, if it is a file of its own on a disk. */
    default Optional<SeekableFile> onDisk(String path) {
        return Optional.empty();
    }

    /** Reports a fault that the asset survives, such as a model's missing texture. */
    void report(LoadException fault);
}
