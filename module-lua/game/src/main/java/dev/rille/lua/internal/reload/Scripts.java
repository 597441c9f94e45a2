package dev.rille.lua.internal.reload;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;

/** The game's files, as reloading needs them. */
public interface Scripts {
    boolean exists(String path);

    /** Reads a script, and watches it from then on. */
    byte[] read(String path);

    /** Watches a file, and returns its normal path. Returns null if it cannot be one of the game's own. */
    @Nullable
    String watch(String path);

    /** The paths that {@code require} tries for a name, in order. */
    List<String> candidatesFor(LuaString name);
}
