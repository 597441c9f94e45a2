package dev.rille.examples.embedding;

import dev.rille.loader.Mount;
import dev.rille.runtime.color.Palette;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.host.HostConfig;
import dev.rille.runtime.module.GameModule;
import dev.rille.runtime.module.ModuleContext;
import dev.rille.runtime.module.Services;
import java.util.Map;

/**
 * A module that is found by its name. It takes the option {@code strength}, emits {@code wind.changed} with a map in
 * each frame, and draws a gauge above the game.
 */
public final class Wind implements GameModule {
    private Services game;
    private double strength;
    private double speed;

    /** For {@link java.util.ServiceLoader}. */
    @SuppressWarnings("NullAway.Init") // The host calls init before all else.
    public Wind() {}

    public static void main(String[] args) {
        HostConfig config = new HostConfig()
                .mount(Mount.folder(Editor.GAME))
                .module("wind", Map.of("strength", "400"))
                .module("lua");
        try (Host host = Host.open(config)) {
            host.run();
        }
    }

    @Override
    public String name() {
        return "wind";
    }

    @Override
    public void init(ModuleContext context) {
        game = context.services();
        strength = context.option("strength").map(Double::parseDouble).orElse(100.0);
    }

    @Override
    public void update(double dt) {
        speed = strength * Math.sin(game.time().elapsed());
        game.events().emit("wind.changed", Map.of("speed", speed));
    }

    @Override
    public void draw(double alpha) {
        float middle = game.window().size().width() / 2f;
        game.commands()
                .overlay(() ->
                        game.shapes().drawLine(middle, 12, middle + (float) speed / 4, 12, 6, Palette.GOLD.color()));
    }
}
