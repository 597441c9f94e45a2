package dev.rille.runtime.model.internal.format;

import dev.rille.loader.LoadException;
import dev.rille.runtime.asset.internal.AssetReader;
import dev.rille.runtime.model.internal.data.FileImage;
import dev.rille.runtime.texture.internal.Image;
import dev.rille.runtime.texture.internal.ImageDecoder;
import dev.rille.runtime.texture.internal.ImageFormat;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A model's textures. One that fails is reported, and the model is not lost. */
final class SideImages {
    private final String model;
    private final AssetReader files;
    private final ImageDecoder decoder;
    private final boolean decodesMapsNow;
    private final Consumer<LoadException> reportLater;

    /** Unless the maps of physical shading are decoded now, they wait for their first use, which may never come. */
    SideImages(
            String model,
            AssetReader files,
            ImageDecoder decoder,
            boolean decodesMapsNow,
            Consumer<LoadException> reportLater) {
        this.reportLater = reportLater;
        this.model = model;
        this.files = files;
        this.decoder = decoder;
        this.decodesMapsNow = decodesMapsNow;
    }

    /** An image of colours, or a checkerboard. */
    FileImage decode(String name, Supplier<byte[]> bytes) {
        try {
            return new FileImage(decoder.decode(name, bytes.get()));
        } catch (LoadException e) {
            files.report(needed(model, e));
            return new FileImage(ImageFormat.checkerboard());
        }
    }

    /** A map of physical shading. A material does without one that fails. */
    FileImage decodeMap(String name, Supplier<byte[]> bytes) {
        try {
            byte[] file = bytes.get();
            return decodesMapsNow
                    ? new FileImage(decoder.decode(name, file))
                    : later(model, decoder, reportLater, name, file);
        } catch (LoadException e) {
            return failedMap(e);
        }
    }

    /** It is static, so that the image keeps nothing of the reading alive. */
    private static FileImage later(
            String model, ImageDecoder decoder, Consumer<LoadException> report, String name, byte[] file) {
        return new FileImage(() -> {
            try {
                return decoder.decode(name, file);
            } catch (LoadException e) {
                report.accept(needed(model, e));
                return null;
            }
        });
    }

    FileImage failedMap(LoadException cause) {
        LoadException fault = needed(model, cause);
        Consumer<LoadException> report = decodesMapsNow ? files::report : reportLater;
        return makeMap(() -> {
            report.accept(fault);
            return null;
        });
    }

    /** A map that is made now or on its first use, as all maps are. */
    FileImage makeMap(Supplier<@Nullable Image> derive) {
        FileImage map = new FileImage(derive);
        if (decodesMapsNow) {
            map.get();
        }
        return map;
    }

    private static LoadException needed(String model, LoadException cause) {
        return new LoadException(model, "it needs " + cause.getMessage(), cause);
    }
}
