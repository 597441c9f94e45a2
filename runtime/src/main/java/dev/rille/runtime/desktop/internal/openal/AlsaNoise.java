package dev.rille.runtime.desktop.internal.openal;

import java.util.function.LongSupplier;
import org.lwjgl.system.JNI;
import org.lwjgl.system.linux.DynamicLinkLoader;

/** With no sound card, ALSA prints a dozen lines to stderr. The host's one warning says it better. */
final class AlsaNoise {
    private AlsaNoise() {}

    static long suppressedDuring(LongSupplier action) {
        if (org.lwjgl.system.Platform.get() != org.lwjgl.system.Platform.LINUX) {
            return action.getAsLong();
        }
        long alsa = DynamicLinkLoader.dlopen("libasound.so.2", DynamicLinkLoader.RTLD_LAZY);
        if (alsa == 0) {
            return action.getAsLong();
        }
        long setHandler = DynamicLinkLoader.dlsym(alsa, "snd_lib_error_set_handler");
        // The handler is variadic, which a Java callback cannot be. This function ignores its arguments.
        long doNothing = DynamicLinkLoader.dlsym(alsa, "snd_asoundlib_version");
        JNI.invokePI(doNothing, setHandler);
        try {
            return action.getAsLong();
        } finally {
            JNI.invokePI(0L, setHandler);
            DynamicLinkLoader.dlclose(alsa);
        }
    }
}
