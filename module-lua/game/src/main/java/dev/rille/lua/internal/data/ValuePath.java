package dev.rille.lua.internal.data;

import dev.rille.lua.internal.engine.value.LuaText;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.Collectors;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** The keys that lead to a part of a value, for an error to name, as in {@code value.items[2]}. */
public final class ValuePath {
    private static final int KEYS_SHOWN = 20;

    private final Deque<LuaValue> keys = new ArrayDeque<>();

    public void enter(LuaValue key) {
        keys.addLast(key);
    }

    public void leave() {
        keys.removeLast();
    }

    @Override
    public String toString() {
        return keys.stream()
                .limit(KEYS_SHOWN)
                .map(key -> key instanceof LuaString name ? "." + LuaText.decode(name) : "[" + key.tojstring() + "]")
                .collect(Collectors.joining("", "value", keys.size() > KEYS_SHOWN ? "..." : ""));
    }
}
