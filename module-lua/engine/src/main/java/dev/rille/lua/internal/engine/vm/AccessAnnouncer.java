package dev.rille.lua.internal.engine.vm;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.code.Instruction;
import dev.rille.lua.internal.engine.value.Metamethod;
import dev.rille.lua.internal.engine.value.Table;
import org.luaj.vm2.LuaValue;

/** Tells a {@link Tracer} which slots an instruction will read and write, following metatables as the instruction will. */
final class AccessAnnouncer {
    private AccessAnnouncer() {}

    static void announce(Tracer tracer, Instruction i, Activation call) {
        boolean fromChunk = call.proto.code.line == 0;
        switch (i.op) {
            case GET_BOX -> tracer.read(call.get(i.b), Tracer.CONTENT);
            case GET_UPVALUE -> tracer.read(call.upvalues[i.b], Tracer.CONTENT);
            case SET_BOX -> tracer.write(call.get(i.a), Tracer.CONTENT, call.operand(i.b), fromChunk);
            case SET_UPVALUE -> tracer.write(call.upvalues[i.a], Tracer.CONTENT, call.operand(i.b), fromChunk);
            case GET_FIELD -> index(tracer, call.operand(i.b), i.site().name());
            case GET_INDEX -> index(tracer, call.operand(i.b), call.operand(i.c));
            case SET_FIELD -> assign(tracer, call.operand(i.a), i.site().name(), call.operand(i.c), fromChunk);
            case SET_INDEX -> assign(tracer, call.operand(i.a), call.operand(i.b), call.operand(i.c), fromChunk);
            case LEN -> {
                if (call.operand(i.b) instanceof Table table) {
                    tracer.readLength(table);
                }
            }
            case ITERATE_START -> {
                if (call.get(i.a + 1) instanceof Table table) {
                    tracer.readAll(table);
                }
            }
            default -> {}
        }
    }

    private static void index(Tracer tracer, LuaValue object, LuaValue key) {
        LuaValue current = object;
        for (int depth = 0;
                depth < Operations.MAX_CHAIN && current instanceof Table table && key.isvalidkey();
                depth++) {
            tracer.read(table, key);
            if (table.slot(key) != null) {
                return;
            }
            tracer.read(table, Tracer.METATABLE);
            Table metatable = table.metatable();
            if (metatable == null) {
                return;
            }
            tracer.read(metatable, Metamethod.INDEX.key());
            current = metatable.indexHandler();
        }
    }

    private static void assign(Tracer tracer, LuaValue object, LuaValue key, LuaValue value, boolean fromChunk) {
        LuaValue current = object;
        for (int depth = 0;
                depth < Operations.MAX_CHAIN && current instanceof Table table && key.isvalidkey();
                depth++) {
            tracer.visit(table);
            if (table.acceptsNewKeys() || table.slot(key) != null) {
                tracer.write(table, key, value, fromChunk);
                return;
            }
            current = requireNonNull(table.metatable()).handler(Metamethod.NEWINDEX);
        }
    }
}
