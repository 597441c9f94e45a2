package dev.rille.lua.internal.reload.merge;

import dev.rille.lua.internal.reload.trace.Effects;
import java.util.List;
import org.luaj.vm2.LuaValue;

/** What merging one statement needs to know of all the others. */
public interface Statements {
    /** The statements that the reload has not come to yet and that changed an object, in the order in which they ran. */
    List<Effects> laterWritersOf(LuaValue object);

    /** The last runs of all statements before the edit, in the order in which they ran. */
    List<Effects> formerRuns();

    /** Those of the {@link #formerRuns} that changed an object. */
    List<Effects> formerWritersOf(LuaValue object);

    /** The runs of the statements that the reload has come past. */
    List<Effects> runsSoFar();

    /** Tells whether the source speaks against one field's being the other under a new name. */
    boolean areUnrelated(LuaValue oldKey, LuaValue newKey);

    boolean isGlobals(LuaValue object);

    /** Tells whether this is the table of globals, with a metatable that no statement gave it. */
    boolean isLockedByTheGame(LuaValue object);

    /** Tells whether no file has this name, or the local variable of this box, any more. */
    boolean isGone(LuaValue name);
}
