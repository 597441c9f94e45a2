package dev.rille.runtime.texture.internal;

/** Reads canvases with straight alpha, as the commands so far leave them. */
public interface CanvasReader {
    /** Returns {@code 0xRRGGBBAA}. */
    int pixel(Image canvas, int x, int y);

    /** Returns RGBA bytes, top row first. */
    byte[] pixels(Image canvas);
}
