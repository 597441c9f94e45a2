package dev.rille.lua.internal.engine.vm;

import dev.rille.lua.internal.engine.code.SectionedCode;
import dev.rille.lua.internal.engine.syntax.Expression;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** A chunk whose top-level statements run one at a time, in any order and any number of times. */
public record SectionedChunk(Closure function, Expression.Function syntax, List<SectionedCode.Section> sections) {
    /**
     * Runs one statement.
     *
     * @param boxes one for each of the section's variables
     * @return the first value that the chunk returns, or null if this statement did not return
     */
    public static @Nullable LuaValue run(Closure function, int pc, List<Upvalue> boxes, Varargs args) {
        function.proto.current = new Code() {
            @Override
            public @Nullable Varargs run(
                    LuaValue callee, Frame caller, int count, LuaValue a, LuaValue b, LuaValue c, LuaValue d) {
                function.proto.current = Interpreter.ENTRY;
                Frame frame = caller.enter(callee);
                Activation call = frame.materialise();
                for (int i = 0; i < boxes.size(); i++) {
                    call.setObject(i, boxes.get(i));
                }
                call.dots = args;
                return Interpreter.start(call, pc);
            }
        };
        LuaValue result = function.proto.state.call(function).arg1();
        return result == SectionedCode.GOES_ON ? null : result;
    }
}
