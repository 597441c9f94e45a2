package dev.rille.lua.internal.reload;

import dev.rille.lua.internal.engine.vm.ScriptError;
import dev.rille.runtime.handle.Handles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Knows which version of the code made each resource and listener, so that they can go with it. */
public final class Ownership {
    private static final String WHY =
            "belonged to code that a reload has replaced; to keep it, make it in init or with keep(name, make)";

    private final Handles handles;
    private @Nullable Owner current;

    /** What one version of one file's top level, or of the {@code load} hook, has made. */
    public static final class Owner {
        private final List<Long> handles = new ArrayList<>();
        private final List<Runnable> cleanUps = new ArrayList<>();
    }

    public Ownership(Handles handles) {
        this.handles = handles;
        handles.onCreate(handle -> {
            if (current != null) {
                current.handles.add(handle);
            }
        });
    }

    public boolean hasOwner() {
        return current != null;
    }

    /** Gives the code that is running something other than a handle to own. Outside any owner, it lasts. */
    public void own(Runnable cleanUp) {
        if (current != null) {
            current.cleanUps.add(cleanUp);
        }
    }

    /** Runs code on behalf of an owner. */
    public <T> T as(Owner owner, Supplier<T> code) {
        Owner outer = current;
        current = owner;
        try {
            return code.get();
        } finally {
            current = outer;
        }
    }

    /** Runs code whose makings last if it returns, and go at once if it fails. */
    public <T> T lasting(Supplier<T> code) {
        Owner owner = new Owner();
        try {
            return as(owner, code);
        } catch (ScriptError e) {
            release(owner);
            throw e;
        }
    }

    /** Ends what an owner made. The owner is left as it is, because a failed reload brings all that back. */
    public void release(Owner owner) {
        owner.handles.forEach(handle -> handles.destroy(handle, WHY));
        owner.cleanUps.forEach(Runnable::run);
    }
}
