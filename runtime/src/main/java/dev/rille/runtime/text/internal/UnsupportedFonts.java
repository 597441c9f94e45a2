package dev.rille.runtime.text.internal;

import dev.rille.loader.AssetFiles;
import dev.rille.runtime.asset.internal.FileFormat;
import dev.rille.runtime.text.Fonts;
import dev.rille.runtime.text.internal.device.UnusableFontException;
import java.nio.ByteBuffer;
import java.util.Optional;

/** Says why a font cannot be used. Text is drawn from outlines, and shaping reads OpenType tables alone. */
final class UnsupportedFonts {
    private static final String DAMAGED = "not a TTF or OTF font, or a damaged one";
    private static final String NO_BMFONT = "not a BMFont file in text, XML or binary form, or a damaged one";
    private static final int WOFF = 0x774F4646;

    private UnsupportedFonts() {}

    static boolean unpacksPastTheLimit(ByteBuffer file) {
        return file.limit() >= 20
                && file.getInt(0) == WOFF
                && Integer.toUnsignedLong(file.getInt(16)) > AssetFiles.MAX_FILE_BYTES;
    }

    static String explain(UnusableFontException refusal, String path, ByteBuffer file) {
        return switch (refusal.reason()) {
            case UNREADABLE -> named(file).orElse(Fonts.defaultSize(path) == Font.OWN_SIZE ? NO_BMFONT : DAMAGED);
            case OTHER_FORMAT ->
                named(file).orElseGet(() -> FileFormat.Kind.FONT.unsupported("a " + refusal.getMessage() + " font"));
            case ONLY_COLOR_PICTURES ->
                "this is a colour emoji font with no plain outlines, which is not supported;"
                        + " use an outline font such as Noto Emoji, or convert its pictures to PNG textures";
            case ONLY_BITMAPS -> FileFormat.Kind.FONT.unsupported("an OpenType bitmap font", "Bits'N'Picas");
            case DAMAGED -> DAMAGED;
        };
    }

    private static Optional<String> named(ByteBuffer file) {
        return FileFormat.of(file).flatMap(format -> format.refusalAs(FileFormat.Kind.FONT));
    }
}
