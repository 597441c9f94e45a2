package dev.rille.runtime.model.internal.format;

import dev.rille.loader.LoadException;
import dev.rille.runtime.asset.internal.AssetReader;
import dev.rille.runtime.texture.internal.Image;
import dev.rille.runtime.texture.internal.ImageDecoder;
import dev.rille.runtime.texture.internal.ImageFormat;
import java.util.function.Supplier;

/** A model's textures. One that fails is reported and gets a stand-in, so that the model is not lost. */
final class SideImages {
    private final String model;
    private final AssetReader files;
    private final ImageDecoder decoder;

    SideImages(String model, AssetReader files, ImageDecoder decoder) {
        this.model = model;
        this.files = files;
        this.decoder = decoder;
    }

    Image decode(String name, Supplier<byte[]> bytes) {
        try {
            return decoder.decode(name, bytes.get());
        } catch (LoadException e) {
            files.report(new LoadException(model, "it needs " + e.getMessage(), e));
            return ImageFormat.checkerboard();
        }
    }
}
