package dev.rille.lua.internal.engine.vm;

import dev.rille.lua.internal.engine.value.Numbers;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** A place where JVM code can take over: the start of a function, or the target of a jump. */
public final class EntryPoint {
    static final int CALL = -1;

    private static final int ROUNDS_PER_CALL = 4;
    private static final int MAX_DOUBLINGS = 14;

    private final Proto proto;
    private final int pc;
    private final boolean[] sawOtherThanNumber;
    private @Nullable Region region;
    private int heat;
    private int translations;
    private boolean refused;

    EntryPoint(Proto proto, int pc, int liveRegisters) {
        this.proto = proto;
        this.pc = pc;
        sawOtherThanNumber = new boolean[liveRegisters];
    }

    public Proto proto() {
        return proto;
    }

    public boolean isCall() {
        return pc == CALL;
    }

    public int pc() {
        return Math.max(0, pc);
    }

    public int liveRegisters() {
        return sawOtherThanNumber.length;
    }

    public boolean heldOnlyNumbers(int register) {
        return !sawOtherThanNumber[register];
    }

    /** Notes that the interpreter has come here, and returns a region that is good for these registers, if any. */
    @Nullable
    Region arrive(LuaValue[] registers) {
        if (refused || proto.isKeptInterpreted() || proto.state.isWatched()) {
            return null;
        }
        for (int i = 0; i < sawOtherThanNumber.length; i++) {
            if (!sawOtherThanNumber[i] && !Numbers.isNumber(registers[i])) {
                sawOtherThanNumber[i] = true;
                install(null);
            }
        }
        if (region == null && ++heat / (isCall() ? 1 : ROUNDS_PER_CALL) >= proto.state.translator.threshold()) {
            Region translated = proto.state.translator.translate(this);
            refused = translated == null;
            translations++;
            install(translated);
        }
        return region;
    }

    /** Drops a region that keeps failing, so that the next knows more. Each may fail twice as often as the last. */
    void noteFailure(Region failed) {
        if (failed == region
                && ++failed.failures
                        > (proto.state.translator.threshold() / 16L) << Math.min(translations, MAX_DOUBLINGS)) {
            install(null);
        }
    }

    private void install(@Nullable Region changed) {
        if (changed != null) {
            changed.entry = this;
        } else if (region != null) {
            heat = heat * 3 / 4;
        }
        region = changed;
        if (isCall()) {
            proto.install(changed == null ? Interpreter.ENTRY : changed);
        }
    }
}
