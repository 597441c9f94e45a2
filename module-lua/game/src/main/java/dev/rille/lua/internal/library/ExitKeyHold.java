package dev.rille.lua.internal.library;

import dev.rille.lua.internal.engine.vm.Builtin;
import dev.rille.runtime.platform.Window;
import java.util.function.BiConsumer;
import org.luaj.vm2.LuaValue;

/** Lets a bundled module that has a use for the exit key switch it off, from the end of a frame to the next one. */
final class ExitKeyHold {
    private final Window window;
    private int held;

    ExitKeyHold(Window window) {
        this.window = window;
    }

    void offerTo(BiConsumer<String, Builtin.Body> host) {
        host.accept("exit_key", args -> LuaValue.valueOf(window.exitKey()));
        host.accept("hold_exit_key", args -> {
            if (window.exitKey() != 0) {
                held = window.exitKey();
                window.setExitKey(0);
            }
            return LuaValue.NONE;
        });
    }

    void release() {
        if (held != 0 && window.exitKey() == 0) {
            window.setExitKey(held);
        }
        held = 0;
    }
}
