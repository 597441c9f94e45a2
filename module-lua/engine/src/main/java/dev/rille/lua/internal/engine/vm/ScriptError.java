package dev.rille.lua.internal.engine.vm;

import dev.rille.lua.internal.engine.value.ByteBuilder;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Metamethod;
import dev.rille.lua.internal.engine.value.Values;
import java.util.Objects;
import org.luaj.vm2.LuaError;
import org.luaj.vm2.LuaValue;

/** A Lua error, with the frames as they stood when it was raised. */
public final class ScriptError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient LuaValue value;
    private final transient Frame frame;
    private final boolean catchable;
    private transient Frame origin;

    public ScriptError(LuaValue value, Frame frame) {
        this(value, frame, true);
    }

    private ScriptError(LuaValue value, Frame frame, boolean catchable) {
        super(null, null, false, false);
        this.value = Values.settle(value);
        this.frame = frame;
        this.catchable = catchable;
        origin = frame;
    }

    /** An error at the line that a frame is running. */
    static ScriptError raise(Frame frame, String message) {
        return new ScriptError(
                new ByteBuilder().add(CallStack.where(frame)).add(message).build(), frame);
    }

    /** An error that no {@code pcall} catches, at the innermost line of Lua. */
    static ScriptError stop(Frame frame, String message) {
        return new ScriptError(
                new ByteBuilder()
                        .add(CallStack.where(CallStack.innermostLua(frame)))
                        .add(message)
                        .build(),
                frame,
                false);
    }

    /** Makes a Lua error of what the JVM, or a function written against LuaJ, threw. */
    static ScriptError from(Throwable thrown, Frame frame) {
        if (thrown instanceof ScriptError error) {
            return error;
        }
        // The frames above are of no more use, and may be what fills the memory.
        frame.next = null;
        if (thrown instanceof LuaError error) {
            return new ScriptError(Objects.requireNonNullElse(error.getMessageObject(), LuaValue.NIL), frame);
        }
        return new ScriptError(
                LuaText.of(thrown instanceof OutOfMemoryError ? "not enough memory" : "stack overflow"), frame);
    }

    public LuaValue value() {
        return value;
    }

    public Frame frame() {
        return frame;
    }

    /** Where the error began. That is not {@link #frame} if it has come out of a coroutine through {@code wrap}. */
    public Frame origin() {
        return origin;
    }

    ScriptError passedOn(LuaValue changed, Frame at) {
        ScriptError next = new ScriptError(changed, at);
        next.origin = origin;
        return next;
    }

    /** Returns the value for a script that catches this, or throws this again if no script may. */
    public LuaValue caught() {
        if (!catchable) {
            throw this;
        }
        return value;
    }

    @Override
    public String getMessage() {
        return Values.isText(value)
                ? LuaText.decode(Values.toText(value))
                : "(error object is a " + value.typename() + " value)";
    }

    /** The message, with {@code __tostring} applied. Ask before running more Lua than that. */
    public String describe() {
        try {
            return frame.state.metamethod(value, Metamethod.TOSTRING) == null
                    ? getMessage()
                    : LuaText.decode(frame.state.toText(value));
        } catch (ScriptError e) {
            return getMessage();
        }
    }

    public String traceback() {
        return CallStack.traceback(frame, 1);
    }
}
