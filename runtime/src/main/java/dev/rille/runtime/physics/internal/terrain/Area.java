package dev.rille.runtime.physics.internal.terrain;

/** A rectangle, with its sides. */
public record Area(double left, double top, double right, double bottom) {
    public static final Area NONE = new Area(
            Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY);

    /** Takes x and y in turn. */
    public static Area around(double... xy) {
        double left = NONE.left;
        double top = NONE.top;
        double right = NONE.right;
        double bottom = NONE.bottom;
        for (int i = 0; i < xy.length; i += 2) {
            left = Math.min(left, xy[i]);
            top = Math.min(top, xy[i + 1]);
            right = Math.max(right, xy[i]);
            bottom = Math.max(bottom, xy[i + 1]);
        }
        return new Area(left, top, right, bottom);
    }

    public boolean isEmpty() {
        return !(left <= right && top <= bottom);
    }

    public Area grown(double margin) {
        return new Area(left - margin, top - margin, right + margin, bottom + margin);
    }

    public Area union(Area other) {
        return new Area(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    public Area intersection(Area other) {
        return new Area(
                Math.max(left, other.left),
                Math.max(top, other.top),
                Math.min(right, other.right),
                Math.min(bottom, other.bottom));
    }

    public boolean overlaps(Area other) {
        return left <= other.right && other.left <= right && top <= other.bottom && other.top <= bottom;
    }

    boolean contains(double x, double y) {
        return x >= left && x <= right && y >= top && y <= bottom;
    }
}
