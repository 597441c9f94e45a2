package dev.rille.runtime.tilemap.internal.data;

/** A rectangle of cells. The column {@code right} and the row {@code bottom} lie just outside. */
public record CellArea(int left, int top, int right, int bottom) {
    public static final CellArea EMPTY = new CellArea(0, 0, 0, 0);

    public int columns() {
        return right - left;
    }

    public int rows() {
        return bottom - top;
    }

    public boolean isEmpty() {
        return right <= left || bottom <= top;
    }

    public CellArea union(CellArea other) {
        if (isEmpty() || other.isEmpty()) {
            return isEmpty() ? other : this;
        }
        return new CellArea(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }
}
