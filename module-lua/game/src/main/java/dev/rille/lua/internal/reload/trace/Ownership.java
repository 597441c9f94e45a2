package dev.rille.lua.internal.reload.trace;

import dev.rille.lua.internal.engine.vm.ScriptError;
import dev.rille.runtime.handle.Handles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Knows which code made each resource and listener, so that they can go with it. */
public final class Ownership {
    private static final String WHY = "belonged to a statement or a load hook that a reload has replaced";

    private final Handles handles;
    private @Nullable Owner current;

    /** What one call of the host, one statement or one run of the {@code load} hook has made. */
    public static final class Owner {
        final List<Long> handles = new ArrayList<>(0);
        private final List<Belonging> others = new ArrayList<>(0);

        public boolean isEmpty() {
            return handles.isEmpty() && others.isEmpty();
        }
    }

    private record Belonging(Runnable cleanUp, BooleanSupplier exists) {}

    public Ownership(Handles handles) {
        this.handles = handles;
        handles.onCreate(handle -> {
            if (current != null) {
                current.handles.add(handle);
            }
        });
    }

    Handles handles() {
        return handles;
    }

    public boolean hasOwner() {
        return current != null;
    }

    /** Gives the code that is running something other than a handle to own. Outside any owner, it lasts. */
    public void own(Runnable cleanUp, BooleanSupplier exists) {
        if (current != null) {
            current.others.add(new Belonging(cleanUp, exists));
        }
    }

    public void own(Runnable cleanUp) {
        own(cleanUp, () -> true);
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

    boolean isIntact(Owner owner) {
        return owner.handles.stream().allMatch(handles::isValid)
                && owner.others.stream().allMatch(each -> each.exists().getAsBoolean());
    }

    /** Destroys what an owner made. The owner is left as it is, because a failed reload brings all that back. */
    public void release(Owner owner) {
        owner.handles.forEach(handle -> handles.destroy(handle, WHY));
        owner.others.forEach(each -> each.cleanUp().run());
    }
}
