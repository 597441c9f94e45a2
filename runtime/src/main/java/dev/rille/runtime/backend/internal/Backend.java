package dev.rille.runtime.backend.internal;

import dev.rille.loader.internal.Backends;
import dev.rille.runtime.asset.internal.NativeMemory;
import dev.rille.runtime.audio.MixListener;
import dev.rille.runtime.audio.internal.device.AudioOutput;
import dev.rille.runtime.error.StartException;
import dev.rille.runtime.frame.internal.Sleeper;
import dev.rille.runtime.input.InputFeed;
import dev.rille.runtime.log.Log;
import dev.rille.runtime.physics.internal.solver.CollisionFilter;
import dev.rille.runtime.physics.internal.solver.ContactListener;
import dev.rille.runtime.physics.internal.solver.SolverWorld;
import dev.rille.runtime.platform.WindowSettings;
import dev.rille.runtime.platform.internal.ScreenSize;
import dev.rille.runtime.platform.internal.SpareCores;
import dev.rille.runtime.platform.internal.SystemDevice;
import dev.rille.runtime.text.internal.device.FontEngine;
import dev.rille.runtime.texture.internal.ImageCodec;
import org.jspecify.annotations.Nullable;

/** Hands out the devices of one host. A device loads its libraries when it is first used. */
public interface Backend {
    /** Creates the back end that {@code META-INF/services} names. */
    static Backend find() {
        return Backends.find(Backend.class);
    }

    /**
     * Starts to load, in the background, what a host with graphics and audio will need. Returns what the host must run
     * when it closes.
     */
    Runnable preload(boolean withWindow);

    /** Opens the sound card, or a device that mixes for the listener if there is one. */
    AudioOutput openAudio(@Nullable MixListener listener, Log log);

    /** For a process whose first thread belongs to another toolkit, such as Swing. Call it before a host opens. */
    void shareFirstThread();

    /**
     * Opens a graphics device, with a window or with none. A window reports its size and its input to the last two.
     *
     * @throws StartException if there is no display or no fit driver
     */
    Display openDisplay(WindowSettings settings, boolean withWindow, ScreenSize size, InputFeed feed);

    /** Makes a physics world. */
    <T> SolverWorld<T> newPhysicsWorld(ContactListener<T> listener, CollisionFilter<T> filter);

    SpareCores newSpareCores();

    Sleeper sleeper();

    SystemDevice system();

    NativeMemory memory();

    ImageCodec imageCodec();

    FontEngine fontEngine();
}
