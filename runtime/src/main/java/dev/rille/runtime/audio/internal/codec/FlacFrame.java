package dev.rille.runtime.audio.internal.codec;

import java.util.Arrays;

/** One frame of FLAC, as RFC 9639 describes it. */
final class FlacFrame {
    private static final int LEFT_SIDE = 8;
    private static final int SIDE_RIGHT = 9;
    private static final int MID_SIDE = 10;
    private static final long[][] FIXED_PREDICTORS = {{}, {1}, {2, -1}, {3, -3, 1}, {4, -6, 4, -1}};

    final long[][] samples = {{}, {}};
    long first;
    /** 0 unless the last read succeeded. */
    int count;

    long end;

    private final FlacBits bits;
    private final int channels;
    private final int depth;
    private final int usualLength;
    private int length;
    private int assignment;

    FlacFrame(EncodedFile file, int channels, int depth, int usualLength) {
        bits = new FlacBits(file);
        this.channels = channels;
        this.depth = depth;
        this.usualLength = usualLength;
    }

    boolean readHeader(long at) {
        count = 0;
        bits.start(at);
        if (bits.unsigned(15) != 0x7FFC) {
            return false;
        }
        boolean countsSamples = bits.unsigned(1) == 1;
        int lengthCode = (int) bits.unsigned(4);
        int rateCode = (int) bits.unsigned(4);
        assignment = (int) bits.unsigned(8) >> 4;
        long number = bits.unsigned(8);
        int leadingOnes = Integer.numberOfLeadingZeros(~((int) number << 24));
        number &= 127 >> leadingOnes;
        for (int i = 1; i < leadingOnes; i++) {
            number = number << 6 | (bits.unsigned(8) & 63);
        }
        first = countsSamples ? number : number * usualLength;
        length = switch (lengthCode) {
            case 0 -> 0;
            case 1 -> 192;
            case 2, 3, 4, 5 -> 144 << lengthCode;
            case 6, 7 -> (int) bits.unsigned(8 * (lengthCode - 5)) + 1;
            default -> 1 << lengthCode;
        };
        bits.unsigned(rateCode == 12 ? 8 : rateCode == 13 || rateCode == 14 ? 16 : 0);
        bits.unsigned(8);
        boolean fits =
                assignment == channels - 1 || (channels == 2 && assignment >= LEFT_SIDE && assignment <= MID_SIDE);
        return fits && length > 0 && bits.isHeaderIntact(at);
    }

    boolean read(long at) {
        if (!readHeader(at)) {
            return false;
        }
        int side = assignment == SIDE_RIGHT ? 0 : assignment >= LEFT_SIDE ? 1 : -1;
        for (int channel = 0; channel < channels; channel++) {
            samples[channel] = samples[channel].length < length ? new long[length] : samples[channel];
            if (!readSubframe(samples[channel], channel == side ? depth + 1 : depth)) {
                return false;
            }
        }
        if (!bits.isFrameIntact()) {
            return false;
        }
        for (int i = 0; side >= 0 && i < length; i++) {
            long difference = samples[side][i];
            long other = samples[1 - side][i];
            samples[0][i] = switch (assignment) {
                case LEFT_SIDE -> other;
                case SIDE_RIGHT -> other + difference;
                default -> ((other << 1 | (difference & 1)) + difference) >> 1;
            };
            samples[1][i] = samples[0][i] - difference;
        }
        end = bits.position();
        count = length;
        return true;
    }

    private boolean readSubframe(long[] out, int fullDepth) {
        int type = (int) bits.unsigned(7);
        int wasted = bits.unsigned(1) == 0 ? 0 : bits.zeros() + 1;
        int size = fullDepth - wasted;
        boolean fixed = type >= 8 && type <= 12;
        int plain = type == 0 ? 1 : type == 1 ? length : fixed ? type - 8 : type - 31;
        if (size < 1 || plain < 0 || plain > length || type > 63 || type == 31) {
            return false;
        }
        for (int i = 0; i < plain; i++) {
            out[i] = bits.signed(size);
        }
        if (type == 0) {
            Arrays.fill(out, 1, length, out[0]);
        } else if (type > 1 && !readPredicted(out, plain, fixed)) {
            return false;
        }
        for (int i = 0; wasted > 0 && i < length; i++) {
            out[i] <<= wasted;
        }
        return true;
    }

    private boolean readPredicted(long[] out, int order, boolean fixed) {
        long[] weights = fixed ? FIXED_PREDICTORS[order] : new long[order];
        int shift = 0;
        if (!fixed) {
            int precision = (int) bits.unsigned(4) + 1;
            shift = (int) bits.signed(5);
            Arrays.setAll(weights, i -> bits.signed(precision));
        }
        if (!readResidual(out, order)) {
            return false;
        }
        for (int i = order; i < length; i++) {
            long sum = 0;
            for (int back = 0; back < order; back++) {
                sum += weights[back] * out[i - 1 - back];
            }
            out[i] += sum >> shift;
        }
        return true;
    }

    private boolean readResidual(long[] out, int order) {
        int parameterBits = 4 + (int) bits.unsigned(2);
        int partitions = 1 << bits.unsigned(4);
        if (parameterBits > 5 || length % partitions != 0 || length / partitions < order) {
            return false;
        }
        for (int partition = 1, i = order; partition <= partitions; partition++) {
            int parameter = (int) bits.unsigned(parameterBits);
            int plainSize = parameter == (1 << parameterBits) - 1 ? (int) bits.unsigned(5) : -1;
            for (; i < partition * (length / partitions); i++) {
                if (plainSize >= 0) {
                    out[i] = bits.signed(plainSize);
                } else {
                    long folded = (long) bits.zeros() << parameter | bits.unsigned(parameter);
                    out[i] = (folded >> 1) ^ -(folded & 1);
                }
            }
        }
        return true;
    }
}
