package dev.rille.runtime.desktop.internal;

import dev.rille.runtime.asset.internal.NativeMemory;
import dev.rille.runtime.audio.MixListener;
import dev.rille.runtime.audio.internal.device.AudioOutput;
import dev.rille.runtime.backend.internal.Backend;
import dev.rille.runtime.backend.internal.Display;
import dev.rille.runtime.desktop.internal.box2d.Box2dWorld;
import dev.rille.runtime.desktop.internal.freetype.FreeTypeFace;
import dev.rille.runtime.desktop.internal.glfw.CocoaThread;
import dev.rille.runtime.desktop.internal.glfw.GlfwWindow;
import dev.rille.runtime.desktop.internal.openal.OpenAlOutput;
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

/** The devices of a desktop system, on LWJGL and Box2D. */
public final class DesktopBackend implements Backend {
    private final NativeMemory memory = new LwjglMemory();

    @Override
    public Runnable preload(boolean withWindow) {
        return NativePreload.start(withWindow);
    }

    @Override
    public AudioOutput openAudio(@Nullable MixListener listener, Log log) {
        return OpenAlOutput.open(listener, log);
    }

    @Override
    public void shareFirstThread() {
        CocoaThread.shareFirstThread();
    }

    @Override
    public Display openDisplay(WindowSettings settings, boolean withWindow, ScreenSize size, InputFeed feed) {
        return new DesktopDisplay(new GlfwWindow(settings, withWindow, size, feed), memory);
    }

    @Override
    public <T> SolverWorld<T> newPhysicsWorld(ContactListener<T> listener, CollisionFilter<T> filter) {
        return Box2dWorld.create(listener, filter);
    }

    @Override
    public SpareCores newSpareCores() {
        return new DesktopCores();
    }

    @Override
    public Sleeper sleeper() {
        return PreciseSleeper.forThisSystem();
    }

    @Override
    public SystemDevice system() {
        return new DesktopSystem(System.getProperty("os.name"), System.getenv());
    }

    @Override
    public NativeMemory memory() {
        return memory;
    }

    @Override
    public ImageCodec imageCodec() {
        return new StbCodec();
    }

    @Override
    public FontEngine fontEngine() {
        // A method reference would load the class, even for a game with no text.
        return file -> new FreeTypeFace(file);
    }
}
