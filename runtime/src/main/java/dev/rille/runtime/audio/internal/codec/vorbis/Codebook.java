package dev.rille.runtime.audio.internal.codec.vorbis;

import java.util.Arrays;

/** A Huffman code, whose entries may stand for vectors. */
final class Codebook {
    private static final int SYNC = 0x564342;
    private static final int FAST_BITS = 10;
    private static final int LENGTH_BITS = 6;

    final int dimensions;

    /** The entries' vectors in a row. It is empty if they have none. */
    final float[] vectors;

    /** The numbers that it holds, as a measure of its memory. */
    final int size;

    /** For the next bits, an entry and the length of its word, or 0 if the word is longer. */
    private final int[] fast = new int[1 << FAST_BITS];

    /** Each longer word from its top bit down, above its entry and its length, in order. */
    private final long[] slow;

    Codebook(Bits bits, int sizeLeft) {
        Bits.require(bits.read(24) == SYNC, "a codebook is out of place");
        dimensions = bits.read(16);
        int entries = bits.read(24);
        Bits.require(dimensions > 0 && (long) entries * dimensions <= sizeLeft, "its codebooks have an absurd size");
        size = entries * dimensions;
        slow = assignWords(bits.flag() ? orderedLengths(bits, entries) : lengths(bits, entries));
        vectors = readVectors(bits, entries);
    }

    private static int[] lengths(Bits bits, int entries) {
        boolean sparse = bits.flag();
        int[] lengths = new int[entries];
        for (int entry = 0; entry < entries; entry++) {
            lengths[entry] = !sparse || bits.flag() ? bits.read(5) + 1 : 0;
        }
        return lengths;
    }

    private static int[] orderedLengths(Bits bits, int entries) {
        int[] lengths = new int[entries];
        for (int entry = 0, length = bits.read(5) + 1; entry < entries; length++) {
            int end = entry + bits.read(Bits.width(entries - entry));
            Bits.require(end <= entries && length <= Integer.SIZE, "a codebook's lengths do not add up");
            Arrays.fill(lengths, entry, end, length);
            entry = end;
        }
        return lengths;
    }

    /** Each entry takes the lowest word of its length that is free. */
    private long[] assignWords(int[] lengths) {
        long[] free = new long[Integer.SIZE + 1];
        Arrays.fill(free, 1, free.length, -1);
        long[] longer = new long[lengths.length];
        int count = 0;
        int used = 0;
        for (int entry = 0; entry < lengths.length; entry++) {
            int length = lengths[entry];
            if (length > 0) {
                int word = takeWord(free, length);
                int found = entry << LENGTH_BITS | length;
                used++;
                if (length > FAST_BITS) {
                    longer[count++] = Integer.toUnsignedLong(word) << 31 | found;
                }
                for (int next = Integer.reverse(word); length <= FAST_BITS && next < fast.length; next += 1 << length) {
                    fast[next] = found;
                }
            }
        }
        // A code of one word takes any bits for it.
        if (used == 1) {
            Arrays.fill(fast, fast[0]);
        }
        Arrays.sort(longer, 0, count);
        return Arrays.copyOf(longer, count);
    }

    /** At each depth of the tree at most one branch is free. */
    private static int takeWord(long[] free, int length) {
        int depth = length;
        while (depth >= 0 && free[depth] < 0) {
            depth--;
        }
        Bits.require(depth >= 0, "a codebook has too many words");
        long word = free[depth];
        free[depth] = -1;
        for (int below = depth + 1; below <= length; below++) {
            free[below] = word + (1L << (Integer.SIZE - below));
        }
        return (int) word;
    }

    private float[] readVectors(Bits bits, int entries) {
        int kind = bits.read(4);
        Bits.require(kind <= 2, "a codebook is of an unknown kind");
        if (kind == 0 || entries == 0) {
            return new float[0];
        }
        float minimum = unpack(bits.read(32));
        float delta = unpack(bits.read(32));
        int width = bits.read(4) + 1;
        boolean addsUp = bits.flag();
        int[] steps = new int[kind == 1 ? (int) (Math.pow(entries, 1.0 / dimensions) + 1e-9) : size];
        Arrays.setAll(steps, i -> bits.read(width));
        float[] all = new float[size];
        for (int entry = 0; entry < entries; entry++) {
            float last = 0;
            for (int at = entry * dimensions, digits = entry;
                    at < (entry + 1) * dimensions;
                    at++, digits /= steps.length) {
                all[at] = steps[kind == 1 ? digits % steps.length : at] * delta + minimum + last;
                last = addsUp ? all[at] : 0;
            }
        }
        return all;
    }

    private static float unpack(int packed) {
        return Math.scalb((float) (packed & 0x1FFFFF) * (packed < 0 ? -1 : 1), ((packed >> 21) & 0x3FF) - 788);
    }

    /** Returns the next entry, or -1 at the end of the packet. */
    int read(Bits bits) {
        int next = bits.peek();
        int found = fast[next & (fast.length - 1)];
        if (found == 0) {
            int after =
                    -Arrays.binarySearch(slow, Integer.toUnsignedLong(Integer.reverse(next)) << 31 | Integer.MAX_VALUE)
                            - 1;
            if (after <= 0) {
                return -1;
            }
            found = (int) slow[after - 1] & Integer.MAX_VALUE;
        }
        bits.skip(found & ((1 << LENGTH_BITS) - 1));
        return bits.isSpent() ? -1 : found >> LENGTH_BITS;
    }
}
