package dev.rille.lua.internal.reload.source;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.vm.SectionedChunk;
import dev.rille.lua.internal.engine.vm.Upvalue;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** A top-level statement in one version of a file. */
public final class StatementNode extends Node {
    private final int pc;
    private final List<VariableNode> inScope;

    StatementNode(int pc, List<VariableNode> inScope) {
        this.pc = pc;
        this.inScope = inScope;
    }

    /** Returns what the file returns, or null if it goes on after this statement. */
    public @Nullable LuaValue run(Outline file, Varargs args) {
        return SectionedChunk.run(file.function, pc, boxesInScope(), args);
    }

    /** The name of the top-level local that has this box, or null. */
    public @Nullable String nameOf(LuaValue box) {
        return inScope.stream()
                .filter(variable -> variable.id.box == box)
                .map(variable -> variable.name)
                .findFirst()
                .orElse(null);
    }

    public boolean declaresNewLocal() {
        return tokens.get(0).equals("local") && tokens.get(1) instanceof VariableNode variable && variable.isNew;
    }

    /** Tells whether a table's constructor may have gone from this statement into a new local, which its new version uses. */
    public boolean hasGivenTableTo(StatementNode declaration, StatementNode newVersion) {
        return declaration.declaresNewLocal()
                && declaration.tokens.contains("{")
                && newVersion != declaration
                && newVersion.tokens.contains(declaration.tokens.get(1))
                && Collections.frequency(newVersion.tokens, "{") < Collections.frequency(tokens, "{");
    }

    public boolean callsRequire() {
        return fields.contains(LuaText.of("require"));
    }

    public List<Upvalue> boxesInScope() {
        return inScope.stream().map(variable -> requireNonNull(variable.id.box)).toList();
    }
}
