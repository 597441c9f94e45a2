package dev.rille.runtime.model.internal.format;

import dev.rille.loader.LoadException;
import dev.rille.runtime.asset.internal.AssetReader;
import dev.rille.runtime.texture.internal.Image;
import dev.rille.runtime.texture.internal.ImageFormat;
import java.util.function.Supplier;

/** A model's textures. One that fails is reported and gets a stand-in, so that the model is not lost. */
final class SideImages {
    private SideImages() {}

    static Image decode(String model, String name, AssetReader files, Supplier<byte[]> bytes) {
        try {
            return ImageFormat.decode(name, bytes.get());
        } catch (LoadException e) {
            files.report(new LoadException(model, "it needs " + e.getMessage(), e));
            return new ImageFormat().standIn();
        }
    }
}
