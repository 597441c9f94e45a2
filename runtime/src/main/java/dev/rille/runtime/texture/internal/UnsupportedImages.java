package dev.rille.runtime.texture.internal;

import dev.rille.runtime.asset.internal.FileFormat;
import java.nio.ByteBuffer;
import java.util.Optional;

/** Names the valid images that stb_image refuses or misreads. */
final class UnsupportedImages {
    private static final int PSD = 0x38425053;
    private static final int JPEG_START = 0xFFD8;

    private UnsupportedImages() {}

    /** The reason to refuse a file that stb_image would decode to the wrong pixels. */
    static Optional<String> misread(ByteBuffer file) {
        // stb_image takes the first index for a number of bytes to skip.
        boolean isMappedTga = file.limit() > 18 && file.get(1) == 1 && (file.get(2) & ~8) == 1;
        if (isMappedTga && file.getShort(3) != 0 && (file.get(16) == 8 || file.get(16) == 16)) {
            return Optional.of(FileFormat.Kind.IMAGE.unsupported("a TGA image whose colour map does not start at 0"));
        }
        return isDeepCompressedPsd(file)
                ? Optional.of(FileFormat.Kind.IMAGE.unsupported("a compressed 16-bit Photoshop PSD image"))
                : Optional.empty();
    }

    /** Why stb_image refused a file. It is empty if the file is damaged. */
    static Optional<String> refused(ByteBuffer file) {
        return jpegProcess(file)
                .map(FileFormat.Kind.IMAGE::unsupported)
                .or(
                        () -> FileFormat.of(file)
                                .map(format -> format.refusalAs(FileFormat.Kind.IMAGE))
                                .orElse(
                                        Optional.of(
                                                "not an image in a known format; PNG, JPEG, BMP, TGA, GIF and Aseprite files are supported")));
    }

    private static boolean isDeepCompressedPsd(ByteBuffer file) {
        if (file.limit() < 26 || file.getInt(0) != PSD || file.getChar(22) != 16) {
            return false;
        }
        long at = 26;
        for (int section = 0; section < 3 && at + 4 <= file.limit(); section++) {
            at += 4 + Integer.toUnsignedLong(file.getInt((int) at));
        }
        return at + 2 <= file.limit() && file.getChar((int) at) != 0;
    }

    /** The marker that starts a JPEG's frame says how it is coded. */
    private static Optional<String> jpegProcess(ByteBuffer file) {
        for (int at = 2;
                at + 10 <= file.limit() && file.getChar(0) == JPEG_START && file.get(at) == -1;
                at += 2 + file.getChar(at + 2)) {
            int marker = file.get(at + 1) & 255;
            // C4, C8 and CC are tables and extensions.
            if (marker >> 4 == 0xC && (marker == 0xC0 || (marker & 3) != 0)) {
                return jpegFrame(marker, file.get(at + 4), file.getChar(at + 5));
            }
        }
        return Optional.empty();
    }

    private static Optional<String> jpegFrame(int marker, int precision, int height) {
        if ((marker & 8) != 0) {
            return Optional.of("a JPEG image with arithmetic coding");
        }
        if ((marker & 4) != 0) {
            return Optional.of("a hierarchical JPEG image");
        }
        if ((marker & 3) == 3) {
            return Optional.of("a lossless JPEG image");
        }
        if (precision == 12) {
            return Optional.of("a 12-bit JPEG image");
        }
        return height == 0 ? Optional.of("a JPEG image with no height in its header") : Optional.empty();
    }
}
