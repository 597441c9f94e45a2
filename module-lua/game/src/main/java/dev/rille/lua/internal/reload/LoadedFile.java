package dev.rille.lua.internal.reload;

import dev.rille.lua.internal.engine.vm.Upvalue;
import dev.rille.lua.internal.reload.source.Outline;
import dev.rille.lua.internal.reload.trace.Effects;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** A file whose top level has run, with what each of its statements did. */
final class LoadedFile {
    /** Holds what the file returned. */
    final Upvalue result = new Upvalue(LuaValue.NIL);

    final UnaryOperator<LuaString> globalTargets;
    String path;
    /** The name that it was required by and its path, or nothing for the entry script. */
    Varargs args;

    Outline outline;
    /** One for each statement of the outline, or null for one that has not run. */
    List<@Nullable Effects> effects;

    /** Whether a function has required it while the game ran, so that it stays without a top-level {@code require}. */
    boolean isRequiredByTheGame;

    LoadedFile(String path, Varargs args, UnaryOperator<LuaString> globalTargets, Outline outline) {
        this.path = path;
        this.args = args;
        this.globalTargets = globalTargets;
        this.outline = outline;
        effects = new ArrayList<>(Collections.nCopies(outline.statements.size(), null));
    }

    /** Nil for the entry script. */
    LuaValue name() {
        return args.arg1();
    }

    Stream<Effects> runs() {
        return effects.stream().filter(Objects::nonNull);
    }

    /** Returns what puts this back as it is now. */
    Runnable saveState() {
        String savedPath = path;
        Varargs savedArgs = args;
        Outline savedOutline = outline;
        List<@Nullable Effects> savedEffects = effects;
        return () -> {
            path = savedPath;
            args = savedArgs;
            outline = savedOutline;
            effects = savedEffects;
        };
    }
}
