package dev.rille.runtime.collision.internal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A hashed grid of the boxes that are about one cell in size. Each lies only in the cell of its top left corner. */
final class GridLevel {
    private final double cellSize;
    private @Nullable PlacedBox[] buckets = new PlacedBox[4];
    private int count;

    GridLevel(double cellSize) {
        this.cellSize = cellSize;
    }

    /** The least power of two that holds a box. */
    static double cellSizeFor(double width, double height) {
        return Math.scalb(2.0, Math.getExponent(Math.nextDown(Math.max(width, height))));
    }

    double cellSize() {
        return cellSize;
    }

    void add(PlacedBox box) {
        if (++count > buckets.length) {
            rehash(2 * buckets.length);
        } else if (count < buckets.length / 16) {
            rehash(buckets.length / 4);
        }
        box.column = cell(box.x);
        box.row = cell(box.y);
        link(box);
    }

    private void rehash(int size) {
        @Nullable PlacedBox[] old = buckets;
        buckets = new PlacedBox[size];
        for (PlacedBox first : old) {
            for (PlacedBox box = first; box != null; ) {
                PlacedBox next = box.nextInBucket;
                link(box);
                box = next;
            }
        }
    }

    private void link(PlacedBox box) {
        int bucket = bucket(box.column, box.row);
        box.nextInBucket = buckets[bucket];
        buckets[bucket] = box;
    }

    void remove(PlacedBox box) {
        count--;
        int bucket = bucket(box.column, box.row);
        if (buckets[bucket] == box) {
            buckets[bucket] = box.nextInBucket;
        } else {
            PlacedBox before = requireNonNull(buckets[bucket]);
            while (before.nextInBucket != box) {
                before = requireNonNull(before.nextInBucket);
            }
            before.nextInBucket = box.nextInBucket;
        }
    }

    void collect(Sweep path, List<PlacedBox> found) {
        double columns = path.widthWithin(2 * cellSize) / cellSize + 2;
        double rows = (path.bottom() - path.top()) / cellSize + 2;
        if (columns * rows < buckets.length) {
            collectByCell(path, found);
            return;
        }
        for (PlacedBox first : buckets) {
            for (PlacedBox box = first; box != null; box = box.nextInBucket) {
                if (path.comesNear(box)) {
                    found.add(box);
                }
            }
        }
    }

    /** A box reaches into the next column and the next row. */
    private void collectByCell(Sweep path, List<PlacedBox> found) {
        for (long row = cell(path.top()) - 1, lastRow = cell(path.bottom()); row <= lastRow; row++) {
            double top = row * cellSize;
            double bottom = top + 2 * cellSize;
            long lastColumn = cell(path.right(top, bottom));
            for (long column = cell(path.left(top, bottom)) - 1; column <= lastColumn; column++) {
                for (PlacedBox box = buckets[bucket(column, row)]; box != null; box = box.nextInBucket) {
                    if (box.column == column && box.row == row && path.comesNear(box)) {
                        found.add(box);
                    }
                }
            }
        }
    }

    private long cell(double coordinate) {
        return (long) Math.floor(coordinate / cellSize);
    }

    private int bucket(long column, long row) {
        long mixed = (column * 0x632BE59BD9B4E019L + row) * 0x9E3779B97F4A7C15L;
        return (int) (mixed >>> 32) & (buckets.length - 1);
    }
}
