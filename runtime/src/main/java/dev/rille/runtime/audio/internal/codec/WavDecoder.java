package dev.rille.runtime.audio.internal.codec;

/** WAV whose samples each stand alone: integers, floats, A-law or mu-law. The JDK's reader cannot seek backwards. */
final class WavDecoder extends Decoder {
    private final long data;
    private final int width;
    private final int encoding;

    WavDecoder(EncodedFile file, WavHeader header) {
        super(file);
        setFormat(header.channels, header.rate);
        data = header.data;
        encoding = header.encoding;
        boolean logarithmic = encoding == WavHeader.A_LAW || encoding == WavHeader.MU_LAW;
        width = logarithmic ? 1 : header.blockBytes / channels;
        if (width == 0) {
            throw file.fault("the WAV header is damaged: its samples have no size");
        }
        boolean floating = encoding == WavHeader.FLOATS;
        if (floating ? width != 4 && width != 8 : width > 4) {
            throw file.unsupported("a WAV file in " + 8 * width + "-bit " + (floating ? "float" : "integer") + " PCM");
        }
        frames = header.dataBytes / (width * (long) channels);
    }

    @Override
    int decode(long first, int count, float[] stereo, int offset) {
        long at = data + first * width * channels;
        for (int i = 0; i < count; i++, at += (long) width * channels) {
            float left = sample(at);
            stereo[offset + 2 * i] = left;
            stereo[offset + 2 * i + 1] = channels == 1 ? left : sample(at + width);
        }
        return file.at(at - 1) < 0 ? 0 : count;
    }

    private float sample(long at) {
        long bits = file.littleEndian(at, width);
        return switch (encoding) {
            case WavHeader.FLOATS ->
                Samples.playable(width == 4 ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits));
            case WavHeader.A_LAW -> expandALaw((int) bits ^ 0x55) / 32768f;
            case WavHeader.MU_LAW -> expandMuLaw((int) bits ^ 0xFF) / 32768f;
            default -> width == 1 ? (bits - 128) / 128f : (int) (bits << (32 - 8 * width)) / 0x1p31f;
        };
    }

    /** Both laws of G.711 have a sign, three bits of exponent and four of mantissa. */
    private static int expandALaw(int code) {
        int exponent = (code >> 4) & 7;
        int mantissa = 16 * (code & 15) + 8;
        int size = exponent == 0 ? mantissa : (256 + mantissa) << (exponent - 1);
        return code < 128 ? -size : size;
    }

    private static int expandMuLaw(int code) {
        int size = ((8 * (code & 15) + 132) << ((code >> 4) & 7)) - 132;
        return code < 128 ? size : -size;
    }
}
