package dev.rille.runtime.handle.internal;

import static java.util.Objects.requireNonNull;

import dev.rille.runtime.error.internal.Owner;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.Handles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All the pools of one host. */
public final class HandleRegistry implements Handles, Subject, AutoCloseable {
    private static final int MAX_REASONS = 4096;

    private final @Nullable HandlePool<?>[] byKindCode = new HandlePool<?>[32];

    private final List<LongConsumer> creationListeners = new ArrayList<>();
    /** Why the latest handles that have a reason were ended. */
    private final Map<Long, String> reasons = new LinkedHashMap<>() {
        private static final long serialVersionUID = 1L;

        @Override
        protected boolean removeEldestEntry(Map.Entry<Long, String> eldest) {
            return size() > MAX_REASONS;
        }
    };

    final Owner owner = new Owner();

    @Nullable
    Journal journal;

    /** Whether what is created now is the game's, which a restart destroys. */
    boolean gameRunning;

    /** What the stores ask before they touch anything that is native. */
    public Owner owner() {
        return owner;
    }

    public <T extends Resource> HandlePool<T> newPool(HandleKind kind) {
        HandlePool<T> pool = new HandlePool<>(this, kind);
        byKindCode[kind.code()] = pool;
        return pool;
    }

    private @Nullable HandlePool<?> poolOf(long handle) {
        owner.check();
        long code = HandleBits.kindCode(handle);
        return code < byKindCode.length ? byKindCode[(int) code] : null;
    }

    public @Nullable Resource find(long handle) {
        HandlePool<?> pool = poolOf(handle);
        return pool == null ? null : pool.find(handle);
    }

    @Override
    public boolean isValid(long handle) {
        owner.check();
        return HandleBits.isColorValue(handle) || find(handle) != null;
    }

    @Override
    public boolean isValid(long handle, HandleKind kind) {
        owner.check();
        if (HandleBits.isColorValue(handle)) {
            return kind == HandleKind.COLOR;
        }
        HandlePool<?> pool = byKindCode[kind.code()];
        return pool != null && pool.isLive(handle);
    }

    @Override
    public boolean isValidStrict(long handle) {
        Resource resource = find(handle);
        return resource == null ? HandleBits.isColorValue(handle) : !resource.isStandIn();
    }

    @Override
    public String whyInvalid(long handle, HandleKind expected) {
        owner.check();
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
        return "stale handle: this " + expected.label() + " " + reasons.getOrDefault(handle, "was destroyed");
    }

    @Override
    public int count(HandleKind kind) {
        owner.check();
        HandlePool<?> pool = byKindCode[kind.code()];
        return pool == null ? 0 : pool.count();
    }

    @Override
    public void onCreate(LongConsumer listener) {
        owner.check();
        creationListeners.add(listener);
    }

    void created(long handle) {
        for (int i = 0; i < creationListeners.size(); i++) {
            creationListeners.get(i).accept(handle);
        }
    }

    @Override
    public void destroy(long handle, String why) {
        HandlePool<?> pool = poolOf(handle);
        if (pool != null && pool.find(handle) != null) {
            pool.destroy(handle);
            reasons.put(handle, why);
            if (journal != null) {
                journal.onRollback.push(() -> reasons.remove(handle));
            }
        }
    }

    public void begin() {
        if (journal != null) {
            throw new IllegalStateException("a transaction is already open");
        }
        Journal begun = new Journal();
        for (HandlePool<?> pool : byKindCode) {
            if (pool != null) {
                pool.forEach(
                        resource -> Optional.ofNullable(resource.saveState()).ifPresent(begun.onRollback::push));
            }
        }
        journal = begun;
    }

    /** Tells whether a transaction is open and has not been asked about this object yet. */
    public boolean isFirstChange(Object changing) {
        return journal != null && journal.changed.add(changing);
    }

    /** Has the open transaction, if any, undo a change when it is rolled back. */
    public void onRollback(Runnable undo) {
        if (journal != null) {
            journal.onRollback.push(undo);
        }
    }

    /** Has the open transaction, if any, do something when it is committed. */
    public void onCommit(Runnable action) {
        if (journal != null) {
            journal.onCommit.add(action);
        }
    }

    public void commit() {
        end().onCommit.forEach(Runnable::run);
    }

    public void rollback() {
        end().onRollback.forEach(Runnable::run);
    }

    private Journal end() {
        Journal ended = requireNonNull(journal, "no transaction is open");
        journal = null;
        return ended;
    }

    public boolean isGameRunning() {
        return gameRunning;
    }

    public void setGameRunning(boolean running) {
        owner.check();
        gameRunning = running;
    }

    /** Makes what some later work creates belong to whoever is running now. */
    public LongSupplier forCurrentCaller(LongSupplier create) {
        boolean forGame = gameRunning;
        return () -> {
            boolean outer = gameRunning;
            gameRunning = forGame;
            try {
                return create.getAsLong();
            } finally {
                gameRunning = outer;
            }
        };
    }

    /** Returns what undoes changes to the resources that cannot be destroyed. */
    @Override
    public Runnable saveForRestart() {
        List<Runnable> undo = pools().flatMap(HandlePool::builtIns)
                .flatMap(resource -> Stream.ofNullable(resource.saveState()))
                .toList();
        return () -> undo.forEach(Runnable::run);
    }

    /** Destroys what the game created. No command may be waiting. */
    public void destroyGameResources() {
        pools().forEach(HandlePool::destroyGameResources);
        pools().forEach(HandlePool::rewind);
    }

    private Stream<HandlePool<?>> pools() {
        return Arrays.stream(byKindCode).filter(Objects::nonNull);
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
        pools().forEach(HandlePool::close);
    }
}
