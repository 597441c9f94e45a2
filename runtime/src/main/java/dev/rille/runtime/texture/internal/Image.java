package dev.rille.runtime.texture.internal;

import dev.rille.runtime.texture.TextureFilter;

/** Pixels as RGBA bytes, top row first, with alpha not premultiplied. */
public final class Image {
    private final int width;
    private final int height;
    private final byte[] pixels;
    private TextureFilter filter = TextureFilter.POINT;

    public Image(int width, int height, byte[] pixels) {
        this.width = width;
        this.height = height;
        this.pixels = pixels;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public byte[] pixels() {
        return pixels;
    }

    public TextureFilter filter() {
        return filter;
    }

    public void setFilter(TextureFilter filter) {
        this.filter = filter;
    }
}
