package dev.rille.runtime.tilemap.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An int for each column and row, also negative ones. Only the square chunks that ever held more than 0 take memory. */
public final class Cells {
    public static final int CHUNK_BITS = 4;
    /** As in Tiled, where the chunks that are in use decide how large an infinite map's picture is. */
    public static final int CHUNK_SIZE = 1 << CHUNK_BITS;
    /** No column or row is farther from 0. */
    public static final int MAX_COORDINATE = 1 << 20;

    private static final int IN_CHUNK = CHUNK_SIZE - 1;

    /** Open addressing, so that a look-up boxes no key. At most half of it is full. */
    private @Nullable Chunk[] table = new Chunk[4];

    private final List<Chunk> chunks = new ArrayList<>();
    private CellArea bounds = CellArea.EMPTY;

    /** Receives cells. */
    public interface Visitor {
        void visit(int column, int row, int value);
    }

    /** A square of cells. A copy shares its original's chunks until it changes them. */
    public static final class Chunk {
        private final int x;
        private final int y;
        private int[] values;
        private boolean shared;

        private Chunk(int x, int y, int[] values, boolean shared) {
            this.x = x;
            this.y = y;
            this.values = values;
            this.shared = shared;
        }

        /** Takes the column and row of the map. */
        public int get(int column, int row) {
            return values[index(column, row)];
        }
    }

    private static int index(int column, int row) {
        return (row & IN_CHUNK) << CHUNK_BITS | (column & IN_CHUNK);
    }

    private int slot(int x, int y) {
        int hash = (x * 0x9E3779B1 + y) * 0x85EBCA6B;
        int slot = (hash ^ hash >>> 15) & (table.length - 1);
        for (Chunk chunk = table[slot]; chunk != null && (chunk.x != x || chunk.y != y); chunk = table[slot]) {
            slot = (slot + 1) & (table.length - 1);
        }
        return slot;
    }

    public @Nullable Chunk chunkAt(int column, int row) {
        return table[slot(column >> CHUNK_BITS, row >> CHUNK_BITS)];
    }

    public int get(int column, int row) {
        Chunk chunk = chunkAt(column, row);
        return chunk == null ? 0 : chunk.get(column, row);
    }

    public void set(int column, int row, int value) {
        Chunk chunk = chunkAt(column, row);
        if (value == (chunk == null ? 0 : chunk.get(column, row))) {
            return;
        }
        if (chunk == null) {
            chunk = new Chunk(column >> CHUNK_BITS, row >> CHUNK_BITS, new int[CHUNK_SIZE * CHUNK_SIZE], false);
            add(chunk);
        } else if (chunk.shared) {
            chunk.values = chunk.values.clone();
            chunk.shared = false;
        }
        chunk.values[index(column, row)] = value;
    }

    private void add(Chunk chunk) {
        chunks.add(chunk);
        if (2 * chunks.size() > table.length) {
            table = new Chunk[2 * table.length];
            chunks.forEach(known -> table[slot(known.x, known.y)] = known);
        }
        table[slot(chunk.x, chunk.y)] = chunk;
        int left = chunk.x * CHUNK_SIZE;
        int top = chunk.y * CHUNK_SIZE;
        bounds = bounds.union(new CellArea(left, top, left + CHUNK_SIZE, top + CHUNK_SIZE));
    }

    /** The area of all chunks. */
    public CellArea bounds() {
        return bounds;
    }

    /** How many cells take memory, at 4 bytes each. */
    public long capacity() {
        return (long) chunks.size() * CHUNK_SIZE * CHUNK_SIZE;
    }

    /** Returns a copy that can be changed. This one must not change afterwards. */
    public Cells copy() {
        Cells copy = new Cells();
        chunks.forEach(chunk -> copy.add(new Chunk(chunk.x, chunk.y, chunk.values, true)));
        return copy;
    }

    /** Visits the cells that are not 0, chunk by chunk. */
    public void forEach(Visitor visitor) {
        forEachChangedFrom(new Cells(), visitor);
    }

    /** Visits the cells that differ from those of the original that this is a copy of. */
    public void forEachChangedFrom(Cells original, Visitor visitor) {
        for (Chunk chunk : chunks) {
            Chunk before = original.table[original.slot(chunk.x, chunk.y)];
            if (before != null && Arrays.equals(before.values, chunk.values)) {
                continue;
            }
            for (int i = 0; i < chunk.values.length; i++) {
                if (chunk.values[i] != (before == null ? 0 : before.values[i])) {
                    visitor.visit(
                            chunk.x * CHUNK_SIZE + (i & IN_CHUNK),
                            chunk.y * CHUNK_SIZE + (i >> CHUNK_BITS),
                            chunk.values[i]);
                }
            }
        }
    }
}
