package dev.rille.runtime.desktop.internal.freetype;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.util.harfbuzz.HarfBuzz.*;

import dev.rille.runtime.text.internal.device.FontFace;
import java.nio.ByteBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.freetype.FreeType;
import org.lwjgl.util.harfbuzz.hb_feature_t;
import org.lwjgl.util.harfbuzz.hb_glyph_info_t;
import org.lwjgl.util.harfbuzz.hb_glyph_position_t;

/** Turns characters into glyphs with HarfBuzz, which knows kerning, joining and marks. */
final class HarfBuzzShaper implements AutoCloseable {
    static {
        org.lwjgl.system.Configuration.HARFBUZZ_LIBRARY_NAME.set(FreeType.getLibrary());
    }

    private final long font;
    private final long buffer = hb_buffer_create();
    private final float unitsPerEm;

    HarfBuzzShaper(ByteBuffer file, float unitsPerEm) {
        this.unitsPerEm = unitsPerEm;
        long blob = nhb_blob_create(MemoryUtil.memAddress(file), file.remaining(), HB_MEMORY_MODE_READONLY, 0, 0);
        long face = hb_face_create(blob, 0);
        font = hb_font_create(face);
        hb_face_destroy(face);
        hb_blob_destroy(blob);
    }

    void shape(String run, boolean rightToLeft, FontFace.ShapeSink sink) {
        ByteBuffer text = MemoryUtil.memUTF16(run, false);
        hb_buffer_clear_contents(buffer);
        nhb_buffer_add_utf16(buffer, MemoryUtil.memAddress(text), run.length(), 0, run.length());
        MemoryUtil.memFree(text);
        hb_buffer_set_direction(buffer, rightToLeft ? HB_DIRECTION_RTL : HB_DIRECTION_LTR);
        hb_buffer_set_language(buffer, hb_language_from_string("und"));
        hb_buffer_guess_segment_properties(buffer);
        try (MemoryStack stack = MemoryStack.stackPush()) {
            hb_feature_t.Buffer features = hb_feature_t.calloc(1, stack);
            hb_feature_from_string("-liga", features.get(0));
            hb_shape(font, buffer, features);
        }
        int count = hb_buffer_get_length(buffer);
        for (int i = 0; i < count; i++) {
            hb_glyph_info_t glyph =
                    requireNonNull(hb_buffer_get_glyph_infos(buffer)).get(i);
            hb_glyph_position_t at =
                    requireNonNull(hb_buffer_get_glyph_positions(buffer)).get(i);
            sink.take(
                    glyph.codepoint(),
                    glyph.cluster(),
                    at.x_offset() / unitsPerEm,
                    at.y_offset() / unitsPerEm,
                    at.x_advance() / unitsPerEm);
        }
    }

    @Override
    public void close() {
        hb_buffer_destroy(buffer);
        hb_font_destroy(font);
    }
}
