package dev.rille.lua.internal.engine.jit;

import static org.objectweb.asm.Opcodes.*;

import dev.rille.lua.internal.engine.vm.HotCode;
import dev.rille.lua.internal.engine.vm.Region;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.luaj.vm2.LuaValue;
import org.objectweb.asm.Label;

/**
 * The ways out to the interpreter. An exit saves the live registers from the top down, so exits whose lower registers
 * are held alike share that code.
 */
final class ExitEmitter {
    private final RegionAssembler asm;
    private final Registers registers;
    private final HotCode entry;
    private final Saver root = new Saver(new Label(), new HashMap<>());
    /** Emitted last to first, so that they only jump forward. HotSpot takes any backward jump for a loop. */
    private final Deque<Runnable> savers = new ArrayDeque<>();

    private final Map<Stub, Label> stubs = new HashMap<>();

    /** Code that saves one register and goes on to those below it, with the exit's number on the stack. */
    private record Saver(Label label, Map<Integer, Saver> above) {}

    private record Stub(int exit, Label saver) {}

    ExitEmitter(RegionAssembler asm, Registers registers, HotCode entry) {
        this.asm = asm;
        this.registers = registers;
        this.entry = entry;
    }

    /** Emits the shared part of all exits. It must come after their stubs. */
    void emitSavers() {
        savers.forEach(Runnable::run);
        asm.mark(root.label());
        asm.load(0);
        asm.load(RegionAssembler.FRAME);
        if (entry.isCall && entry.code.hasDots) {
            asm.load(RegionAssembler.DOTS);
        } else if (entry.isCall) {
            asm.value(LuaValue.NONE);
        }
        asm.call(entry.isCall ? Helper.EXIT_AND_INTERPRET : Helper.EXIT_TO_CALLER);
        asm.op(ARETURN);
    }

    /** Returns the label of an exit with the registers as they are now. A FINISH takes its results from RESULT. */
    Label exit(int kind, int pc) {
        RegisterForm[] held = registers.snapshot();
        Saver saver = root;
        for (int register = 0; register < held.length; register++) {
            if (held[register] != RegisterForm.NOTHING) {
                saver = saverAbove(saver, register, held[register]);
            }
        }
        return stubs.computeIfAbsent(
                new Stub(pc << Region.EXIT_KIND_BITS | kind, saver.label()),
                stub -> asm.later(() -> {
                    if (kind == Region.FINISH) {
                        asm.load(RegionAssembler.FRAME);
                        asm.load(RegionAssembler.RESULT);
                        asm.call(Helper.SET_PENDING);
                    }
                    asm.integer(stub.exit());
                    asm.jump(GOTO, stub.saver());
                }));
    }

    private Saver saverAbove(Saver below, int register, RegisterForm how) {
        return below.above().computeIfAbsent(how.isNumber() ? ~register : register, key -> {
            Label label = new Label();
            savers.push(() -> {
                asm.mark(label);
                asm.load(RegionAssembler.FRAME);
                asm.integer(register);
                registers.pushHeld(register, how);
                asm.call(how.isNumber() ? Helper.SAVE_NUMBER : Helper.SAVE);
                asm.jump(GOTO, below.label());
            });
            return new Saver(label, new HashMap<>());
        });
    }
}
