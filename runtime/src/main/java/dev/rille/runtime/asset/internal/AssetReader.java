package dev.rille.runtime.asset.internal;

import dev.rille.loader.LoadException;

/** The files that one asset is made from. */
public interface AssetReader {
    byte[] read(String path);

    /** Reports a fault that the asset survives, such as a model's missing texture. */
    void report(LoadException fault);
}
