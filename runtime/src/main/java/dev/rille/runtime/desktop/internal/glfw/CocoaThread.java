package dev.rille.runtime.desktop.internal.glfw;

import org.lwjgl.system.Configuration;
import org.lwjgl.system.Platform;

/** Cocoa takes calls only from a process's first thread. */
public final class CocoaThread {
    private static final String HANDS_OVER = "glfw_async";

    private CocoaThread() {}

    /** For when Swing has that thread: picks the build of GLFW that hands its calls over. */
    public static void shareFirstThread() {
        if (Platform.get() == Platform.MACOSX && Configuration.GLFW_LIBRARY_NAME.get() == null) {
            Configuration.GLFW_LIBRARY_NAME.set(HANDS_OVER);
        }
    }

    static boolean sharesFirstThread() {
        return Platform.get() == Platform.MACOSX && HANDS_OVER.equals(Configuration.GLFW_LIBRARY_NAME.get());
    }

    static boolean lacksFirstThread() {
        return Platform.get() == Platform.MACOSX
                && Configuration.GLFW_LIBRARY_NAME.get() == null
                && System.getenv("JAVA_STARTED_ON_FIRST_THREAD_"
                                + ProcessHandle.current().pid())
                        == null;
    }
}
