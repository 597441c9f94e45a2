package dev.rille.runtime.physics.internal.terrain;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Cuts a terrain into squares, and works each out when it is first needed. So a terrain's size costs nothing. */
public final class PatchGrid {
    private static final int MOST_PATCHES = 1 << 20;
    private static final int MOST_REMEMBERED = 1024;
    private static final double SMALLEST = 64;

    final TerrainSource source;
    final Area bounds;
    final double size;
    private final int firstColumn;
    private final int firstRow;
    private final int columns;
    private final int rows;
    private final @Nullable Patch[] patches;
    private final List<Integer> remembered = new ArrayList<>();

    PatchGrid(TerrainSource source) {
        this.source = source;
        Area occupied = source.bounds().intersection(Piece.WORLD);
        bounds = occupied.isEmpty() ? new Area(0, 0, 0, 0) : occupied;
        double side = Math.max(SMALLEST, source.patchSize());
        while ((2 + (bounds.right() - bounds.left()) / side) * (2 + (bounds.bottom() - bounds.top()) / side)
                > MOST_PATCHES) {
            side *= 2;
        }
        size = side;
        firstColumn = step(bounds.left());
        firstRow = step(bounds.top());
        columns = step(bounds.right()) - firstColumn + 1;
        rows = step(bounds.bottom()) - firstRow + 1;
        patches = new Patch[columns * rows];
    }

    private int step(double coordinate) {
        return (int) Math.floor(Math.max(-2e6, Math.min(2e6, coordinate)) / size);
    }

    public int count() {
        return patches.length;
    }

    /** Tells whether each index stands for the same square in another grid. */
    public boolean matches(PatchGrid other) {
        return columns == other.columns && rows == other.rows && square(0).equals(other.square(0));
    }

    public Area square(int index) {
        int column = firstColumn + index % columns;
        int row = firstRow + index / columns;
        return new Area(column * size, row * size, (column + 1) * size, (row + 1) * size);
    }

    /** Returns -1 for a point outside. */
    public int indexAt(double x, double y) {
        int column = step(x) - firstColumn;
        int row = step(y) - firstRow;
        return column < 0 || column >= columns || row < 0 || row >= rows ? -1 : row * columns + column;
    }

    public void forEachIndex(double left, double top, double right, double bottom, IntConsumer action) {
        int lastColumn = Math.min(columns - 1, step(right) - firstColumn);
        int lastRow = Math.min(rows - 1, step(bottom) - firstRow);
        for (int row = Math.max(0, step(top) - firstRow); row <= lastRow; row++) {
            for (int column = Math.max(0, step(left) - firstColumn); column <= lastColumn; column++) {
                action.accept(row * columns + column);
            }
        }
    }

    void forEachIndex(Area area, IntConsumer action) {
        forEachIndex(area.left(), area.top(), area.right(), area.bottom(), action);
    }

    public Patch patch(int index) {
        Patch patch = patches[index];
        if (patch == null) {
            if (remembered.size() == MOST_REMEMBERED) {
                remembered.forEach(old -> patches[old] = null);
                remembered.clear();
            }
            patch = new Patch(source, square(index));
            patches[index] = patch;
            remembered.add(index);
        }
        return patch;
    }

    /** Tells whether the grid has room for pieces in an area. */
    public boolean holds(Area area) {
        Area inWorld = area.intersection(Piece.WORLD);
        return inWorld.isEmpty() || bounds.union(inWorld).equals(bounds);
    }

    /** Forgets the patches that the pieces in an area have a say in, and reports them. */
    public void forget(Area area, IntConsumer forgotten) {
        forEachIndex(area.grown(Patch.MARGIN), index -> {
            patches[index] = null;
            forgotten.accept(index);
        });
    }
}
