package dev.rille.lua.internal.engine.vm;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Metamethod;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.value.Values;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaUserdata;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** One Lua world. It belongs to one thread at a time, except for {@link #stop} and {@link #suggestCollection}. */
public final class LuaState {
    /** About where Lua 5.2 gives up too. */
    static final int MAX_DEPTH = 200_000;

    /** Suggested collections take no more than one part in this many of the time. */
    private static final int COLLECTION_SPACING = 50;

    final Translator translator;
    final Coroutine main = new Coroutine(this, null);
    /** The function {@code next}, and the iterator of {@code ipairs}. Loops over these make no calls. */
    public final Builtin next = new Builtin(this, "next", LuaState::next);

    public final Builtin nextItem = new Builtin(this, "ipairs iterator", LuaState::nextItem);

    int maxDepth = MAX_DEPTH;
    /** A call beyond this depth unwinds the Java stack first. */
    int unwindDepth;

    int nesting;

    /** Whether the interpreter must look up before each instruction. A request for a sample sets it from another thread. */
    boolean watchesSteps;

    @Nullable
    Debugging debugging;

    @Nullable
    Sampler sampler;

    boolean keepsLocalsAtErrors;

    /** The entry points that have asked for a region. */
    final Set<EntryPoint> translated = Collections.newSetFromMap(new WeakHashMap<>());

    /** Whether the script may use {@link Environments}. */
    boolean tracksEnvironments;

    @Nullable
    Tracer tracer;

    private final Table globals = new Table();
    private final @Nullable Table[] typeMetatables = new Table[LuaValue.TTHREAD + 1];
    private final ChunkLoader loader = new ChunkLoader(this);
    private final Finalizers finalizers = new Finalizers(this);
    private final Addresses addresses = new Addresses();
    /** The frame of the builtin whose Java code is running. */
    private Frame current = main.base;

    private boolean hasHooks;
    private final AtomicLong requestedWeight = new AtomicLong();
    private volatile boolean sampleDue;
    private volatile boolean attention;
    private volatile boolean collectionSuggested;

    /** Whether there has been a weak table or a finalizer, without which no script can tell that a collection ran. */
    private volatile boolean observesCollector;

    private long nextSuggestedCollection = System.nanoTime();

    private volatile @Nullable String stopReason;

    public LuaState(Translator translator) {
        this.translator = translator;
    }

    private static Varargs next(Arguments args) {
        Varargs entry = args.table(1).after(args.get(2));
        if (entry == null) {
            throw ScriptError.raise(args.frame(), "invalid key to 'next'");
        }
        return entry;
    }

    private static Varargs nextItem(Arguments args) {
        int index = args.int32(2) + 1;
        LuaValue item = args.table(1).rawget(index);
        return item.isnil() ? item : LuaValue.varargsOf(LuaValue.valueOf(index), item);
    }

    public Table globals() {
        return globals;
    }

    public Coroutine mainThread() {
        return main;
    }

    public String addressOf(LuaValue value) {
        return addresses.of(value);
    }

    public ChunkLoader loader() {
        return loader;
    }

    Frame current() {
        return current;
    }

    void setCurrent(Frame frame) {
        if (current != frame) {
            current = frame;
        }
    }

    /**
     * Calls a function from Java, on top of whatever Lua is running. It cannot yield.
     *
     * @throws ScriptError if the function raises one
     */
    public Varargs call(LuaValue function, Varargs args) {
        if (nesting == 0) {
            stopReason = null;
            if (sampleDue) {
                // That time was the host's.
                takeRequests();
            }
        }
        return LuajValues.settle(callFrom(current, function, args));
    }

    public Varargs call(LuaValue function) {
        return call(function, LuaValue.NONE);
    }

    Varargs callFrom(Frame frame, LuaValue function, Varargs args) {
        frame.coroutine.javaCalls++;
        try {
            return requireNonNull(Scheduler.run(frame, frame, function, args));
        } finally {
            frame.coroutine.javaCalls--;
        }
    }

    /** Ends the call that is running with an error that no {@code pcall} catches. Any thread may ask. */
    public void stop(String reason) {
        stopReason = reason;
        askForAttention();
    }

    void forgetStop() {
        stopReason = null;
    }

    /** Asks for a full collection soon, if the script could be waiting for one. Any thread may ask. */
    public void suggestCollection() {
        if (observesCollector) {
            collectionSuggested = true;
            askForAttention();
        }
    }

    void askForAttention() {
        attention = true;
    }

    void enableHooks() {
        hasHooks = true;
        updateWatching();
    }

    /** Shows a tracer what all calls that begin from now on do, or with null stops that. */
    public void setTracer(@Nullable Tracer changed) {
        tracer = changed;
        askForAttention();
    }

    /** Attaches a debugger. It knows only the functions and coroutines that are made from now on. */
    public Debugging debug(Debugger debugger) {
        keepLocalsAtErrors();
        debugging = new Debugging(this, debugger);
        return debugging;
    }

    /** Has code that is translated from now on save its locals in its frame when an error passes through it. */
    public void keepLocalsAtErrors() {
        keepsLocalsAtErrors = true;
    }

    /** Sets the sampler, or with null removes it. Hot code is translated anew, with or without places for samples. */
    public void setSampler(@Nullable Sampler changed) {
        if ((sampler == null) != (changed == null)) {
            List.copyOf(translated).forEach(EntryPoint::reset);
        }
        sampler = changed;
    }

    /** Asks for a sample, which there will not be if no Lua is running. Any thread may ask. */
    public void requestSample(long weight) {
        requestedWeight.addAndGet(weight);
        sampleDue = true;
        watchesSteps = true;
    }

    boolean isSampleDue() {
        return sampleDue;
    }

    void sampleSlowly(Frame frame) {
        long weight = takeRequests();
        if (sampler != null && weight > 0 && (debugging == null || !debugging.isInDebugger())) {
            sampler.sample(frame, weight);
        }
    }

    long takeRequests() {
        sampleDue = false;
        watchesSteps = watchesEveryStep();
        return requestedWeight.getAndSet(0);
    }

    private boolean watchesEveryStep() {
        return hasHooks || (debugging != null && debugging.watchesEveryStep());
    }

    void updateWatching() {
        watchesSteps = watchesEveryStep();
        if (isWatched()) {
            askForAttention();
        }
    }

    /** Hooks, tracers and a stepping debugger see only what the interpreter runs. */
    boolean isWatched() {
        return tracer != null || watchesEveryStep();
    }

    boolean needsAttention() {
        return attention;
    }

    /** Lets the host stop the script, and finalizers run. Whatever can take long calls this as it goes. */
    public void poll(Frame frame) {
        if (attention) {
            attend(frame);
        }
    }

    private void attend(Frame frame) {
        // While watched the flag stays up, which sends every call to the interpreter.
        attention = false;
        updateWatching();
        String reason = stopReason;
        if (reason != null) {
            attention = true;
            throw ScriptError.stop(frame, reason);
        }
        if (collectionSuggested) {
            collectIfAffordable(frame);
        }
        finalizers.runDue(frame);
    }

    private void collectIfAffordable(Frame frame) {
        collectionSuggested = false;
        long start = System.nanoTime();
        if (start - nextSuggestedCollection >= 0) {
            findGarbage(frame);
            nextSuggestedCollection = start + (System.nanoTime() - start) * COLLECTION_SPACING;
        }
    }

    public @Nullable Table metatableOf(LuaValue value) {
        if (value instanceof Table table) {
            return table.metatable();
        }
        if (value instanceof LuaUserdata) {
            return value.getmetatable() instanceof Table metatable ? metatable : null;
        }
        return typeMetatables[value.type()];
    }

    /** Sets the metatable of a table or userdata, or of all values of another type. */
    public void setMetatable(LuaValue value, @Nullable Table metatable) {
        if (value instanceof Table table) {
            table.setMetatable(metatable);
            boolean finalized = metatable != null && metatable.handler(Metamethod.GC) != null;
            if (finalized) {
                finalizers.register(table);
            }
            if (finalized || table.isWeak()) {
                observesCollector = true;
            }
        } else if (value instanceof LuaUserdata) {
            value.setmetatable(metatable);
            // A proxy gets its __gc later, through the metatable that it already has.
            if (metatable != null && value instanceof EmptyUserdata proxy) {
                finalizers.register(proxy);
            }
        } else {
            typeMetatables[value.type()] = metatable;
        }
    }

    public @Nullable LuaValue metamethod(LuaValue value, Metamethod event) {
        Table metatable = metatableOf(value);
        LuaValue handler = metatable == null ? null : metatable.handler(event);
        return handler == null ? null : Values.settle(handler);
    }

    /** What {@code tostring} gives, which {@code __tostring} can make any value. */
    public LuaValue describe(LuaValue value) {
        LuaValue handler = metamethod(value, Metamethod.TOSTRING);
        LuaValue described = handler == null ? value : call(handler, value).arg1();
        if (Values.isText(described)) {
            return Values.toText(described);
        }
        if (handler != null) {
            return described;
        }
        return LuaText.of(
                value.isnil() || value.isboolean() ? value.tojstring() : value.typename() + ": " + addresses.of(value));
    }

    public LuaString toText(LuaValue value) {
        if (describe(value) instanceof LuaString text) {
            return text;
        }
        throw new ScriptError(LuaText.of("'__tostring' must return a string"), current);
    }

    /** A full collection, after which weak tables have lost their dead entries and finalizers have run. */
    public void collectGarbage(Frame asking) {
        findGarbage(asking);
        finalizers.runDue(asking);
    }

    private void findGarbage(Frame asking) {
        asking.next = null;
        // The last builtin to run may still hold its arguments.
        setCurrent(asking);
        for (Frame frame = asking; frame != null; frame = frame.previous) {
            frame.dropGarbage();
        }
        System.gc();
        finalizers.awaitFinds();
    }

    /** Runs the finalizers that are left, as Lua does at its end. */
    public void close(Consumer<ScriptError> failures) {
        stopReason = null;
        try (translator) {
            finalizers.runAll(main.base, failures);
        }
    }
}
