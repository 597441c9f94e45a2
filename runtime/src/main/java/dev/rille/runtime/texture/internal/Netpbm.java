package dev.rille.runtime.texture.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** PGM and PPM files state the value of white, and stb_image reads them right only if it is 255. */
final class Netpbm {
    private static final int LONGEST_HEADER = 1024;
    private static final Pattern HEADER = Pattern.compile("P[56](?:(?:\\s|#[^\r\n]*+){1,64}+(\\d{1,5})){3}\\s");

    private Netpbm() {}

    /** Rewrites such a file in place with samples from 0 to 255. Any other file is left alone. */
    static void scaleToBytes(ByteBuffer file) {
        Matcher header = HEADER.matcher(ISO_8859_1.decode(file.slice(0, Math.min(file.limit(), LONGEST_HEADER))));
        int white = header.lookingAt() ? Integer.parseInt(header.group(1)) : 0;
        if (white == 0 || white == 255) {
            return;
        }
        boolean wide = white > 255;
        int start = header.end();
        for (int i = 0; i < (file.limit() - start) / (wide ? 2 : 1); i++) {
            int sample = wide ? file.getChar(start + 2 * i) : file.get(start + i) & 255;
            file.put(start + i, (byte) ((255 * sample + white / 2) / white));
        }
        if (wide) {
            file.put(header.start(1), ("0".repeat(header.group(1).length() - 3) + "255").getBytes(ISO_8859_1));
        }
    }
}
