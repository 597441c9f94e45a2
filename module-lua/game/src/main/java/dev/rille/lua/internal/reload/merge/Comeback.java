package dev.rille.lua.internal.reload.merge;

import dev.rille.lua.internal.reload.trace.Access;
import dev.rille.lua.internal.reload.trace.Effects;
import dev.rille.lua.internal.reload.trace.Slots;
import dev.rille.lua.internal.reload.trace.UndoLog;
import dev.rille.lua.internal.reload.trace.Write;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/**
 * What a statement left when it was removed, for when it comes back by an undo, or in another file.
 *
 * @param made its objects, as {@link Effects#made} has them
 * @param slots finds, for an object and a key that the statement writes now, what it wrote there then
 */
public record Comeback(Map<LuaValue, LuaValue> made, BiFunction<LuaValue, LuaValue, @Nullable Values> slots) {
    /** What the statement put into a slot, and what the game had there in the end. */
    public record Values(LuaValue defined, LuaValue live) {}

    /** For objects whose slots are not known, so that only their likeness can pair them. */
    public static Comeback anyOf(Map<LuaValue, LuaValue> made) {
        return new Comeback(made, (object, key) -> null);
    }

    /** The old run, with the slots that the new one writes in place of its own. */
    Effects asLastRunOf(Effects now) {
        Effects then = new Effects();
        then.made.putAll(made);
        now.accesses.forEach((object, access) -> access.writes.forEach((key, write) -> {
            Values values = slots.apply(object, key);
            if (values != null) {
                Write old = new Write(write.before, false);
                old.after = values.defined();
                then.accesses
                        .computeIfAbsent(object, first -> new Access())
                        .writes
                        .put(key, old);
            }
        }));
        return then;
    }

    void putBackLiveValues(Effects now, UndoLog undo) {
        now.accesses.forEach((object, access) -> access.writes.forEach((key, write) -> {
            Values values = slots.apply(object, key);
            if (values != null && Slots.isSame(values.defined(), write.after)) {
                undo.set(object, key, values.live());
            }
        }));
    }
}
