package dev.rille.runtime.host.internal;

import dev.rille.runtime.module.ModuleContext;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** What a debugger needs of a host, and no module should have. */
public interface DebugAccess {
    /** The context that a host gives to a module is one. */
    interface Provider {
        DebugAccess debugAccess();
    }

    static DebugAccess of(ModuleContext context) {
        return ((Provider) context).debugAccess();
    }

    /** The host's own {@code post}. Any thread may call this. */
    void post(Runnable work);

    /** Ends the game after the current frame, even in a replay. Any thread may call this. */
    void quit();

    /**
     * Keeps the window alive, even in the middle of a frame, for as long as {@code waits} says. That should take a few
     * milliseconds each time. The game's clocks leave this time out.
     *
     * @return false if the window was closed, or the host was told to quit
     */
    boolean standStill(BooleanSupplier waits);

    /** A live handle's kind, with its file and its position if it has those. Null for any other number. */
    @Nullable
    String describe(long handle);
}
