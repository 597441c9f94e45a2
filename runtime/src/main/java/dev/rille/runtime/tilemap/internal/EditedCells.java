package dev.rille.runtime.tilemap.internal;

import dev.rille.runtime.tilemap.internal.data.Cells;
import java.util.function.IntUnaryOperator;

/** The cells of a file, which several maps may share, and one map's changes to them. */
final class EditedCells {
    private final Cells original;
    private Cells current;
    private int version;

    EditedCells(Cells original) {
        this.original = original;
        current = original;
    }

    Cells current() {
        return current;
    }

    int version() {
        return version;
    }

    /** Tells whether that changed the cell. */
    boolean set(int column, int row, int value) {
        if (current.get(column, row) == value) {
            return false;
        }
        if (current == original) {
            current = original.copy();
        }
        current.set(column, row, value);
        version++;
        return true;
    }

    /** Returns what undoes the changes from now on. Chunks are copied only when they change. */
    Runnable save() {
        Cells saved = current;
        current = saved == original ? original : saved.copy();
        return () -> {
            current = saved;
            version++;
        };
    }

    /**
     * Repeats the changes that were made to the file's last version, except in cells that the file has changed too.
     *
     * @param renumber converts a value of the last version to this one
     */
    void takeChangesOf(EditedCells old, IntUnaryOperator renumber, MapLayer layer) {
        old.current.forEachChangedFrom(old.original, (column, row, value) -> {
            if (layer.hasRoomAt(column, row)
                    && original.get(column, row) == renumber.applyAsInt(old.original.get(column, row))) {
                set(column, row, renumber.applyAsInt(value));
            }
        });
    }
}
