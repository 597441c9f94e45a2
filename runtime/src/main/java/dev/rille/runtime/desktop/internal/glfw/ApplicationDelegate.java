package dev.rille.runtime.desktop.internal.glfw;

import static org.lwjgl.system.macosx.ObjCRuntime.objc_getClass;
import static org.lwjgl.system.macosx.ObjCRuntime.sel_getUid;

import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import org.lwjgl.system.JNI;
import org.lwjgl.system.macosx.ObjCRuntime;

/** On macOS, Quit goes to the application's delegate. GLFW replaces Swing's when it starts, and clears it when it ends. */
final class ApplicationDelegate {
    private ApplicationDelegate() {}

    /** Makes a call to GLFW, and gives Swing its delegate back. */
    static boolean keptAcross(BooleanSupplier call) {
        return CocoaThread.sharesFirstThread()
                ? keptAcross(call, () -> send(application(), "delegate"), ApplicationDelegate::set)
                : call.getAsBoolean();
    }

    static boolean keptAcross(BooleanSupplier call, LongSupplier get, LongConsumer set) {
        long delegate = get.getAsLong();
        try {
            return call.getAsBoolean();
        } finally {
            if (delegate != 0) {
                set.accept(delegate);
            }
        }
    }

    private static void set(long delegate) {
        JNI.invokePPPPV(
                application(),
                sel_getUid("performSelectorOnMainThread:withObject:waitUntilDone:"),
                sel_getUid("setDelegate:"),
                delegate,
                true,
                sender());
    }

    private static long application() {
        return send(objc_getClass("NSApplication"), "sharedApplication");
    }

    private static long send(long receiver, String selector) {
        return JNI.invokePPP(receiver, sel_getUid(selector), sender());
    }

    private static long sender() {
        return ObjCRuntime.getLibrary().getFunctionAddress("objc_msgSend");
    }
}
