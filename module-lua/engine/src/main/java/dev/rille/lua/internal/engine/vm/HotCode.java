package dev.rille.lua.internal.engine.vm;

import dev.rille.lua.internal.engine.code.FunctionCode;
import dev.rille.lua.internal.engine.code.Instruction;
import java.util.Arrays;

/**
 * What is to be translated, with what the interpreter had seen of it by then. It does not change afterwards, so another
 * thread can read it.
 */
public final class HotCode {
    /** How many instructions are copied. That bounds the game thread's work in a huge function. */
    private static final int MAX_SPAN = 8000;

    public final FunctionCode code;
    public final Proto[] inner;

    /** Those from {@link #pc} up to {@link #end} are snapshots. */
    public final Instruction[] instructions;

    public final boolean isCall;
    public final int pc;
    public final int end;
    public final int liveRegisters;

    public final boolean keepsLocalsAtErrors;
    public final boolean sampled;

    private final int[] numberRegisters;

    HotCode(Proto proto, int entry, int liveRegisters, int[] numberRegisters) {
        code = proto.code;
        inner = proto.inner.clone();
        instructions = code.instructions.clone();
        isCall = entry == EntryPoint.CALL;
        pc = Math.max(0, entry);
        end = Math.min(instructions.length, pc + MAX_SPAN);
        for (int at = pc; at < end; at++) {
            instructions[at] = instructions[at].snapshot();
        }
        keepsLocalsAtErrors = proto.state.keepsLocalsAtErrors;
        sampled = proto.state.sampler != null;
        this.liveRegisters = liveRegisters;
        this.numberRegisters = numberRegisters;
    }

    public boolean heldOnlyNumbers(int register) {
        return Arrays.binarySearch(numberRegisters, register) >= 0;
    }
}
