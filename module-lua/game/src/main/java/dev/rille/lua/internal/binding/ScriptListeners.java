package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.engine.lib.ExitRequest;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.Heap;
import dev.rille.lua.internal.engine.vm.LuaState;
import dev.rille.lua.internal.engine.vm.ScriptError;
import dev.rille.lua.internal.reload.trace.Ownership;
import dev.rille.runtime.error.GameException;
import dev.rille.runtime.event.EventBus;
import dev.rille.runtime.event.Listener;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;

/** The Lua functions that listen on the event bus. */
public final class ScriptListeners {
    private final LuaTable held = new Table();
    private final EventBus events;
    private final LuaState lua;
    private final Ownership ownership;
    private final JavaValues values;
    private final Consumer<Runnable> guard;
    private final List<Subscription> subscriptions = new ArrayList<>();

    private final Map<String, Integer> counts = new HashMap<>();

    private final class Subscription implements Listener {
        final String event;
        final boolean once;
        LuaValue function;
        boolean isUsedUp;

        Subscription(String event, LuaValue function, boolean once) {
            this.once = once;
            this.event = event;
            this.function = function;
        }

        @Override
        public void onEvent(@Nullable Object payload) {
            guard.accept(() -> {
                isUsedUp = once && cancel(this);
                lua.call(function, values.toLua(payload));
            });
        }
    }

    /** The guard runs each call, and deals with its error when no Lua is there to catch it. */
    public ScriptListeners(
            EventBus events, LuaState lua, Ownership ownership, JavaValues values, Consumer<Runnable> guard) {
        this.values = values;
        this.events = events;
        this.lua = lua;
        this.ownership = ownership;
        this.guard = guard;
    }

    /** A table is copied only if Java listens. */
    void emit(String event, LuaValue payload) {
        boolean staysInLua = payload.istable() && events.listenerCount(event) == counts.getOrDefault(event, 0);
        try {
            events.emit(event, staysInLua ? payload : values.toJava(payload));
        } catch (ScriptError | ExitRequest e) {
            throw e;
        } catch (RuntimeException e) {
            String message = e instanceof GameException
                    ? String.valueOf(e.getMessage())
                    : "a Java listener of '" + event + "' failed: " + e;
            throw new GameException(values.failures().note(message, e), e);
        }
    }

    private Optional<Subscription> find(String event, LuaValue function) {
        return subscriptions.stream()
                .filter(each -> each.function == function && each.event.equals(event))
                .findFirst();
    }

    void add(String event, LuaValue function, boolean once) {
        if (find(event, function).isEmpty()) {
            Subscription subscription = new Subscription(event, function, once);
            subscribe(subscription);
            // One that has had its call is not lost, so no reload adds it again.
            ownership.own(
                    () -> cancel(subscription), () -> subscription.isUsedUp || subscriptions.contains(subscription));
        }
    }

    boolean remove(String event, LuaValue function) {
        return find(event, function).map(this::cancel).orElse(false);
    }

    private void subscribe(Subscription subscription) {
        subscriptions.add(subscription);
        counts.merge(subscription.event, 1, Integer::sum);
        events.on(subscription.event, subscription);
    }

    private boolean cancel(Subscription subscription) {
        if (!subscriptions.remove(subscription)) {
            return false;
        }
        counts.computeIfPresent(subscription.event, (event, count) -> count == 1 ? null : count - 1);
        return events.off(subscription.event, subscription);
    }

    /** A table that reloads look through, as they do the listeners. */
    public LuaTable held() {
        return held;
    }

    public void removeAll() {
        List.copyOf(subscriptions).forEach(this::cancel);
    }

    /** Returns what puts the listeners back as they are now. */
    public Runnable saveState() {
        List<Subscription> saved = List.copyOf(subscriptions);
        return () -> {
            removeAll();
            saved.forEach(this::subscribe);
        };
    }

    public List<LuaValue> values() {
        return Stream.concat(Stream.of(held), subscriptions.stream().map(each -> each.function))
                .toList();
    }

    public void rewire(UnaryOperator<LuaValue> change) {
        Heap.rewire(held, change);
        subscriptions.forEach(each -> each.function = change.apply(each.function));
    }
}
