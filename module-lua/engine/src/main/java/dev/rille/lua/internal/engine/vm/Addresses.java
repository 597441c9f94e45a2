package dev.rille.lua.internal.engine.vm;

import java.util.Map;
import java.util.WeakHashMap;
import org.luaj.vm2.LuaValue;

/** What {@code tostring} shows for a table or a function. Libraries use it as an identity, so no two are the same. */
final class Addresses {
    private final Map<LuaValue, Long> given = new WeakHashMap<>();
    private long last = 0x1000_0000;

    String of(LuaValue value) {
        return "0x" + Long.toHexString(given.computeIfAbsent(value, first -> last += 0x40));
    }
}
