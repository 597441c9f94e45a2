package dev.rille.runtime.desktop.internal;

import java.nio.ByteBuffer;
import org.lwjgl.system.JNI;
import org.lwjgl.system.Platform;
import org.lwjgl.system.linux.DynamicLinkLoader;

/** Makes a worker give way to the frame. */
final class WorkerPriority {
    private static final int SCHED_BATCH = 3;

    private WorkerPriority() {}

    /** The JVM ignores priorities on Linux, where a woken worker would take the core of the thread that woke it. */
    @SuppressWarnings("ThreadPriorityCheck") // Only smoothness depends on it.
    static void lower() {
        Thread.currentThread().setPriority(Thread.MIN_PRIORITY);
        if (Platform.get() == Platform.LINUX) {
            long program = DynamicLinkLoader.dlopen((ByteBuffer) null, DynamicLinkLoader.RTLD_LAZY);
            long setScheduler = DynamicLinkLoader.dlsym(program, "sched_setscheduler");
            if (setScheduler != 0) {
                JNI.callPI(0, SCHED_BATCH, new int[] {0}, setScheduler);
            }
        }
    }
}
