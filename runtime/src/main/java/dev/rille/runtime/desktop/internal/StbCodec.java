package dev.rille.runtime.desktop.internal;

import static org.lwjgl.stb.STBImage.stbi_failure_reason;
import static org.lwjgl.stb.STBImage.stbi_info_from_memory;
import static org.lwjgl.stb.STBImage.stbi_load_from_memory;

import dev.rille.runtime.texture.internal.ImageCodec;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.ShortBuffer;
import org.joml.Vector2i;
import org.joml.Vector2ic;
import org.jspecify.annotations.Nullable;
import org.lwjgl.stb.STBIWriteCallback;
import org.lwjgl.stb.STBImage;
import org.lwjgl.stb.STBImageWrite;
import org.lwjgl.system.MemoryUtil;

/** Reads and writes images with stb. LWJGL gives stb its own allocator, so {@link LwjglMemory} can free the pixels. */
final class StbCodec implements ImageCodec {
    private static final byte PNG_FIRST_BYTE = (byte) 0x89;

    @Override
    public @Nullable Vector2ic sizeOf(ByteBuffer file) {
        int[] width = {0};
        int[] height = {0};
        return stbi_info_from_memory(file, width, height, new int[1])
                ? new Vector2i(width[0], Math.abs(height[0]))
                : null;
    }

    @Override
    public Decoded decode(ByteBuffer file) throws IOException {
        if (file.get(0) == PNG_FIRST_BYTE && STBImage.stbi_is_16_bit_from_memory(file)) {
            return decode16Bits(file);
        }
        int[] width = {0};
        int[] height = {0};
        ByteBuffer pixels = stbi_load_from_memory(file, width, height, new int[1], 4);
        if (pixels == null) {
            throw new IOException(stbi_failure_reason());
        }
        return new Decoded(width[0], height[0], pixels, CharBuffer.allocate(0));
    }

    private static Decoded decode16Bits(ByteBuffer file) throws IOException {
        int[] width = {0};
        int[] height = {0};
        ShortBuffer fine = STBImage.stbi_load_16_from_memory(file, width, height, new int[1], 4);
        if (fine == null) {
            throw new IOException(stbi_failure_reason());
        }
        try {
            CharBuffer greys = CharBuffer.allocate(isGrey(fine) ? width[0] * height[0] : 0);
            for (int i = 0; i < greys.capacity(); i++) {
                greys.put(i, (char) fine.get(4 * i));
            }
            ByteBuffer pixels = MemoryUtil.memAlloc(fine.capacity());
            for (int i = 0; i < fine.capacity(); i++) {
                pixels.put(i, (byte) (fine.get(i) >> 8));
            }
            return new Decoded(width[0], height[0], pixels, greys);
        } finally {
            STBImage.stbi_image_free(fine);
        }
    }

    private static boolean isGrey(ShortBuffer rgba) {
        for (int at = 0; at < rgba.capacity(); at += 4) {
            if (rgba.get(at) != rgba.get(at + 1) || rgba.get(at) != rgba.get(at + 2)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public byte[] encodePng(int width, int height, ByteBuffer pixels) {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ByteBuffer copy = MemoryUtil.memAlloc(pixels.capacity()).put(0, pixels, 0, pixels.capacity());
        try (STBIWriteCallback append = STBIWriteCallback.create((context, data, size) -> {
            byte[] piece = new byte[size];
            STBIWriteCallback.getData(data, size).get(piece);
            png.writeBytes(piece);
        })) {
            STBImageWrite.stbi_write_png_to_func(append, 0, width, height, 4, copy, 0);
        } finally {
            MemoryUtil.memFree(copy);
        }
        return png.toByteArray();
    }
}
