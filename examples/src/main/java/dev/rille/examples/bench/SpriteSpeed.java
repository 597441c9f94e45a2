package dev.rille.examples.bench;

import dev.rille.runtime.host.Devices;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.host.HostConfig;
import dev.rille.runtime.module.Services;
import dev.rille.runtime.text.Fonts;
import java.util.List;

/** The 2D batcher: draw calls and allocation for many sprites, and for sprites mixed with shapes and text. */
public final class SpriteSpeed {
    private SpriteSpeed() {}

    public static void main(String[] args) {
        try (Host host = Host.open(
                new HostConfig().devices(Devices.HEADLESS).fixedDt(1.0 / 60).strict(true))) {
            host.start();
            Services game = host.services();
            long star = game.textures().load("assets/sprites/star.png");
            Frames.printHeader();
            for (int count : List.of(10_000, 100_000)) {
                Frames.print(count + " sprites", host, () -> {
                    for (int i = 0; i < count; i++) {
                        game.textures().draw(star, (float) (i % 797), (float) (i % 443), 0.05f, (float) i, 0);
                    }
                });
            }
            Frames.print("10000 each of sprites, rectangles and words, in turn", host, () -> {
                for (int i = 0; i < 10_000; i++) {
                    game.textures().draw(star, (float) (i % 797), (float) (i % 443), 0.05f, 0, 0);
                    game.shapes().drawRectangle((float) (i % 787), (float) (i % 439), 4, 4, 0);
                    game.fonts().draw(Fonts.DEFAULT, "word", (float) (i % 773), (float) (i % 433), 10, 0, 0);
                }
            });
        }
    }
}
