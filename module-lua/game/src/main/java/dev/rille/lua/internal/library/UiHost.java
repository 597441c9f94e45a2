package dev.rille.lua.internal.library;

import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.Builtin;
import dev.rille.lua.internal.engine.vm.CallStack;
import dev.rille.lua.internal.engine.vm.Frame;
import dev.rille.lua.internal.engine.vm.LuaState;
import dev.rille.lua.internal.engine.vm.Proto;
import dev.rille.runtime.draw2d.BlendMode;
import dev.rille.runtime.draw2d.DrawState;
import dev.rille.runtime.module.Services;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.joml.Matrix3x2f;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** What {@code rille.ui} needs of the host: the moments of a frame, the screen, the exit key, and the places of calls. */
public final class UiHost {
    private static final LuaString OWN_CHUNKS = LuaText.of("=rille.");
    /** Deep enough for a game's own functions around a widget. */
    private static final int FRAMES_IN_A_SITE = 4;

    private final LuaState lua;
    private final Services services;
    private final ExitKeyHold exitKey;
    private final Matrix3x2f inverse = new Matrix3x2f();
    private @Nullable Listeners listeners;
    private boolean reloaded;

    private record Listeners(Runnable begin, Runnable step, Runnable update, Runnable finish) {}

    public UiHost(LuaState lua, Services services) {
        this.lua = lua;
        this.services = services;
        exitKey = new ExitKeyHold(services.window());
    }

    void offerTo(BiConsumer<String, Builtin.Body> host) {
        host.accept("follow_frames", args -> {
            Table given = args.table(1);
            listeners = new Listeners(
                    () -> lua.call(given.rawget("begin"), LuaValue.valueOf(reloaded)),
                    () -> lua.call(given.rawget("step")),
                    () -> lua.call(given.rawget("update")),
                    () -> lua.call(given.rawget("finish")));
            return LuaValue.NONE;
        });
        exitKey.offerTo(host);
        host.accept("draw_on_screen", args -> {
            drawOnScreen(args.function(1));
            return LuaValue.NONE;
        });
        host.accept("call_site", args -> LuaValue.valueOf(callSite(args.frame())));
        host.accept("font_size", args -> LuaValue.valueOf(services.fonts().size(args.integer(1))));
    }

    /** Hashes the game's lines that led to a widget, back to the container or the scene around it. */
    private static int callSite(Frame top) {
        int site = 0;
        int counted = 0;
        for (Frame frame = top; frame != null && counted < FRAMES_IN_A_SITE; frame = CallStack.caller(frame)) {
            Proto proto = frame.proto();
            if (proto != null && !isOwn(proto.chunk.name())) {
                site = (site * 31 + proto.chunk.name().hashCode()) * 8191 + CallStack.line(frame);
                counted++;
            } else if (proto != null && counted > 0) {
                break;
            }
        }
        return site;
    }

    private static boolean isOwn(LuaString chunk) {
        return chunk.length() >= OWN_CHUNKS.length() && LuaString.equals(chunk, 0, OWN_CHUNKS, 0, OWN_CHUNKS.length());
    }

    private void drawOnScreen(LuaValue painter) {
        DrawState state = services.drawState();
        boolean smooth = state.smoothsShapes();
        state.push();
        state.transform(state.transform().invert(inverse).isFinite() ? inverse : inverse.identity());
        state.setBlendMode(BlendMode.ALPHA);
        state.setShader(0);
        try {
            lua.call(painter);
        } finally {
            state.setSmoothShapes(smooth);
        }
        state.pop();
    }

    /** Gives back the exit key. The window has looked at this frame's keys by now, and no script has run. */
    public void releaseExitKey() {
        exitKey.release();
    }

    public void beginFrame(boolean afterReload, Consumer<Runnable> guard) {
        reloaded = afterReload;
        if (listeners != null) {
            guard.accept(listeners.begin());
        }
    }

    public void beginStep(Consumer<Runnable> guard) {
        if (listeners != null) {
            guard.accept(listeners.step());
        }
    }

    public void beginUpdate(Consumer<Runnable> guard) {
        if (listeners != null) {
            guard.accept(listeners.update());
        }
    }

    public void finishFrame(Consumer<Runnable> guard) {
        if (listeners != null) {
            guard.accept(listeners.finish());
        }
    }
}
