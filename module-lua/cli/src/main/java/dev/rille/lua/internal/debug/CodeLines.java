package dev.rille.lua.internal.debug;

import dev.rille.lua.internal.engine.code.FunctionCode;
import dev.rille.lua.internal.engine.code.Instruction;
import dev.rille.lua.internal.engine.syntax.Parser;
import dev.rille.lua.internal.engine.syntax.SyntaxError;
import java.util.BitSet;
import java.util.function.UnaryOperator;

/** The lines of a text at which the game can stop. */
final class CodeLines {
    private final BitSet lines = new BitSet();
    private boolean unknown;

    CodeLines(byte[] source) {
        try {
            add(FunctionCode.of(Parser.chunk(source), UnaryOperator.identity(), UnaryOperator.identity()));
        } catch (SyntaxError | StackOverflowError e) {
            unknown = true;
        }
    }

    /** A statement over several lines may come back to its first line, which is no place to stop. */
    private void add(FunctionCode function) {
        int previous = 0;
        for (Instruction instruction : function.instructions) {
            if (instruction.line > previous) {
                lines.set(instruction.line);
            }
            previous = instruction.line;
        }
        function.inner.forEach(this::add);
    }

    /** The first line with code from this one on, or -1. In a text that does not compile, any line may have some. */
    int from(int line) {
        return unknown ? line : lines.nextSetBit(Math.max(1, line));
    }
}
