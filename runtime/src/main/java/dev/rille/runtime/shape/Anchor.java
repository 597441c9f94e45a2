package dev.rille.runtime.shape;

/** The point of a shape's box that its x and y give. */
public enum Anchor {
    TOP_LEFT(0, 0),
    TOP(0.5f, 0),
    TOP_RIGHT(1, 0),
    LEFT(0, 0.5f),
    CENTER(0.5f, 0.5f),
    RIGHT(1, 0.5f),
    BOTTOM_LEFT(0, 1),
    BOTTOM(0.5f, 1),
    BOTTOM_RIGHT(1, 1);

    private final float across;
    private final float down;

    Anchor(float across, float down) {
        this.across = across;
        this.down = down;
    }

    /** The left edge of a box of this width whose anchor is at x. */
    public float left(float x, float width) {
        return x - across * width;
    }

    /** The top edge of a box of this height whose anchor is at y. */
    public float top(float y, float height) {
        return y - down * height;
    }
}
