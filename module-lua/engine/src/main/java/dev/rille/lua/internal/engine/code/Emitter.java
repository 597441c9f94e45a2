package dev.rille.lua.internal.engine.code;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.syntax.Variable;
import dev.rille.lua.internal.engine.value.FieldSite;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** The instructions, constants and registers of the function being generated. Registers are a stack. */
final class Emitter {
    final UnaryOperator<LuaString> names;
    final UnaryOperator<LuaString> globalTargets;
    final List<Instruction> instructions = new ArrayList<>();
    final List<LuaValue> constants = new ArrayList<>();
    final List<FunctionCode> inner = new ArrayList<>();
    final List<FunctionCode.LocalName> localNames = new ArrayList<>();
    int registerCount;
    int top;
    int line;

    /** What is reserved after a jump's target holds nothing yet, and the paths that meet there need not agree on it. */
    private int topAtTarget = Integer.MAX_VALUE;

    private final IdentityHashMap<LuaValue, Integer> constantIndexes = new IdentityHashMap<>();
    private final Map<Variable, Integer> registers = new HashMap<>();
    private final Deque<FunctionCode.LocalName> visible = new ArrayDeque<>();

    /** A place to jump to, before or after it is known. */
    static final class Target {
        private final List<Instruction> waiting = new ArrayList<>();
        private int position = -1;
    }

    Emitter(UnaryOperator<LuaString> names, UnaryOperator<LuaString> globalTargets) {
        this.names = names;
        this.globalTargets = globalTargets;
    }

    Instruction emit(Op op, int a, int b, int c) {
        Instruction instruction = new Instruction(op, a, b, c, line, Math.min(top, topAtTarget));
        topAtTarget = Integer.MAX_VALUE;
        instructions.add(instruction);
        return instruction;
    }

    void emitJump(Op op, int a, int b, int c, Target target) {
        aim(emit(op, a, b, c), target);
    }

    void aim(Instruction jump, Target target) {
        jump.target = target.position;
        if (target.position < 0) {
            target.waiting.add(jump);
        }
    }

    /** Lua tests a condition's last value on the line of its {@code then}, which line hooks show. */
    void moveLastTestTo(int testLine) {
        Instruction last = instructions.get(instructions.size() - 1);
        if (last.op == Op.TEST) {
            last.line = testLine;
        }
    }

    void jump(Target target) {
        emitJump(Op.JUMP, 0, 0, 0, target);
    }

    Target place(Target target) {
        topAtTarget = Math.min(topAtTarget, top);
        target.position = instructions.size();
        target.waiting.forEach(jump -> jump.target = target.position);
        return target;
    }

    /** Returns the operand that stands for a constant. */
    int constant(LuaValue value) {
        return constantIndexes.computeIfAbsent(value, added -> {
            constants.add(added);
            return ~(constants.size() - 1);
        });
    }

    int reserve() {
        registerCount = Math.max(registerCount, top + 1);
        return top++;
    }

    /** Gives variables the topmost registers, which hold their first values. */
    void declare(List<Variable> variables) {
        assignRegisters(variables);
        variables.stream().filter(Variable::isCaptured).forEach(boxed -> emit(Op.NEW_BOX, register(boxed), 0, 0));
    }

    void assignRegisters(List<Variable> variables) {
        nameTopmost(variables.stream().map(Variable::name).toList());
        int register = top - variables.size();
        for (Variable variable : variables) {
            registers.put(variable, register++);
        }
    }

    /** Names the topmost registers for {@code debug.getlocal}, up to the end of the scope. */
    void nameTopmost(List<LuaString> given) {
        int register = top - given.size();
        for (LuaString name : given) {
            visible.push(new FunctionCode.LocalName(name, register++, instructions.size(), 0));
        }
    }

    int register(Variable variable) {
        return requireNonNull(registers.get(variable));
    }

    /** Ends the scope of the locals from a register up. */
    void leaveScope(int firstRegister) {
        while (!visible.isEmpty() && visible.element().register() >= firstRegister) {
            FunctionCode.LocalName local = visible.pop();
            localNames.add(
                    new FunctionCode.LocalName(local.name(), local.register(), local.from(), instructions.size()));
        }
        top = firstRegister;
    }

    FieldSite site(LuaString name) {
        return new FieldSite(names.apply(name));
    }
}
