package dev.rille.lua.internal.library;

/** What {@code rille.ui} needs of the host: the moments of a frame, the screen, Escape, and the places of calls. */
public final class UiHost {
    private static final LuaString OWN_CHUNKS = LuaText.of("rille.ui");
    /** Deep enough for a game's own functions around a widget. */
    private static final int FRAMES_IN_A_SITE = 4;

    private final LuaState lua;
    private final Services services;
    private final Matrix3x2f inverse = new Matrix3x2f();
    private @Nullable Listeners listeners;
    private boolean holdsEscape;

    private record Listeners(LuaValue begin, LuaValue step, LuaValue update, LuaValue finish) {}

    public UiHost(LuaState lua, Services services) {
        this.lua = lua;
        this.services = services;
    }

    void offerTo(BiConsumer<String, Builtin.Body> host) {
        host.accept("follow_frames", args -> {
            Table given = args.table(1);
            listeners = new Listeners(
                    given.rawget("begin"), given.rawget("step"), given.rawget("update"), given.rawget("finish"));
            return LuaValue.NONE;
        });
        host.accept("draw_on_screen", args -> {
            drawOnScreen(args.function(1));
            return LuaValue.NONE;
        });
        host.accept("call_site", args -> LuaValue.valueOf(callSite(args.frame())));
        host.accept("font_size", args -> LuaValue.valueOf(services.fonts().size(args.integer(1))));
    }

    /** Hashes the game's lines that led to a widget, back to the container around it. */
    private static int callSite(Frame top) {
        int site = 0;
        int counted = 0;
        for (Frame frame = top; frame != null && frame.depth > 0 && counted < FRAMES_IN_A_SITE; frame = frame.previous) {
            Proto proto = frame.proto();
            if (proto != null && !isOwn(proto.chunk.shortName())) {
                site = (site * 31 + proto.chunk.shortName().hashCode()) * 8191 + CallStack.line(frame);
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
    public void releaseEscape() {
        if (holdsEscape && services.window().exitKey() == 0) {
            services.window().setExitKey(Key.ESCAPE.code());
        }
        holdsEscape = false;
    }

    public void beginFrame(boolean reloaded) {
        if (listeners != null) {
            lua.call(listeners.begin(), LuaValue.valueOf(reloaded));
        }
    }

    public void beginStep() {
        if (listeners != null) {
            lua.call(listeners.step());
        }
    }

    public void beginUpdate() {
        if (listeners != null) {
            lua.call(listeners.update());
        }
    }

    /** Draws the widgets. If they have a use for Escape, it is not the exit key for the next frame's input. */
    public void finishFrame() {
        if (listeners != null
                && lua.call(listeners.finish()).arg1().toboolean()
                && services.window().exitKey() == Key.ESCAPE.code()) {
            services.window().setExitKey(0);
            holdsEscape = true;
        }
    }
}
