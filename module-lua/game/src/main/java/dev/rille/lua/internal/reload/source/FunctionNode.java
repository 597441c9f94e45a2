package dev.rille.lua.internal.reload.source;

import dev.rille.lua.internal.engine.vm.Proto;
import java.util.ArrayList;
import java.util.List;

/** A function in one version of a file. */
public final class FunctionNode extends Node {
    public final List<VariableNode> upvalues;
    public final List<FunctionNode> inner = new ArrayList<>();
    public FunctionId id = new FunctionId();

    /** The code of the function around it, in which its own code has a place. */
    private final Proto[] siblings;

    private final int index;
    final List<VariableNode> locals = new ArrayList<>();

    FunctionNode(Proto[] siblings, int index, List<VariableNode> upvalues) {
        this.siblings = siblings;
        this.index = index;
        this.upvalues = upvalues;
    }

    public Proto code() {
        return siblings[index];
    }

    /** Makes this the version that closures get, and marks its code as this function's. */
    public void makeLatest() {
        id.latest = this;
        code().tag = new FunctionId.Version(
                id, name, upvalues.stream().map(variable -> variable.id).toList());
    }

    /** Goes on with the code of an identical earlier version, which is already warm and may have suspended calls. */
    public void takeCodeOf(FunctionNode old) {
        siblings[index] = old.code();
    }

    /** Any closure can get a top-level local later. It can get another function's local only when it is made. */
    public boolean capturesNoMoreThan(FunctionNode old) {
        return upvalues.stream()
                .allMatch(variable -> variable.id.box != null
                        || old.upvalues.stream().anyMatch(earlier -> earlier.id == variable.id));
    }
}
