package dev.rille.runtime.audio.internal.codec;

/** WAV with integer or floating-point samples. The JDK's reader cannot seek backwards. */
final class WavDecoder extends Decoder {
    private static final int INTEGERS = 1;
    private static final int FLOATS = 3;
    private static final int EXTENSIBLE = 0xFFFE;

    private final long data;
    private final int width;
    private final boolean floating;

    WavDecoder(EncodedFile file, long start) {
        super(file);
        long format = chunk(start, "fmt ");
        data = chunk(start, "data");
        setFormat((int) file.littleEndian(format + 2, 2), file.littleEndian(format + 4, 4));
        long tag = file.littleEndian(format, 2);
        long encoding = tag == EXTENSIBLE ? file.littleEndian(format + 24, 2) : tag;
        width = (int) file.littleEndian(format + 12, 2) / channels;
        floating = encoding == FLOATS;
        if (floating ? width != 4 && width != 8 : encoding != INTEGERS || width < 1 || width > 4) {
            throw file.fault("a WAV file must hold plain samples of 8 to 32 bits, or floats; this has encoding "
                    + encoding + " in " + 8 * width + " bits");
        }
        // A program that writes to a pipe cannot know the length, and leaves a huge one.
        long declared = file.littleEndian(data - 4, 4);
        if (declared > file.size() - data + 8 && declared < 0x7F000000L) {
            throw file.fault("the file is cut short");
        }
        frames = Math.min(declared, file.size() - data) / (width * (long) channels);
    }

    private long chunk(long start, String name) {
        for (long at = start + 12; at + 8 <= file.size() && file.has(start + 8, "WAVE"); ) {
            if (file.has(at, name)) {
                return at + 8;
            }
            long size = file.littleEndian(at + 4, 4);
            at += 8 + size + (size & 1);
        }
        throw file.fault("not a WAV file, or a damaged one: it has no '" + name.strip() + "' chunk");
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
        if (floating) {
            return Samples.playable(width == 4 ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits));
        }
        return width == 1 ? (bits - 128) / 128f : (int) (bits << (32 - 8 * width)) / 0x1p31f;
    }
}
