package dev.rille.lua.internal.reload.trace;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/**
 * The objects that a run has made. The collector moves objects in the order in which it finds them. So these are held in
 * the order of their making: a hash map would scatter them, and a loop over them would take four times as long for good.
 */
final class MadeObjects {
    private final List<LuaValue> inOrder = new ArrayList<>();
    private final IdentityHashMap<LuaValue, LuaValue> coroutineBodies = new IdentityHashMap<>();

    /** Open addressing: an object's position plus one, or 0. At most half full. */
    private int[] index = new int[16];

    /** The body is the object itself, except for a coroutine. */
    void add(LuaValue object, LuaValue body) {
        if (body != object) {
            coroutineBodies.put(object, body);
        }
        int place = placeOf(object);
        if (index[place] == 0) {
            inOrder.add(object);
            index[place] = inOrder.size();
            if (2 * inOrder.size() > index.length) {
                grow();
            }
        }
    }

    private void grow() {
        index = new int[4 * index.length];
        for (int i = 0; i < inOrder.size(); i++) {
            index[placeOf(inOrder.get(i))] = i + 1;
        }
    }

    private int placeOf(LuaValue object) {
        int place = System.identityHashCode(object) & (index.length - 1);
        while (index[place] != 0 && inOrder.get(index[place] - 1) != object) {
            place = (place + 1) & (index.length - 1);
        }
        return place;
    }

    boolean contains(LuaValue object) {
        return index[placeOf(object)] != 0;
    }

    /** Returns null for an object that the run has not made. */
    @Nullable
    LuaValue bodyOf(LuaValue object) {
        return contains(object) ? coroutineBodies.getOrDefault(object, object) : null;
    }
}
