package dev.rille.runtime.model.internal.data;

import dev.rille.runtime.texture.internal.Image;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An image of a model's file. One that only physical shading reads may be decoded on first use. */
public final class FileImage {
    private @Nullable Supplier<@Nullable Image> decode;
    private @Nullable Image image;

    public FileImage(Image image) {
        this.image = image;
    }

    public FileImage(Supplier<@Nullable Image> decode) {
        this.decode = decode;
    }

    /** Returns null if the image is missing or damaged. */
    public @Nullable Image get() {
        if (decode != null) {
            image = decode.get();
            decode = null;
        }
        return image;
    }

    public @Nullable Image ifDecoded() {
        return image;
    }
}
