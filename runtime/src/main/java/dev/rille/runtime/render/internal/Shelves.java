package dev.rille.runtime.render.internal;

/** Packs rectangles into a square, in rows. Each has an empty pixel around it, so that filtering does not reach the others. */
final class Shelves {
    private final int size;
    private int x;
    private int y = 1;
    private int nextX = 1;
    private int rowHeight;

    Shelves(int size) {
        this.size = size;
    }

    /** Returns false if there is no room. Otherwise {@link #x} and {@link #y} tell the rectangle's place. */
    boolean reserve(int width, int height) {
        boolean newRow = nextX + width + 1 > size;
        int top = newRow ? y + rowHeight + 1 : y;
        if (width + 2 > size || top + height + 1 > size) {
            return false;
        }
        x = newRow ? 1 : nextX;
        y = top;
        nextX = x + width + 1;
        rowHeight = newRow ? height : Math.max(rowHeight, height);
        return true;
    }

    int x() {
        return x;
    }

    int y() {
        return y;
    }

    void clear() {
        y = 1;
        nextX = 1;
        rowHeight = 0;
    }
}
