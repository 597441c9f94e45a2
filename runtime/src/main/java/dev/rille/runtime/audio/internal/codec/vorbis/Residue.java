package dev.rille.runtime.audio.internal.codec.vorbis;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fine detail of a spectrum, as sums of vectors from codebooks. */
final class Residue {
    private static final int PASSES = 8;
    private static final int STRIDED = 0;
    private static final int INTERLEAVED = 2;

    private final int kind;
    private final int begin;
    private final int end;
    private final int partitionSize;
    private final Codebook classifier;

    /** By class and by pass. */
    private final @Nullable Codebook[][] books;

    private int[][] classes = {{}, {}};

    Residue(Bits bits, List<Codebook> codebooks) {
        kind = bits.read(16);
        Bits.require(kind <= INTERLEAVED, "a residue is of an unknown kind");
        begin = bits.read(24);
        end = bits.read(24);
        partitionSize = bits.read(24) + 1;
        books = new Codebook[bits.read(6) + 1][PASSES];
        classifier = bits.choose(8, codebooks);
        int[] passes = new int[books.length];
        Arrays.setAll(passes, i -> bits.read(3) | (bits.flag() ? bits.read(5) << 3 : 0));
        for (int i = 0; i < books.length * PASSES; i++) {
            if (((passes[i / PASSES] >> (i % PASSES)) & 1) == 1) {
                Codebook book = bits.choose(8, codebooks);
                Bits.require(book.vectors.length > 0, "a residue's codebook has no vectors");
                books[i / PASSES][i % PASSES] = book;
            }
        }
    }

    /** Adds to the spectra of one or two channels. Those that are not wanted have no part in the packet. */
    void read(Bits bits, List<Channel> channels, int length) {
        Channel first = channels.get(0);
        Channel last = channels.get(channels.size() - 1);
        if (!first.wanted && !last.wanted) {
            return;
        }
        if (kind == INTERLEAVED && channels.size() == 2) {
            // The buffer for the block's samples is free until the transform.
            float[] both = first.block;
            Arrays.fill(both, 0, 2 * length, 0);
            read(bits, both, null, 2 * length);
            for (int i = 0; i < length; i++) {
                first.spectrum[i] = both[2 * i];
                last.spectrum[i] = both[2 * i + 1];
            }
        } else {
            read(
                    bits,
                    (first.wanted ? first : last).spectrum,
                    channels.size() == 2 && first.wanted && last.wanted ? last.spectrum : null,
                    length);
        }
    }

    private void read(Bits bits, float[] first, float @Nullable [] second, int length) {
        int partitions = Math.max(0, Math.min(end, length) - begin) / partitionSize;
        int vectors = second == null ? 1 : 2;
        if (classes[0].length < partitions + classifier.dimensions) {
            classes = new int[2][partitions + classifier.dimensions];
        }
        for (int pass = 0; pass < PASSES; pass++) {
            for (int partition = 0; partition < partitions; partition++) {
                for (int vector = 0;
                        pass == 0 && partition % classifier.dimensions == 0 && vector < vectors;
                        vector++) {
                    if (!classify(bits, classes[vector], partition)) {
                        return;
                    }
                }
                for (int vector = 0; vector < vectors; vector++) {
                    Codebook book = books[classes[vector][partition]][pass];
                    if (book != null
                            && !add(
                                    bits,
                                    book,
                                    vector == 0 || second == null ? first : second,
                                    begin + partition * partitionSize)) {
                        return;
                    }
                }
            }
        }
    }

    private boolean classify(Bits bits, int[] into, int partition) {
        int digits = classifier.read(bits);
        for (int i = classifier.dimensions - 1, rest = digits; i >= 0; i--, rest /= books.length) {
            into[partition + i] = rest % books.length;
        }
        return digits >= 0;
    }

    /** Returns false at the end of the packet, which an encoder may cut short on purpose. */
    private boolean add(Bits bits, Codebook book, float[] into, int start) {
        int dimensions = book.dimensions;
        int count = partitionSize / dimensions;
        int stride = kind == STRIDED ? count : 1;
        for (int i = 0; i < count; i++) {
            int entry = book.read(bits);
            if (entry < 0) {
                return false;
            }
            for (int j = 0, at = start + (kind == STRIDED ? i : i * dimensions); j < dimensions; j++, at += stride) {
                into[at] += book.vectors[entry * dimensions + j];
            }
        }
        return true;
    }
}
