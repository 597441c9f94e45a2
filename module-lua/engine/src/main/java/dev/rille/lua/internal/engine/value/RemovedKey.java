package dev.rille.lua.internal.engine.value;

import java.lang.ref.WeakReference;
import org.luaj.vm2.LuaValue;

/** Holds the place of an object that was removed as a key. {@code next} can still go on from it, and it can be collected. */
final class RemovedKey extends InternalValue {
    private final WeakReference<LuaValue> key;

    RemovedKey(LuaValue key) {
        this.key = new WeakReference<>(key);
    }

    boolean was(LuaValue other) {
        return key.get() == other;
    }
}
