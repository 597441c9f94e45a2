package dev.rille.lua.internal.engine.vm;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.code.Instruction;
import dev.rille.lua.internal.engine.code.Op;
import dev.rille.lua.internal.engine.code.ValueOrigin;
import dev.rille.lua.internal.engine.value.ByteBuilder;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Metamethod;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;

/** Reads the chain of frames as Lua's stack: a frame that made a tail call is no longer on it. */
public final class CallStack {
    private static final int FIRST_LEVELS = 11;
    private static final int LAST_LEVELS = 11;
    private static final LuaString NOWHERE = LuaText.of("");

    private CallStack() {}

    public static boolean wasTailCalled(Frame frame) {
        Instruction call = frame.previous == null ? null : frame.previous.instruction();
        return frame.function instanceof Closure
                && call != null
                && call.op == Op.TAIL_CALL
                && !frame.coroutine.isHookCall(frame);
    }

    public static @Nullable Frame caller(Frame frame) {
        Frame callee = frame;
        while (wasTailCalled(callee)) {
            callee = requireNonNull(callee.previous);
        }
        return callee.depth <= 1 ? null : callee.previous;
    }

    /** The frame so many levels below another, or null. */
    public static @Nullable Frame level(Frame top, long level) {
        Frame frame = top.depth == 0 || level < 0 ? null : top;
        for (long i = 0; i < level && frame != null; i++) {
            frame = caller(frame);
        }
        return frame;
    }

    /** The frame itself, or the nearest below it that runs Lua. */
    public static @Nullable Frame innermostLua(Frame top) {
        Frame frame = top;
        while (frame != null && frame.proto() == null) {
            frame = caller(frame);
        }
        return frame;
    }

    /** The line that a frame is running, or -1 for a builtin. */
    public static int line(Frame frame) {
        Instruction instruction = frame.instruction();
        return instruction == null ? -1 : instruction.line;
    }

    /** The file and line, as in {@code "main.lua:3: "}, or nothing for a builtin. */
    public static LuaString where(@Nullable Frame frame) {
        Proto proto = frame == null ? null : frame.proto();
        return frame == null || proto == null
                ? NOWHERE
                : new ByteBuilder()
                        .add(proto.chunk.shortName())
                        .add(":" + line(frame) + ": ")
                        .build();
    }

    /** What the caller calls a frame's function. */
    public static @Nullable ValueOrigin origin(Frame frame) {
        Instruction call = frame.previous == null || wasTailCalled(frame) || frame.coroutine.isHookCall(frame)
                ? null
                : frame.previous.instruction();
        if (call == null) {
            return null;
        }
        return switch (call.op) {
            case CALL, TAIL_CALL -> call.firstOrigin;
            case ITERATE_NEXT -> new ValueOrigin("for iterator", LuaText.of("for iterator"));
            case GET_FIELD, GET_INDEX -> new ValueOrigin("metamethod", Metamethod.INDEX.key());
            case SET_FIELD, SET_INDEX -> new ValueOrigin("metamethod", Metamethod.NEWINDEX.key());
            case ADD, SUB, MUL, DIV, MOD, POW, UNM, LEN, CONCAT, EQ, LT, LE ->
                new ValueOrigin("metamethod", Metamethod.valueOf(call.op.name()).key());
            default -> null;
        };
    }

    /** Lists the frames from one on. Its level decides where a long list is cut. */
    public static String traceback(@Nullable Frame top, int topLevel) {
        List<Frame> frames = new ArrayList<>();
        for (Frame frame = top == null ? null : level(top, 0); frame != null; frame = caller(frame)) {
            frames.add(frame);
        }
        StringBuilder text = new StringBuilder("stack traceback:");
        boolean cut = topLevel + frames.size() > FIRST_LEVELS + 1 + LAST_LEVELS;
        for (int i = 0; i < frames.size(); i++) {
            if (cut && topLevel + i == FIRST_LEVELS) {
                text.append("\n\t...");
                i = frames.size() - LAST_LEVELS;
            }
            text.append("\n\t").append(describe(frames.get(i)));
        }
        return text.toString();
    }

    private static String describe(Frame frame) {
        ValueOrigin origin = origin(frame);
        String name = origin == null ? null : LuaText.decode(origin.name());
        Proto proto = frame.proto();
        if (proto == null) {
            name = name == null && frame.function instanceof Builtin builtin ? builtin.qualifiedName() : name;
            return "[C]: in " + (name == null ? "?" : "function '" + name + "'");
        }
        String anonymous = proto.code.line == 0
                ? "main chunk"
                : "function <" + LuaText.decode(proto.chunk.shortName()) + ":" + proto.code.line + ">";
        return LuaText.decode(where(frame)) + "in " + (name == null ? anonymous : "function '" + name + "'")
                + (wasTailCalled(frame) ? "\n\t(...tail calls...)" : "");
    }
}
