package dev.rille.lua.internal.engine.code;

import dev.rille.lua.internal.engine.syntax.Expression;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** The code of one function, as it comes from the source. */
public final class FunctionCode {
    public final Instruction[] instructions;
    public final LuaValue[] constants;
    public final List<FunctionCode> inner;
    public final List<UpvalueSource> upvalues;
    public final List<LocalName> locals;
    public final int parameterCount;
    public final int registerCount;
    public final boolean hasDots;

    /** The index of the upvalue {@code _ENV}, or the number of upvalues if there is none. */
    public final int environmentIndex;
    /** The line of the definition, or 0 for a chunk. */
    public int line;

    public int lastLine;
    public Expression.Span span;

    /** Where a new closure finds an upvalue: in a register of the function that makes it, or among its upvalues. */
    public record UpvalueSource(LuaString name, boolean inRegister, int index) {}

    /** A local's register, and the instructions during which it has that name. */
    public record LocalName(LuaString name, int register, int from, int to) {
        /** Tells whether this is one of those, such as "(for index)", in which a loop keeps its place. */
        public boolean isLoopState() {
            return name.luaByte(0) == '(';
        }
    }

    FunctionCode(Expression.Function function, List<UpvalueSource> upvalues, Emitter emitted) {
        instructions = emitted.instructions.toArray(Instruction[]::new);
        constants = emitted.constants.toArray(LuaValue[]::new);
        inner = List.copyOf(emitted.inner);
        locals = emitted.localNames.stream()
                .sorted(Comparator.comparingInt(LocalName::register))
                .toList();
        registerCount = emitted.registerCount;
        this.upvalues = upvalues;
        environmentIndex = indexOfEnvironment(upvalues);
        parameterCount = function.parameters().size();
        hasDots = function.hasDots();
        line = function.line();
        lastLine = function.lastLine();
        span = function.span();
    }

    /**
     * Generates the code of a chunk.
     *
     * @param names gives the one object that stands for each field name
     * @param globalTargets gives the global that an assignment to a global really sets
     */
    public static FunctionCode of(
            Expression.Function chunk, UnaryOperator<LuaString> names, UnaryOperator<LuaString> globalTargets) {
        return new StatementGenerator(new Emitter(names, globalTargets)).function(chunk, null);
    }

    private static int indexOfEnvironment(List<UpvalueSource> upvalues) {
        int index = 0;
        while (index < upvalues.size() && !upvalues.get(index).name().equals(ValueOrigin.ENVIRONMENT)) {
            index++;
        }
        return index;
    }

    /** Tells whether it, or a function in it, uses the environment that it was made in. */
    public boolean usesGlobals() {
        return environmentIndex < upvalues.size();
    }

    /** Exchanges the positions in the source with those of the same code in another layout. */
    public void swapLines(FunctionCode same) {
        for (int pc = 0; pc < instructions.length; pc++) {
            int own = instructions[pc].line;
            instructions[pc].line = same.instructions[pc].line;
            same.instructions[pc].line = own;
        }
        int ownLine = line;
        int ownLastLine = lastLine;
        Expression.Span ownSpan = span;
        line = same.line;
        lastLine = same.lastLine;
        span = same.span;
        same.line = ownLine;
        same.lastLine = ownLastLine;
        same.span = ownSpan;
    }
}
