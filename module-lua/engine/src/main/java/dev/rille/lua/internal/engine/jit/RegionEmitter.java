package dev.rille.lua.internal.engine.jit;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.*;

import dev.rille.lua.internal.engine.code.Instruction;
import dev.rille.lua.internal.engine.vm.Closure;
import dev.rille.lua.internal.engine.vm.HotCode;
import dev.rille.lua.internal.engine.vm.Region;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;

/**
 * Emits a region's instructions in order and joins them up. How registers are held at each jump's target is found by
 * emitting again until nothing changes, so the analysis and the code cannot disagree.
 */
final class RegionEmitter {
    private final HotCode entry;
    private final Instruction[] instructions;
    /** The region has the executed instructions from the entry up to here. */
    private final int end;

    private final int instructionCount;
    private final Map<Integer, RegisterForm[]> heldAtTargets = new HashMap<>();
    private final Set<Integer> loopHeads = new HashSet<>();
    private boolean changed;

    RegionEmitter(HotCode entry, int budget) {
        this.entry = entry;
        instructions = entry.instructions;
        int count = 0;
        int pc = entry.pc;
        for (; pc < entry.end && count < budget; pc++) {
            count += instructions[pc].saw(Instruction.EXECUTED) ? 1 : 0;
        }
        end = pc;
        instructionCount = count;
    }

    int instructionCount() {
        return instructionCount;
    }

    RegionAssembler emit() {
        Pass pass;
        do {
            changed = false;
            pass = new Pass();
            pass.run();
        } while (changed);
        pass.asm.finish(pass.exits::emitSavers);
        return pass.asm;
    }

    /** One emission of the whole region. */
    final class Pass {
        final RegionAssembler asm = new RegionAssembler(entry.isCall);
        final Registers registers = new Registers(asm, entry.code);
        private final ExitEmitter exits = new ExitEmitter(asm, registers, entry);
        private final Map<Integer, Label> labels = new HashMap<>();
        private int pc = entry.pc;
        private boolean reachable = true;
        private @Nullable Label callStart;

        private void run() {
            PrologueEmitter.emit(entry, asm, registers);
            InstructionEmitter emitter = new InstructionEmitter(this, entry);
            for (; pc < end; pc++) {
                arrive();
                if (reachable) {
                    registers.forgetFrom(instructions[pc].top);
                    if (instructions[pc].saw(Instruction.REENTERS)) {
                        deferUnlessLuaIsCalled(instructions[pc]);
                    }
                }
                if (reachable) {
                    emitter.emit(instructions[pc]);
                }
            }
            if (reachable) {
                goTo(end);
            }
        }

        private void deferUnlessLuaIsCalled(Instruction i) {
            if (!i.hasCallee()) {
                jumpAway(exits.exit(Region.DEFER, pc));
                return;
            }
            registers.pushValue(i.a);
            asm.code.visitTypeInsn(INSTANCEOF, Type.getInternalName(Closure.class));
            asm.jump(IFEQ, exits.exit(Region.DEFER, pc));
        }

        private void arrive() {
            if (!instructions[pc].saw(Instruction.EXECUTED)) {
                if (reachable) {
                    goTo(pc);
                }
                return;
            }
            if (!heldAtTargets.containsKey(pc)) {
                return;
            }
            if (reachable) {
                registers.convert(registers.snapshot(), meet(pc));
            }
            reachable = true;
            registers.restore(requireNonNull(heldAtTargets.get(pc)));
            asm.mark(label(pc));
            if (loopHeads.contains(pc)) {
                asm.load(RegionAssembler.FRAME);
                asm.call(Helper.NEEDS_ATTENTION);
                asm.jump(IFNE, exits.exit(Region.DEFER, pc));
                offerSample();
            }
        }

        private Label label(int target) {
            return labels.computeIfAbsent(target, first -> new Label());
        }

        private RegisterForm[] meet(int target) {
            RegisterForm[] arriving = heldFor(target);
            RegisterForm[] known = heldAtTargets.putIfAbsent(target, arriving);
            if (known == null) {
                return arriving;
            }
            for (int register = 0; register < known.length; register++) {
                RegisterForm met = known[register].meet(arriving[register]);
                changed |= met != known[register];
                known[register] = met;
            }
            return known;
        }

        private RegisterForm[] heldFor(int target) {
            RegisterForm[] held = registers.snapshot();
            Arrays.fill(held, instructions[target].top, held.length, RegisterForm.NOTHING);
            return held;
        }

        int pc() {
            return pc;
        }

        /** Returns the label to jump to, from here, in order to go on at an instruction. */
        Label edge(int target) {
            RegisterForm[] now = registers.snapshot();
            boolean executed = instructions[target].saw(Instruction.EXECUTED);
            if (!executed || target < entry.pc || target >= end) {
                registers.restore(heldFor(target));
                Label exit = exits.exit(executed ? Region.LEAVE : Region.RETRY, target);
                registers.restore(now);
                return exit;
            }
            changed |= target <= pc && loopHeads.add(target);
            RegisterForm[] there = meet(target);
            if (!Registers.needsBoxing(now, there)) {
                return label(target);
            }
            return asm.later(() -> {
                registers.convert(now, there);
                asm.jump(GOTO, label(target));
            });
        }

        void goTo(int target) {
            jumpAway(edge(target));
        }

        void jumpAway(Label label) {
            asm.jump(GOTO, label);
            reachable = false;
        }

        /** Returns the value on the stack from the function. */
        void returnResults() {
            endCall();
            if (entry.sampled) {
                asm.load(RegionAssembler.FRAME);
                asm.call(Helper.FINISH_RESULT);
            }
            offerSample();
            asm.op(ARETURN);
            reachable = false;
        }

        /** Comes before anything that can run Lua or fail, with the JVM's stack empty. */
        void beginCall() {
            offerSample();
            asm.setPc(pc);
            callStart = entry.keepsLocalsAtErrors ? asm.here() : null;
        }

        /** Comes straight after that. An error in between exits, so that the frame has its locals. */
        void endCall() {
            if (callStart != null) {
                asm.onError(callStart, finish());
                callStart = null;
            }
        }

        void offerSample() {
            if (entry.sampled) {
                asm.load(RegionAssembler.FRAME);
                asm.integer(pc);
                asm.call(Helper.OFFER_SAMPLE);
            }
        }

        /** An exit for when a guess fails before the instruction has done anything. */
        Label retry() {
            return exits.exit(Region.RETRY, pc);
        }

        /** An exit for when the instruction's call is unwinding, or gave results of another kind than before. */
        Label finish() {
            return exits.exit(Region.FINISH, pc);
        }
    }
}
