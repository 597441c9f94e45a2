package dev.rille.runtime.host;

import dev.rille.runtime.audio.MixListener;
import dev.rille.runtime.backend.internal.Backend;
import dev.rille.runtime.backend.internal.Display;
import dev.rille.runtime.input.InputFeed;
import dev.rille.runtime.input.internal.PendingInput;
import dev.rille.runtime.log.Log;
import dev.rille.runtime.platform.Screenshot;
import dev.rille.runtime.platform.WindowFlag;
import dev.rille.runtime.platform.WindowSettings;
import dev.rille.runtime.platform.internal.ScreenSize;
import dev.rille.runtime.platform.internal.WindowDevice;
import dev.rille.runtime.render.internal.Renderer;
import dev.rille.runtime.texture.internal.CanvasReader;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The window, the renderer and the mixer of a host, as far as it has them. */
final class Outputs implements AutoCloseable {
    private final HostConfig config;
    private final Subsystems systems;
    private final Backend backend;
    private final Closer closer = new Closer();
    private final Closer earlyCloser = new Closer();
    private @Nullable WindowDevice window;
    private @Nullable Renderer renderer;
    private @Nullable Renderer earlyRenderer;

    Outputs(HostConfig config, Subsystems systems, Backend backend) {
        this.backend = backend;
        this.config = config;
        this.systems = systems;
        closer.add(earlyCloser::runAll);
        if (config.devices != Devices.NONE) {
            systems.drawables().textures().readCanvasesWith(this::canvasReader);
        }
    }

    void openGraphics(WindowSettings settings, InputFeed feed) {
        earlyCloser.runAll();
        earlyRenderer = null;
        systems.window().size().set(settings.width(), settings.height());
        if (config.devices == Devices.NONE) {
            systems.window().open(null, settings);
            return;
        }
        Display display = backend.openDisplay(
                settings, config.devices == Devices.WINDOW, systems.window().size(), feed);
        closer.add(display::close);
        window = display.window();
        systems.window().open(window, settings);
        renderer = newRenderer(display, settings.has(WindowFlag.MSAA_4X_HINT));
        closer.add(renderer::close);
        systems.tasks().uploadWith(renderer);
    }

    private Renderer newRenderer(Display display, boolean multisampled) {
        return new Renderer(
                display.graphics(),
                systems.screen(),
                multisampled,
                systems.drawables(),
                systems.commands(),
                systems.tasks().cores(),
                backend.imageCodec());
    }

    /**
     * A game's top level runs before its window's settings are known. If it reads a canvas, a hidden renderer serves it
     * until the window opens. Nothing is lost with that one, since the commands wait for the first frame.
     */
    private CanvasReader canvasReader() {
        if (renderer != null) {
            return renderer.canvases();
        }
        if (earlyRenderer == null) {
            Display display = backend.openDisplay(
                    WindowSettings.DEFAULT.withSize(16, 16).withFlags(Set.of(WindowFlag.WINDOW_HIDDEN)),
                    config.devices == Devices.WINDOW,
                    new ScreenSize(1),
                    new PendingInput());
            earlyCloser.add(display::close);
            earlyRenderer = newRenderer(display, false);
            earlyCloser.add(earlyRenderer::close);
        }
        return earlyRenderer.canvases();
    }

    void openAudio() {
        if (config.devices == Devices.NONE) {
            return;
        }
        closer.add(systems.mixer()::close);
        MixListener listener = config.mixListener == null && config.devices == Devices.HEADLESS
                ? (samples, frames) -> {}
                : config.mixListener;
        systems.mixer().connect(backend.openAudio(listener, new Log(config.log, "audio")));
    }

    void pollEvents() {
        if (window != null) {
            window.pollEvents();
        }
    }

    /** Drains the commands, and returns the number of draw calls that the game's took. */
    int drain(double dt) {
        if (renderer != null) {
            renderer.clear();
        }
        systems.mixer().drain(dt);
        return renderer == null ? 0 : renderer.draw();
    }

    /** Drains the commands with nothing seen or heard. */
    void drainUnnoticed(double dt) {
        systems.mixer().drainSilently(dt);
        if (!systems.window().pixelRequests().isEmpty()) {
            draw();
        } else if (renderer != null) {
            renderer.drawOffScreen();
        }
    }

    /** Drains every phase but the audio. */
    void draw() {
        if (renderer != null) {
            renderer.clear();
            renderer.draw();
        }
    }

    void drawOverLastFrame() {
        if (renderer != null) {
            renderer.drawOverLastFrame();
        }
    }

    void present() {
        if (renderer != null) {
            renderer.present();
        }
    }

    void presentAgain() {
        if (renderer != null) {
            renderer.presentAgain();
        }
    }

    Renderer graphics() {
        if (renderer == null) {
            throw new IllegalStateException("this host has no graphics");
        }
        return renderer;
    }

    Optional<Screenshot> screenshot() {
        return Optional.ofNullable(renderer).map(Renderer::readPixels);
    }

    @Override
    public void close() {
        closer.runAll();
    }
}
