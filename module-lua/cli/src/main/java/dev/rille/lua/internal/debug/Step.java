package dev.rille.lua.internal.debug;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.vm.Activation;
import dev.rille.lua.internal.engine.vm.Coroutine;
import dev.rille.lua.internal.engine.vm.Frame;
import dev.rille.lua.internal.engine.vm.Proto;
import org.eclipse.lsp4j.debug.StoppedEventArgumentsReason;
import org.jspecify.annotations.Nullable;

/** A step that is under way. It sees every instruction until it ends. */
final class Step {
    enum Kind {
        IN,
        OVER,
        OUT
    }

    /** What the editor is told at the end. */
    final String reason;

    private final Kind kind;
    private final boolean beganInLibrary;

    /** The call that the step began in, until that has returned. */
    private @Nullable Call origin;

    /** The engine reuses a frame for the next call, but not its activation. */
    private record Call(Frame frame, @Nullable Activation activation, Proto code) {
        /** Each top-level statement of a file that can be reloaded runs as a call of its own. */
        @SuppressWarnings("ReferenceEquality")
        boolean goesOnIn(Frame other) {
            return other.activation() == activation || (code.code.line == 0 && other.proto() == code);
        }
    }

    private Step(String reason, Kind kind, @Nullable Call origin) {
        this.reason = reason;
        this.kind = kind;
        this.origin = origin;
        beganInLibrary = origin != null && Sources.isBundled(origin.code().chunk);
    }

    static Step toNextLine(String reason) {
        return new Step(reason, Kind.IN, null);
    }

    static Step from(Frame frame, Kind kind) {
        return new Step(
                StoppedEventArgumentsReason.STEP,
                kind,
                new Call(frame, frame.activation(), requireNonNull(frame.proto())));
    }

    boolean endsAt(Frame frame, boolean startsLine) {
        Call began = origin;
        if (began == null) {
            return startsLine && isShown(frame);
        }
        if (hasReturned(began, frame)) {
            origin = null;
            return isShown(frame);
        }
        return switch (kind) {
            case IN -> startsLine && isShown(frame);
            case OVER -> startsLine && began.goesOnIn(frame);
            case OUT -> false;
        };
    }

    /** A coroutine that has yielded has not returned, so a step waits for it. */
    private static boolean hasReturned(Call began, Frame now) {
        Coroutine coroutine = Coroutine.of(began.frame());
        return coroutine.raweq(Coroutine.of(now))
                ? now.depth() <= began.frame().depth() && !began.goesOnIn(now)
                : coroutine.status() == Coroutine.Status.DEAD;
    }

    /** The library's own work between the hooks is passed over. What the game asks of it can be stepped into. */
    private boolean isShown(Frame frame) {
        for (Frame caller = frame; caller != null; caller = Stacks.below(caller)) {
            Proto code = caller.proto();
            if (code != null && !Sources.isBundled(code.chunk)) {
                return true;
            }
        }
        return beganInLibrary;
    }
}
