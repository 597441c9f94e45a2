package dev.rille.runtime.handle.internal;

import static java.util.Objects.requireNonNull;

import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.GameException;
import dev.rille.runtime.error.internal.Owner;
import dev.rille.runtime.handle.HandleKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The resources of one kind. A slot's generation rises with each use, and a slot whose generations run out retires. */
public final class HandlePool<T extends Resource> {
    private final HandleRegistry registry;
    private final HandleKind kind;
    private final Owner owner;

    /** An array, because each draw looks a handle up three times. */
    @SuppressWarnings("unchecked")
    private Slot<T>[] slots = (Slot<T>[]) new Slot<?>[16];

    private int slotCount;
    private final Deque<Slot<T>> free = new ArrayDeque<>();
    private final List<Slot<T>> awaitingDrain = new ArrayList<>();
    private final Deque<Slot<T>> awaitingCommit = new ArrayDeque<>();
    private final Map<String, Slot<T>> cache = new HashMap<>();
    private int firstGeneration;
    private int liveCount;
    private long frame = 1;

    private static final class Slot<T> {
        final int index;
        int generation;
        /** The live handle, or 0. */
        long handle;

        long lastPinnedFrame;
        boolean builtIn;
        /** Only the game has asked for the resource. */
        boolean ofGame;

        @Nullable
        T resource;

        @Nullable
        String cacheKey;

        Slot(int index) {
            this.index = index;
        }
    }

    HandlePool(HandleRegistry registry, HandleKind kind) {
        this.registry = registry;
        owner = registry.owner;
        this.kind = kind;
    }

    /** For a store that has work to do before it needs a handle. */
    public void checkThread() {
        owner.check();
    }

    /** Adds a resource, and releases it if the pool is full. */
    public long add(T resource) {
        long handle = occupy(resource).handle;
        registry.created(handle);
        return handle;
    }

    /** Adds the resource that cannot be destroyed. Its handle is {@link HandleBits#first}. */
    public void addBuiltIn(T resource) {
        occupy(resource).builtIn = true;
        liveCount--;
    }

    /** Returns the same handle for the same key until that handle is destroyed. */
    public long cached(String key, Supplier<T> make) {
        owner.check();
        Slot<T> slot = cache.get(key);
        if (slot == null) {
            slot = occupy(make.get());
            slot.cacheKey = key;
            cache.put(key, slot);
        }
        slot.ofGame &= registry.gameRunning;
        return slot.handle;
    }

    private Slot<T> occupy(T resource) {
        owner.check();
        Slot<T> slot = free.poll();
        if (slot == null) {
            if (slotCount == HandleBits.MAX_SLOTS) {
                resource.release();
                throw new GameException("more than " + HandleBits.MAX_SLOTS + " live " + kind.label()
                        + " handles; destroy those that are no longer needed");
            }
            slots = slotCount == slots.length ? Arrays.copyOf(slots, 2 * slotCount) : slots;
            slot = new Slot<>(slotCount);
            slot.generation = firstGeneration;
            slots[slotCount++] = slot;
        }
        slot.handle = HandleBits.pack(kind, slot.generation, slot.index);
        slot.resource = resource;
        slot.ofGame = registry.gameRunning;
        liveCount++;
        if (registry.journal != null) {
            long handle = slot.handle;
            registry.journal.onRollback.push(() -> destroy(handle));
        }
        return slot;
    }

    public @Nullable T find(long handle) {
        Slot<T> slot = liveSlot(handle);
        return slot == null ? null : slot.resource;
    }

    boolean isLive(long handle) {
        return liveSlot(handle) != null;
    }

    public T get(long handle) {
        return requireNonNull(require(handle).resource);
    }

    /** Resolves a handle for a command, and keeps its resource until the drain even if it is destroyed first. */
    public T pin(long handle) {
        Slot<T> slot = require(handle);
        slot.lastPinnedFrame = frame;
        return requireNonNull(slot.resource);
    }

    /** Resolves a handle that was pinned in this frame. */
    public T pinned(long handle) {
        return requireNonNull(slots[HandleBits.slot(handle)].resource);
    }

    /** Ends a handle. A built-in one is left as it is. */
    public void destroy(long handle) {
        Slot<T> slot = require(handle);
        if (slot.builtIn) {
            return;
        }
        String key = slot.cacheKey;
        setLive(slot, 0, null);
        if (registry.journal == null) {
            retire(slot);
        } else {
            awaitingCommit.add(slot);
            registry.journal.onCommit.add(() -> retire(slot));
            registry.journal.onRollback.push(() -> setLive(slot, handle, key));
        }
    }

    private void setLive(Slot<T> slot, long handle, @Nullable String key) {
        slot.handle = handle;
        slot.generation += handle == 0 ? 1 : -1;
        liveCount += handle == 0 ? -1 : 1;
        cache.remove(slot.cacheKey);
        slot.cacheKey = key;
        if (key != null) {
            cache.put(key, slot);
        }
    }

    private void retire(Slot<T> slot) {
        if (slot.lastPinnedFrame == frame) {
            awaitingDrain.add(slot);
        } else {
            vacate(slot);
        }
    }

    private void vacate(Slot<T> slot) {
        T resource = requireNonNull(slot.resource);
        slot.resource = null;
        if (slot.generation <= HandleBits.LAST_GENERATION) {
            free.push(slot);
        }
        resource.release();
    }

    private @Nullable Slot<T> liveSlot(long handle) {
        owner.check();
        int index = HandleBits.slot(handle);
        if (handle == 0 || index >= slotCount) {
            return null;
        }
        Slot<T> slot = slots[index];
        return slot.handle == handle ? slot : null;
    }

    private Slot<T> require(long handle) {
        Slot<T> slot = liveSlot(handle);
        if (slot == null) {
            throw new ArgumentException(kind.label(), registry.whyInvalid(handle, kind));
        }
        return slot;
    }

    /** Tells whether this pool ever gave out a handle of its kind. */
    boolean issued(long handle) {
        int index = HandleBits.slot(handle);
        return liveSlot(handle) != null
                || (index < slotCount && HandleBits.generation(handle) < slots[index].generation);
    }

    HandleKind kind() {
        return kind;
    }

    public int count() {
        owner.check();
        return liveCount;
    }

    public void forEach(Consumer<T> action) {
        owner.check();
        for (int i = 0; i < slotCount; i++) {
            Slot<T> slot = slots[i];
            if (slot.handle != 0) {
                action.accept(requireNonNull(slot.resource));
            }
        }
    }

    /** Goes through what the open transaction has destroyed since the last call. */
    public void forEachAwaitingCommit(Consumer<T> action) {
        while (!awaitingCommit.isEmpty()) {
            Slot<T> slot = awaitingCommit.remove();
            if (registry.journal != null && slot.handle == 0 && slot.resource != null) {
                action.accept(slot.resource);
            }
        }
    }

    Stream<Resource> builtIns() {
        return allSlots().filter(slot -> slot.builtIn).map(slot -> requireNonNull(slot.resource));
    }

    void destroyGameResources() {
        // Destroying one resource can destroy another, so each is looked at when its turn comes.
        allSlots().forEach(slot -> {
            if (slot.handle != 0 && slot.ofGame) {
                destroy(slot.handle);
            }
        });
    }

    /** Makes the coming handles sort as those of a new pool would, since that order decides what a game does. */
    void rewind() {
        List<Slot<T>> vacant = free.stream()
                .sorted(Comparator.comparingInt(slot -> slot.index))
                .toList();
        free.clear();
        free.addAll(vacant);
        int latest = vacant.stream().mapToInt(slot -> slot.generation).max().orElse(0);
        if (latest < HandleBits.LAST_GENERATION / 2) {
            firstGeneration = latest;
            vacant.forEach(slot -> slot.generation = latest);
        }
    }

    private Stream<Slot<T>> allSlots() {
        return Arrays.stream(slots, 0, slotCount);
    }

    void afterDrain() {
        frame++;
        for (int i = 0; i < awaitingDrain.size(); i++) {
            vacate(awaitingDrain.get(i));
        }
        awaitingDrain.clear();
        awaitingCommit.clear();
    }

    void close() {
        afterDrain();
        for (Slot<T> slot : Arrays.copyOf(slots, slotCount)) {
            if (slot.handle != 0 && !slot.builtIn) {
                destroy(slot.handle);
            } else if (slot.handle != 0) {
                slot.handle = 0;
                vacate(slot);
            }
        }
    }
}
