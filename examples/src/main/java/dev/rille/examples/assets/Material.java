package dev.rille.examples.assets;

/** A matte colour, shaded either smoothly or one flat face at a time. */
record Material(String name, Color color, boolean faceted) {
    static Material smooth(String name, Color color) {
        return new Material(name, color, false);
    }

    static Material flat(String name, Color color) {
        return new Material(name, color, true);
    }
}
