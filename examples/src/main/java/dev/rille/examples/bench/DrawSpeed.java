package dev.rille.examples.bench;

import java.io.IOException;

/** Sprites, strings and shapes, beside LÖVE. */
public final class DrawSpeed {
    private DrawSpeed() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        BesideLove.compare("examples/bench/draw", true);
    }
}
