package dev.rille.runtime.text.internal;

import static java.util.Objects.requireNonNull;

import dev.rille.runtime.asset.internal.AssetFormat;
import dev.rille.runtime.asset.internal.AssetReader;
import dev.rille.runtime.text.internal.bitmap.BmFontReader;
import dev.rille.runtime.text.internal.device.FontEngine;
import dev.rille.runtime.texture.internal.ImageDecoder;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

final class TypefaceFormat implements AssetFormat<Typeface> {
    private static final String DEFAULT_FONT = "com/formdev/flatlaf/fonts/roboto/Roboto-Regular.ttf";

    private final FontEngine engine;
    private final ImageDecoder images;

    TypefaceFormat(FontEngine engine, ImageDecoder images) {
        this.engine = engine;
        this.images = images;
    }

    @Override
    public Typeface decode(String path, AssetReader files) {
        byte[] file = files.read(path);
        return BmFontReader.matches(file)
                ? new BitmapTypeface(new BmFontReader(path, files, images).read(file))
                : OutlineTypeface.open(engine, path, file);
    }

    @Override
    public Typeface standIn() {
        // On the module path, a class finds only its own jar's resources.
        ClassLoader jars = TypefaceFormat.class.getClassLoader();
        try (InputStream in = requireNonNull(jars.getResourceAsStream(DEFAULT_FONT), DEFAULT_FONT)) {
            return OutlineTypeface.open(engine, DEFAULT_FONT, in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void dispose(Typeface typeface) {
        typeface.close();
    }
}
