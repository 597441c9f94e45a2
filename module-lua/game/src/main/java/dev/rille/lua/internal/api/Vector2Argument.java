package dev.rille.lua.internal.api;

/** Two number parameters in a row, such as a point or a velocity. */
public record Vector2Argument(NumberArgument first, NumberArgument second) {
    public Vector2Argument orElse(double both) {
        first.orElse(both);
        second.orElse(both);
        return this;
    }

    public float x() {
        return first.get();
    }

    public float y() {
        return second.get();
    }
}
