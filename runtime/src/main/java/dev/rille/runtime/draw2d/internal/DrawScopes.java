package dev.rille.runtime.draw2d.internal;

import dev.rille.runtime.error.GameException;
import dev.rille.runtime.frame.internal.MaskUse;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector4f;
import org.jspecify.annotations.Nullable;

/** The stack of the canvases, masks and sortings that have begun and not ended. */
final class DrawScopes {
    /** It keeps its objects for use again. */
    private final List<Scope> scopes = new ArrayList<>();

    private int open;

    enum Kind {
        CANVAS,
        MASK,
        SORTING
    }

    /** Holds what its end puts back. */
    static final class Scope {
        final Vector4f scissor = new Vector4f();
        Kind kind = Kind.CANVAS;
        long canvas;

        @Nullable
        CanvasScene scene;

        int position3d;
        int baseDepth;
        int transformedDepth;
        int mask;
        MaskUse maskUse = MaskUse.APPLIED;
    }

    void clear() {
        open = 0;
    }

    /** The caller fills the result in. */
    Scope push(Kind kind) {
        if (open == scopes.size()) {
            scopes.add(new Scope());
        }
        Scope scope = scopes.get(open++);
        scope.kind = kind;
        return scope;
    }

    /** The result is good until the next push. */
    Scope pop() {
        return scopes.get(--open);
    }

    Scope innermost() {
        return scopes.get(open - 1);
    }

    /** Returns the last scope of a kind on the current target, or else reports a problem. */
    Scope last(Kind kind, String problem) {
        int at = open - 1;
        while (at >= 0 && scopes.get(at).kind != kind && scopes.get(at).kind != Kind.CANVAS) {
            at--;
        }
        if (at < 0 || scopes.get(at).kind != kind) {
            throw new GameException(at < 0 ? problem : problem + " on this canvas; is an end_canvas missing?");
        }
        return scopes.get(at);
    }
}
