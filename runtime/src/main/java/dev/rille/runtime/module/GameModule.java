package dev.rille.runtime.module;

import dev.rille.runtime.platform.WindowSettings;

/**
 * A part of a game that the host calls every frame. List an implementation in {@code META-INF/services} to have it
 * found by name, or give the configuration an instance. An instance serves one host.
 *
 * <p>The host calls {@code init, config, start}, then {@code beginFrame, fixedUpdate, update, draw} in each frame, then
 * {@code stop, deinit}. Modules are called in the order of the configuration, and in reverse at the end.
 */
public interface GameModule {
    /** The name by which it is found, and under which it logs. */
    String name();

    /** Called before there is a window. Resources can already be loaded. */
    default void init(ModuleContext context) {}

    /** Returns the settings to open the window with, given those so far. */
    default WindowSettings config(WindowSettings settings) {
        return settings;
    }

    /** Called once before the first frame. */
    default void start() {}

    /** Called when a frame's input is in, before anything is simulated. This is the place to reload. */
    default void beginFrame() {}

    /** Called before each physics step: any number of times in a frame, always with the fixed step. */
    default void fixedUpdate(double dt) {}

    /** Called once in a frame, with its length in seconds. */
    default void update(double dt) {}

    /** Called after every module's update, with how far time has come into the next fixed step, from 0 to 1. */
    default void draw(double alpha) {}

    /** Tells whether a restart should end this module and begin it again, as {@link Restarts} describes. */
    default boolean canRestart() {
        return false;
    }

    /** Called once after the last frame, if {@code start} returned. */
    default void stop() {}

    /** Called when the host closes, even if {@code init} threw. Resources are still live. */
    default void deinit() {}
}
