package dev.rille.lua.internal.engine.vm;

import dev.rille.lua.internal.engine.value.EphemeronKey;
import dev.rille.lua.internal.engine.value.Table;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaUserdata;

/** What {@code newproxy} returns: a userdata that is there only for its identity and its metatable. */
public final class EmptyUserdata extends LuaUserdata implements EphemeronKey {
    private @Nullable Map<Object, Object> anchored;

    public EmptyUserdata(LuaState state, @Nullable Table metatable) {
        super(new Object());
        state.setMetatable(this, metatable);
    }

    @Override
    public Map<Object, Object> anchored() {
        if (anchored == null) {
            anchored = new WeakHashMap<>(2);
        }
        return anchored;
    }
}
