package dev.rille.lua.internal.debug;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.vm.CallStack;
import dev.rille.lua.internal.engine.vm.Chunk;
import dev.rille.lua.internal.engine.vm.Frame;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntSupplier;
import org.eclipse.lsp4j.debug.ExceptionBreakMode;
import org.eclipse.lsp4j.debug.ExceptionDetails;
import org.eclipse.lsp4j.debug.ExceptionInfoResponse;
import org.eclipse.lsp4j.debug.StackFrame;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StackTraceResponse;
import org.jspecify.annotations.Nullable;

/** One stop of the game, with the frames that the editor has been told of. */
final class Stop {
    /** For an editor that asks for the whole of a runaway recursion. */
    private static final int MOST_FRAMES = 1000;

    final Stacks stacks;
    private final Sources sources;
    private final IntSupplier nextId;
    private final @Nullable Failure failure;

    /** A null frame stands for the time between two frames, which has only globals. */
    private final Map<Integer, @Nullable Frame> frames = new HashMap<>();

    private final Map<@Nullable Frame, Integer> ids = new HashMap<>();
    private final Map<Chunk, LineMap> shownLines = new HashMap<>();

    record Failure(String message, boolean caught) {}

    /** No id comes twice in a session, so a late request cannot reach another stop's frame. */
    Stop(Stacks stacks, Sources sources, IntSupplier nextId, @Nullable Failure failure) {
        this.stacks = stacks;
        this.sources = sources;
        this.nextId = nextId;
        this.failure = failure;
    }

    @Nullable
    Frame frame(int id) {
        if (!frames.containsKey(id)) {
            throw new Refusal("this stop has no frame " + id);
        }
        return frames.get(id);
    }

    StackTraceResponse stackTrace(StackTraceArguments asked) {
        List<@Nullable Frame> all = new ArrayList<>(stacks.of(asked.getThreadId()));
        if (all.isEmpty() && asked.getThreadId() == stacks.stoppedThread()) {
            all.add(null);
        }
        // The files may have been edited since the last request.
        shownLines.clear();
        int levels = Objects.requireNonNullElse(asked.getLevels(), 0);
        StackTraceResponse response = new StackTraceResponse();
        response.setTotalFrames(all.size());
        response.setStackFrames(all.stream()
                .skip(Math.max(0, Objects.requireNonNullElse(asked.getStartFrame(), 0)))
                .limit(levels > 0 ? levels : MOST_FRAMES)
                .map(this::describe)
                .toArray(StackFrame[]::new));
        return response;
    }

    private StackFrame describe(@Nullable Frame frame) {
        StackFrame shown = new StackFrame();
        shown.setId(ids.computeIfAbsent(frame, first -> nextId.getAsInt()));
        frames.put(shown.getId(), frame);
        if (frame == null) {
            shown.setName("(between frames)");
            return shown;
        }
        Chunk chunk = requireNonNull(frame.proto()).chunk;
        shown.setName(stacks.nameOf(frame));
        shown.setSource(sources.describe(chunk));
        shown.setLine(sources.toEditor(shownLines
                .computeIfAbsent(chunk, this::toShownText)
                .find(CallStack.line(frame))
                .line()));
        shown.setColumn(sources.firstColumn());
        return shown;
    }

    /** The file may have been edited since this code was loaded. */
    private LineMap toShownText(Chunk chunk) {
        return new LineMap(
                chunk.source(), Objects.requireNonNullElse(sources.read(sources.keyOf(chunk)), chunk.source()));
    }

    ExceptionInfoResponse exceptionInfo() {
        if (failure == null) {
            throw new Refusal("the game has not stopped at an error");
        }
        ExceptionDetails details = new ExceptionDetails();
        details.setMessage(failure.message());
        ExceptionInfoResponse response = new ExceptionInfoResponse();
        response.setExceptionId("error");
        response.setDescription(failure.message());
        response.setBreakMode(failure.caught() ? ExceptionBreakMode.ALWAYS : ExceptionBreakMode.UNHANDLED);
        response.setDetails(details);
        return response;
    }
}
