package dev.rille.lua.internal.reload.source;

import dev.rille.lua.internal.engine.vm.Proto;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One function through all versions of its file, whatever it is called. */
public final class FunctionId {
    @Nullable
    FunctionNode latest;

    /** The function that took this one's place after it was removed. */
    @Nullable
    FunctionId continuedAs;

    /** What is known of one version's code, for as long as a closure has it. */
    public record Version(FunctionId id, String name, List<VariableId> upvalues) {}

    /** Null once an edit has removed the function. */
    public @Nullable FunctionNode latest() {
        FunctionId id = this;
        while (id.continuedAs != null) {
            id = id.continuedAs;
        }
        return id.latest;
    }

    public void remove() {
        latest = null;
    }

    public static @Nullable Version versionOf(Proto code) {
        return (Version) code.tag;
    }

    /** What tells a function from all others. Code from outside the game's files has only one version. */
    public static Object of(Proto code) {
        Version version = versionOf(code);
        return version == null ? code : version.id();
    }
}
