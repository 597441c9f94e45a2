package dev.rille.runtime.render.internal;

import dev.rille.runtime.platform.Screenshot;
import dev.rille.runtime.texture.internal.Image;
import dev.rille.runtime.texture.internal.ImageCodec;
import java.util.Objects;

record FramePixels(Image image, ImageCodec codec) implements Screenshot {
    FramePixels {
        for (int alpha = 3; alpha < image.pixels().capacity(); alpha += 4) {
            image.pixels().put(alpha, (byte) -1);
        }
    }

    @Override
    public int width() {
        return image.width();
    }

    @Override
    public int height() {
        return image.height();
    }

    @Override
    public int rgb(int x, int y) {
        return image.pixel(Objects.checkIndex(x, width()), Objects.checkIndex(y, height())) >>> 8;
    }

    @Override
    public byte[] toPng() {
        return codec.encodePng(width(), height(), image.pixels());
    }
}
