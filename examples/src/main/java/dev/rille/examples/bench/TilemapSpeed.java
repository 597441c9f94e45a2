package dev.rille.examples.bench;

import java.io.IOException;

/** Scrolling tile maps, beside LÖVE. */
public final class TilemapSpeed {
    private TilemapSpeed() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        BesideLove.compare("examples/bench/tilemap", false);
    }
}
