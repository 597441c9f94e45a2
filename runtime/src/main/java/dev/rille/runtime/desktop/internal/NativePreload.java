package dev.rille.runtime.desktop.internal;

import dev.rille.runtime.desktop.internal.glfw.DriverLibraries;
import dev.rille.runtime.desktop.internal.glfw.EarlyDisplay;
import java.util.List;

/** Unpacks and links the native libraries on another core while the game's scripts are read. */
final class NativePreload {
    private static final List<String> CLASSES = List.of(
            "org.lwjgl.glfw.GLFW",
            "org.lwjgl.opengl.GL",
            "org.lwjgl.opengl.GL33C",
            "org.lwjgl.openal.ALC",
            "org.lwjgl.util.freetype.FreeType",
            "org.lwjgl.util.freetype.FreeType$Functions",
            "org.lwjgl.stb.STBImage",
            "org.joml.MemUtil",
            "org.joml.FrustumIntersection");

    private NativePreload() {}

    /** Returns what lets go of the display again. */
    static Runnable start(boolean withWindow) {
        // LWJGL's core classes depend on each other in a circle, on which two threads could lock up.
        org.lwjgl.system.MemoryStack.stackGet();
        Thread thread = new Thread(NativePreload::load, "rille-preload");
        thread.setDaemon(true);
        thread.start();
        return withWindow && EarlyDisplay.isPossible() ? new EarlyDisplay()::close : () -> {};
    }

    private static void load() {
        try {
            DriverLibraries.locate();
            for (String name : CLASSES) {
                Class.forName(name);
            }
        } catch (ClassNotFoundException | LinkageError | RuntimeException e) {
            // The host meets the same fault when it needs the library, and reports it.
            return;
        }
    }
}
