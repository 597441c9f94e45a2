package dev.rille.lua.internal.engine.vm;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.code.FunctionCode;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** One run of a chunk, with the locals that its top level ended with. */
public final class TopLevel {
    private final Map<LuaString, LuaValue> locals = new LinkedHashMap<>();
    private final LuaValue result;
    private @Nullable Frame frame;
    private @Nullable Activation activation;

    /** Runs the chunk. */
    public TopLevel(Closure chunk, Varargs args) {
        Proto proto = chunk.proto;
        proto.current = new Code() {
            @Override
            public @Nullable Varargs run(
                    LuaValue function, Frame caller, int count, LuaValue a, LuaValue b, LuaValue c, LuaValue d) {
                proto.current = Interpreter.ENTRY;
                frame = caller.enter(function);
                activation = frame.materialise();
                return Interpreter.ENTRY.run(function, caller, count, a, b, c, d);
            }
        };
        result = proto.state.call(chunk, args).arg1();
        int end = requireNonNull(frame).pc;
        for (FunctionCode.LocalName local : proto.code.locals) {
            LuaValue register = requireNonNull(activation).registers[local.register()];
            if (local.from() <= end && end < local.to() && register != null) {
                locals.put(local.name(), register);
            }
        }
    }

    public LuaValue result() {
        return result;
    }

    /** Each local's box, by name. One that no function captured gets a box of its own. */
    public Map<LuaString, Upvalue> locals() {
        Map<LuaString, Upvalue> boxes = new LinkedHashMap<>();
        locals.forEach(
                (name, register) -> boxes.put(name, register instanceof Upvalue box ? box : new Upvalue(register)));
        return boxes;
    }
}
