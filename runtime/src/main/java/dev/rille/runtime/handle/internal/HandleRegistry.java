package dev.rille.runtime.handle.internal;

import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.Handles;
import org.jspecify.annotations.Nullable;

/** All the pools of one host. */
public final class HandleRegistry implements Handles, AutoCloseable {
    private final @Nullable HandlePool<?>[] byKindCode = new HandlePool<?>[32];

    public <T extends Resource> HandlePool<T> newPool(HandleKind kind) {
        HandlePool<T> pool = new HandlePool<>(this, kind);
        byKindCode[kind.code()] = pool;
        return pool;
    }

    private @Nullable HandlePool<?> poolOf(long handle) {
        long code = HandleBits.kindCode(handle);
        return code < byKindCode.length ? byKindCode[(int) code] : null;
    }

    private @Nullable Resource find(long handle) {
        HandlePool<?> pool = poolOf(handle);
        return pool == null ? null : pool.find(handle);
    }

    @Override
    public boolean isValid(long handle) {
        return HandleBits.isColorValue(handle) || find(handle) != null;
    }

    @Override
    public boolean isValid(long handle, HandleKind kind) {
        if (HandleBits.kindCode(handle) == kind.code()) {
            return find(handle) != null;
        }
        return kind == HandleKind.COLOR && HandleBits.isColorValue(handle);
    }

    @Override
    public boolean isValidStrict(long handle) {
        Resource resource = find(handle);
        return resource == null ? HandleBits.isColorValue(handle) : !resource.isStandIn();
    }

    @Override
    public String whyInvalid(long handle, HandleKind expected) {
        String wanted = expected.label() + " expected, got ";
        if (HandleBits.isColorValue(handle)) {
            return wanted + "a color";
        }
        HandlePool<?> pool = poolOf(handle);
        if (pool == null || !pool.issued(handle)) {
            return wanted + handle + ", which is not a handle";
        }
        if (pool.kind() != expected) {
            return wanted + "a " + pool.kind().label() + " handle";
        }
        return "stale handle: this " + expected.label() + " was destroyed";
    }

    @Override
    public int count(HandleKind kind) {
        HandlePool<?> pool = byKindCode[kind.code()];
        return pool == null ? 0 : pool.count();
    }

    /** Releases what was destroyed while this frame's commands still referred to it. */
    public void afterDrain() {
        for (HandlePool<?> pool : byKindCode) {
            if (pool != null) {
                pool.afterDrain();
            }
        }
    }

    @Override
    public void close() {
        for (HandlePool<?> pool : byKindCode) {
            if (pool != null) {
                pool.close();
            }
        }
    }
}
