package dev.rille.runtime.audio.internal.codec.vorbis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The outline of a spectrum, as lines between points: the specification's floor 1. */
final class Floor {
    static final int MOST_POINTS = 2 + 31 * 8;

    /** Marks a point that the curve passes over. */
    private static final int UNUSED = 1 << 30;

    private static final int[] RANGES = {256, 128, 86, 64};
    private static final double DECIBELS_PER_STEP = 140.0 / 256;
    private static final float[] GAINS = new float[256];

    static {
        for (int step = 0; step < GAINS.length; step++) {
            GAINS[step] = (float) Math.pow(10, (step - 255) * DECIBELS_PER_STEP / 20);
        }
    }

    private final List<Partition> partitions = new ArrayList<>();
    private final int multiplier;
    private final int[] xs;
    private final int[] leftToRight;
    private final int[] lowNeighbour;
    private final int[] highNeighbour;

    private record Partition(
            int points, int choiceBits, @Nullable Codebook chooser, List<@Nullable Codebook> books) {
        static Partition read(Bits bits, List<Codebook> codebooks) {
            int points = bits.read(3) + 1;
            int choiceBits = bits.read(2);
            Codebook chooser = choiceBits == 0 ? null : bits.choose(8, codebooks);
            List<@Nullable Codebook> books = new ArrayList<>();
            while (books.size() < 1 << choiceBits) {
                int book = bits.read(8);
                books.add(book == 0 ? null : Bits.item(codebooks, book - 1));
            }
            return new Partition(points, choiceBits, chooser, books);
        }
    }

    Floor(Bits bits, List<Codebook> codebooks) {
        Bits.require(bits.read(16) == 1, "it has a floor that encoders gave up before 2002; encode it again");
        int[] classes = new int[bits.read(5)];
        Arrays.setAll(classes, i -> bits.read(4));
        List<Partition> kinds = new ArrayList<>();
        for (int kind : classes) {
            while (kinds.size() <= kind) {
                kinds.add(Partition.read(bits, codebooks));
            }
            partitions.add(kinds.get(kind));
        }
        multiplier = bits.read(2) + 1;
        int width = bits.read(4);
        xs = new int[2 + partitions.stream().mapToInt(Partition::points).sum()];
        Arrays.setAll(xs, i -> i < 2 ? i << width : bits.read(width));
        Bits.require(Arrays.stream(xs).distinct().count() == xs.length, "a floor has a point twice");
        leftToRight = IntStream.range(0, xs.length)
                .boxed()
                .sorted(Comparator.comparingInt(i -> xs[i]))
                .mapToInt(i -> i)
                .toArray();
        lowNeighbour = new int[xs.length];
        highNeighbour = new int[xs.length];
        for (int point = 2; point < xs.length; point++) {
            findNeighbours(point);
        }
    }

    private void findNeighbours(int point) {
        highNeighbour[point] = 1;
        for (int earlier = 2; earlier < point; earlier++) {
            if (xs[earlier] < xs[point] && xs[earlier] > xs[lowNeighbour[point]]) {
                lowNeighbour[point] = earlier;
            } else if (xs[earlier] > xs[point] && xs[earlier] < xs[highNeighbour[point]]) {
                highNeighbour[point] = earlier;
            }
        }
    }

    /** Reads the points' heights, and returns false if the channel is silent in this packet. */
    boolean read(Bits bits, int[] ys) {
        if (!bits.flag()) {
            return false;
        }
        int range = RANGES[multiplier - 1];
        ys[0] = bits.read(Bits.width(range - 1));
        ys[1] = bits.read(Bits.width(range - 1));
        int point = 2;
        for (int i = 0; i < partitions.size(); i++) {
            Partition partition = partitions.get(i);
            int choices = partition.chooser == null ? 0 : partition.chooser.read(bits);
            for (int end = point + partition.points; point < end; point++, choices >>= partition.choiceBits) {
                Codebook book = partition.books.get(choices & (partition.books.size() - 1));
                place(point, book == null ? 0 : Math.max(0, book.read(bits)), range, ys);
            }
        }
        return !bits.isSpent();
    }

    /** A point is coded as its distance from the line between its neighbours. */
    private void place(int point, int coded, int range, int[] ys) {
        int low = lowNeighbour[point];
        int high = highNeighbour[point];
        int lowY = ys[low] & ~UNUSED;
        int predicted = lowY + ((ys[high] & ~UNUSED) - lowY) * (xs[point] - xs[low]) / (xs[high] - xs[low]);
        if (coded == 0) {
            ys[point] = predicted | UNUSED;
            return;
        }
        ys[low] &= ~UNUSED;
        ys[high] &= ~UNUSED;
        int above = range - predicted;
        int y;
        if (coded >= 2 * Math.min(above, predicted)) {
            y = above > predicted ? coded : range - coded - 1;
        } else {
            y = coded % 2 == 1 ? predicted - (coded + 1) / 2 : predicted + coded / 2;
        }
        ys[point] = Math.max(0, Math.min(range - 1, y));
    }

    /** Multiplies a spectrum by the curve. */
    void apply(int[] ys, float[] spectrum, int length) {
        int x = 0;
        int y = ys[0] * multiplier;
        for (int i = 1; i < leftToRight.length; i++) {
            int point = leftToRight[i];
            if (ys[point] < UNUSED) {
                line(x, y, xs[point], ys[point] * multiplier, spectrum, length);
                x = xs[point];
                y = ys[point] * multiplier;
            }
        }
        line(x, y, Math.max(x + 1, length), y, spectrum, length);
    }

    private static void line(int x0, int y0, int x1, int y1, float[] spectrum, int length) {
        int run = x1 - x0;
        int step = (y1 - y0) / run;
        int rest = Math.abs(y1 - y0) - Math.abs(step) * run;
        int sign = y1 < y0 ? -1 : 1;
        for (int x = x0, y = y0, error = 0; x < Math.min(x1, length); x++) {
            spectrum[x] *= GAINS[y & 255];
            y += step;
            error += rest;
            if (error >= run) {
                error -= run;
                y += sign;
            }
        }
    }
}
