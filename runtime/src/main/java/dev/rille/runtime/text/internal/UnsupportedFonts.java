package dev.rille.runtime.text.internal;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.util.freetype.FreeType.*;

import dev.rille.loader.AssetFiles;
import dev.rille.runtime.asset.internal.FileFormat;
import java.nio.ByteBuffer;
import java.util.Optional;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.util.freetype.FT_Face;

/** Says why a font cannot be used. Text is drawn from outlines, and HarfBuzz reads OpenType tables alone. */
final class UnsupportedFonts {
    private static final String DAMAGED = "not a TTF or OTF font, or a damaged one";
    private static final int WOFF = 0x774F4646;
    private static final int CHARACTERS_TRIED = 256;

    private UnsupportedFonts() {}

    static boolean unpacksPastTheLimit(ByteBuffer file) {
        return file.limit() >= 20
                && file.getInt(0) == WOFF
                && Integer.toUnsignedLong(file.getInt(16)) > AssetFiles.MAX_FILE_BYTES;
    }

    /** For a file that FreeType could not open. */
    static String unopened(ByteBuffer file) {
        return named(file).orElse(DAMAGED);
    }

    private static Optional<String> named(ByteBuffer file) {
        return FileFormat.of(file).flatMap(format -> format.refusalAs(FileFormat.Kind.FONT));
    }

    /** For an open face. It is empty if the face can be used. */
    static Optional<String> refusal(FT_Face face, ByteBuffer file) {
        if (!FT_IS_SFNT(face)) {
            return named(file)
                    .or(() -> Optional.of(FileFormat.Kind.FONT.unsupported("a " + FT_Get_Font_Format(face) + " font")));
        }
        if (FT_HAS_COLOR(face) && (!FT_IS_SCALABLE(face) || isMostlyBlank(face))) {
            return Optional.of("this is a colour emoji font with no plain outlines, which is not supported;"
                    + " use an outline font such as Noto Emoji, or convert its pictures to PNG textures");
        }
        if (!FT_IS_SCALABLE(face) && FT_HAS_FIXED_SIZES(face)) {
            return Optional.of(FileFormat.Kind.FONT.unsupported("an OpenType bitmap font", "Bits'N'Picas"));
        }
        return FT_IS_SCALABLE(face) && face.ascender() > face.descender() && face.units_per_EM() > 0
                ? Optional.empty()
                : Optional.of(DAMAGED);
    }

    /** A font of coloured layers or SVG pictures may leave the characters' own outlines empty. */
    private static boolean isMostlyBlank(FT_Face face) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            java.nio.IntBuffer glyph = stack.callocInt(1);
            long character = FT_Get_First_Char(face, glyph);
            int tried = 0;
            int blank = 0;
            for (; glyph.get(0) != 0 && tried < CHARACTERS_TRIED; tried++) {
                boolean loaded = FT_Load_Glyph(face, glyph.get(0), FT_LOAD_NO_SCALE) == 0;
                blank += loaded && requireNonNull(face.glyph()).metrics().width() > 0 ? 0 : 1;
                character = FT_Get_Next_Char(face, character, glyph);
            }
            return 2 * blank > tried;
        }
    }
}
