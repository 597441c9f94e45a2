package dev.rille.runtime.texture.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import org.joml.Vector2ic;
import org.jspecify.annotations.Nullable;

/** Reads and writes image files. Pixels are RGBA bytes, top row first. Any thread may call it. */
public interface ImageCodec {
    /**
     * An image's pixels, which the caller gives back to the back end's {@link NativeMemory}.
     *
     * @param fineGreys all 16 bits of each pixel of a grey PNG that has so many, and otherwise empty
     */
    record Decoded(int width, int height, ByteBuffer pixels, CharBuffer fineGreys) {}

    /** Reads only the header, and returns null if that makes no sense. The file lies in {@link NativeMemory}. */
    @Nullable
    Vector2ic sizeOf(ByteBuffer file);

    /**
     * Decodes a file that lies in {@link NativeMemory}, and ignores any note on its orientation.
     *
     * @throws IOException with a short reason, if the file is damaged or of an unknown format
     */
    Decoded decode(ByteBuffer file) throws IOException;

    byte[] encodePng(int width, int height, ByteBuffer pixels);
}
