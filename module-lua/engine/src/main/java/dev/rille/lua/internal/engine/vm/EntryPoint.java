package dev.rille.lua.internal.engine.vm;

import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A place where JVM code can take over: the start of a function, or the target of a jump. */
final class EntryPoint {
    static final int CALL = -1;
    private static final int ROUNDS_PER_CALL = 4;
    private static final int MAX_DOUBLINGS = 6;

    /** Hot code that waits for the translator looks only now and then. */
    private static final int LOOKS_PER_THRESHOLD = 32;

    /** An outer entry point that has had one part in this many of the threshold is translated in place of a hot loop. */
    private static final int WARM_SHARE = 10;

    private static final long NEVER = Long.MAX_VALUE;

    private final Proto proto;
    private final int pc;
    private final int liveRegisters;

    /** The registers that have held only numbers here, in order. A change makes a new array. */
    private int[] numberRegisters;

    private @Nullable Region region;
    private @Nullable CompletableFuture<@Nullable Region> pending;

    /** The translation of an outer entry point, which may make one for this loop needless. */
    private @Nullable CompletableFuture<?> awaited;

    private long arrivals;
    private long nextLook;
    private int translations;

    EntryPoint(Proto proto, int pc, int liveRegisters) {
        this.proto = proto;
        this.pc = pc;
        this.liveRegisters = liveRegisters;
        numberRegisters = new int[liveRegisters];
        for (int i = 0; i < liveRegisters; i++) {
            numberRegisters[i] = i;
        }
        coolDown();
    }

    /** Notes that the interpreter has come here, and tells whether it should now ask for the {@link #region}. */
    boolean arrive(Activation call) {
        for (int register : numberRegisters) {
            if (Double.isNaN(call.numbers[register]) && !call.isNumber(register)) {
                widenSlowly(call);
                break;
            }
        }
        return ++arrivals >= nextLook;
    }

    private void widenSlowly(Activation call) {
        int kept = 0;
        int[] narrower = new int[numberRegisters.length];
        for (int register : numberRegisters) {
            if (call.isNumber(register)) {
                narrower[kept++] = register;
            }
        }
        numberRegisters = Arrays.copyOf(narrower, kept);
        if (region != null || pending != null) {
            discard();
        }
    }

    /** Returns a region that is good for the last arrival. If there is none, takes the next step towards one. */
    @Nullable
    Region region() {
        if (proto.isKeptInterpreted() || proto.state.isWatched()) {
            return null;
        }
        if (region == null) {
            advanceSlowly();
        }
        return region;
    }

    private void advanceSlowly() {
        nextLook = arrivals + proto.state.translator.threshold() / LOOKS_PER_THRESHOLD;
        if (awaited == null && pending == null && proto.state.translator.isReady()) {
            EntryPoint chosen = outermostWarm();
            chosen.translate();
            awaited = chosen == this ? null : chosen.pending;
        }
        if (awaited != null && awaited.isDone()) {
            awaited = null;
            coolDown();
        } else if (pending != null && pending.isDone()) {
            install(pending.join());
            nextLook = region == null ? NEVER : 0;
        }
    }

    /** A region that starts further out holds this loop too, which saves the JVM from compiling the loop several times. */
    private EntryPoint outermostWarm() {
        for (int at = CALL; at < pc; at++) {
            EntryPoint outer = at == CALL ? proto.callEntry : proto.existingEntryAt(at);
            if (outer != null && outer.isWarmAndUntranslated()) {
                return outer;
            }
        }
        return this;
    }

    private boolean isWarmAndUntranslated() {
        return region == null
                && pending == null
                && nextLook != NEVER
                && arrivals > proto.state.translator.threshold() / WARM_SHARE;
    }

    private void translate() {
        pending = proto.state.translator.translate(new HotCode(proto, pc, liveRegisters, numberRegisters));
        proto.state.translated.add(this);
        translations++;
        nextLook = 0;
    }

    /**
     * Drops a region whose guess has failed. The JVM throws away its compiled code at such an exit, so going on with the
     * region would be slower than the interpreter.
     */
    void noteFailure(Region failed) {
        if (failed == region) {
            discard();
        }
    }

    /** Drops the region for a reason that is not the code's own fault. */
    void reset() {
        translations = 0;
        discard();
    }

    private void discard() {
        install(null);
        coolDown();
    }

    /** Each translation waits twice as long as the last, so that the interpreter sees more before it. */
    private void coolDown() {
        long calls = (long) proto.state.translator.threshold() << Math.min(translations, MAX_DOUBLINGS);
        nextLook = arrivals + (pc == CALL ? calls : calls * ROUNDS_PER_CALL);
    }

    private void install(@Nullable Region changed) {
        if (changed != null) {
            changed.entry = this;
        }
        region = changed;
        pending = null;
        if (pc == CALL) {
            proto.install(changed == null ? Interpreter.ENTRY : changed);
        }
    }
}
