package dev.rille.runtime.host;

import dev.rille.runtime.audio.internal.AudioDevice;
import dev.rille.runtime.audio.internal.Mixer;
import dev.rille.runtime.log.Log;
import dev.rille.runtime.platform.WindowFlag;
import dev.rille.runtime.platform.WindowSettings;
import dev.rille.runtime.platform.internal.Window;
import dev.rille.runtime.render.internal.Renderer;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The window, the renderer and the mixer of a host, as far as it has them. */
final class Outputs implements AutoCloseable {
    private final HostConfig config;
    private final Subsystems systems;
    private final Closer closer = new Closer();
    private @Nullable Window window;
    private @Nullable Renderer renderer;
    private @Nullable Mixer mixer;

    Outputs(HostConfig config, Subsystems systems) {
        this.config = config;
        this.systems = systems;
    }

    void openGraphics(WindowSettings settings) {
        systems.screen().set(settings.width(), settings.height());
        if (config.devices == Devices.NONE) {
            return;
        }
        window = new Window(settings, config.devices == Devices.WINDOW, systems.screen(), systems.input());
        closer.add(window::close);
        renderer = new Renderer(
                window,
                systems.screen(),
                settings.has(WindowFlag.MSAA_4X_HINT),
                systems.drawables(),
                systems.commands());
    }

    void reconfigure(WindowSettings settings) {
        if (window != null && window.isOnDisplay()) {
            window.reconfigure(settings);
        } else {
            systems.screen().set(settings.width(), settings.height());
        }
    }

    void openAudio() {
        if (config.devices == Devices.NONE) {
            return;
        }
        Optional<AudioDevice> device = config.devices == Devices.WINDOW && config.mixListener == null
                ? AudioDevice.openSoundCard()
                : AudioDevice.openLoopback(Objects.requireNonNullElse(config.mixListener, (samples, frames) -> {}));
        if (device.isEmpty()) {
            new Log(config.log, "audio").warn("there is no sound card; the game runs without sound");
            return;
        }
        mixer = new Mixer(device.get(), systems.sounds(), systems.commands());
        closer.add(mixer::close);
    }

    /** Returns false once the user has closed the window. */
    boolean pollEvents() {
        return window == null || window.pollEvents();
    }

    /** Drains the commands, and returns the number of draw calls that the game's took. */
    int drain(double dt) {
        if (renderer != null) {
            renderer.clear();
        }
        if (mixer != null) {
            mixer.drain(dt);
        }
        return renderer == null ? 0 : renderer.draw();
    }

    void present() {
        if (renderer != null) {
            renderer.present();
        }
    }

    Screenshot screenshot() {
        if (renderer == null) {
            throw new IllegalStateException("this host has no graphics");
        }
        return new Screenshot(renderer.readPixels());
    }

    @Override
    public void close() {
        closer.runAll();
    }
}
