package dev.rille.runtime.host;

import dev.rille.runtime.debug.internal.Banner;

/** Runs a frame whose time and input have begun: calls the modules, and drains their commands. */
final class FrameRunner {
    private final HostConfig config;
    private final Subsystems systems;
    private final Modules modules;
    private final Outputs outputs;
    private final Runnable quit;
    private final Banner banner;
    private boolean paused;

    FrameRunner(HostConfig config, Subsystems systems, Modules modules, Outputs outputs, Runnable quit) {
        this.config = config;
        this.systems = systems;
        this.modules = modules;
        this.outputs = outputs;
        this.quit = quit;
        banner = new Banner(
                systems.commands(),
                systems.shapes(),
                systems.fonts(),
                systems.window().size());
    }

    /** The frames of a paused game leave the debug overlay and the window to {@link #showPaused}. */
    void setPaused(boolean paused) {
        this.paused = paused;
    }

    void run() {
        systems.commands().beginFrame();
        try {
            systems.assets().reloadSaved();
            systems.tasks().tick(config.repeats());
            systems.drawables().tilemaps().announceReloads();
            long started = System.nanoTime();
            update();
            // Before the modules draw, so that these cannot cover their error messages.
            systems.debug().update(systems.input());
            if (!paused) {
                systems.debug().draw();
            }
            // A run of a set length is there for its pictures.
            if (config.reload && config.frameLimit == Long.MAX_VALUE) {
                systems.errors().draw(banner, systems.time().realDt());
            }
            draw();
            long scripted = System.nanoTime();
            int drawCalls = outputs.drain(systems.time().realDt());
            systems.debug()
                    .stats()
                    .record(
                            scripted - started,
                            System.nanoTime() - scripted,
                            drawCalls,
                            systems.commands().count());
            systems.window().pixelRequests().serve(outputs::screenshot);
            if (!paused) {
                outputs.present();
            }
        } finally {
            end();
        }
    }

    /** Shows the last frame again with a notice. Commands that were appended since wait for the next frame. */
    void showPaused(String notice) {
        Runnable dropOurCommands = systems.commands().saveState();
        systems.debug().draw();
        banner.drawNotice(notice);
        outputs.drawOverLastFrame();
        dropOurCommands.run();
        outputs.present();
    }

    /** Runs a frame of a replay. */
    void runUnnoticed() {
        systems.commands().beginFrame();
        try {
            systems.assets().reloadSaved();
            systems.tasks().tickAsBefore();
            systems.drawables().tilemaps().announceReloads();
            update();
            draw();
            outputs.drainUnnoticed(systems.time().realDt());
            systems.window().pixelRequests().serve(outputs::screenshot);
        } finally {
            end();
        }
    }

    private void update() {
        if (!systems.window().announce(systems.input())) {
            quit.run();
        }
        modules.update(systems.time(), systems.physics());
        systems.particles().advance();
    }

    private void draw() {
        modules.draw(systems.time().alpha());
        systems.drawState().finish();
        systems.assets().throwIfFailed();
    }

    /** Shows a progress bar in place of a frame. */
    void showProgress(String text, double share) {
        systems.commands().beginFrame();
        banner.drawProgress(text, share);
        outputs.draw();
        outputs.present();
        end();
    }

    /** Drains the commands that were appended between frames, so that none refers to a resource any more. */
    void flush() {
        systems.commands().beginFrame();
        outputs.drainUnnoticed(0);
        systems.window().pixelRequests().serve(outputs::screenshot);
        end();
    }

    private void end() {
        systems.commands().afterDrain();
        systems.drawState().reset();
        systems.drawables().sprites2d().afterDrain();
        systems.drawables().sprites3d().afterDrain();
        systems.drawables().models().variants().afterDrain();
        systems.handles().afterDrain();
    }
}
