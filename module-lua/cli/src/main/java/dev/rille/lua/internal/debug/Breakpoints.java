package dev.rille.lua.internal.debug;

import dev.rille.lua.internal.engine.vm.Chunk;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.BreakpointEventArguments;
import org.eclipse.lsp4j.debug.BreakpointEventArgumentsReason;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.jspecify.annotations.Nullable;

/**
 * The breakpoints of all files. Each belongs to the text that its file had when it was set, and is looked up in each
 * chunk's own source. So it does not matter whether an edit, its reload or the editor's new lines come first.
 */
final class Breakpoints {
    private final Sources sources;
    private final IDebugProtocolClient client;
    private final Map<Sources.Key, InFile> files = new HashMap<>();
    private final Map<Chunk, Map<Integer, List<LineBreakpoint>>> placed = new WeakHashMap<>();
    private int lastId;

    /** The text is null if there was no such file. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record InFile(byte @Nullable [] text, List<LineBreakpoint> breakpoints) {}

    Breakpoints(Sources sources, IDebugProtocolClient client) {
        this.sources = sources;
        this.client = client;
    }

    /** Replaces those of one file. */
    Breakpoint[] set(Source source, List<SourceBreakpoint> wanted) {
        Sources.Key key = sources.keyOf(source);
        byte[] text = sources.read(key);
        CodeLines code = text == null ? null : new CodeLines(text);
        InFile earlier = files.remove(key);
        List<LineBreakpoint> all = new ArrayList<>();
        for (SourceBreakpoint given : wanted) {
            LineBreakpoint made = new LineBreakpoint(++lastId, sources.fromEditor(given.getLine()), given);
            made.shownLine = code == null ? -1 : code.from(made.line);
            if (earlier != null) {
                earlier.breakpoints().forEach(made::countOnFrom);
            }
            all.add(made);
        }
        List<LineBreakpoint> usable = all.stream()
                .filter(each -> each.fault() == null && (code == null || each.shownLine >= 0))
                .toList();
        if (!usable.isEmpty()) {
            files.put(key, new InFile(text, usable));
        }
        placed.clear();
        return all.stream().map(each -> describe(each, text != null)).toArray(Breakpoint[]::new);
    }

    private Breakpoint describe(LineBreakpoint breakpoint, boolean fileExists) {
        String fault = breakpoint.fault();
        if (fault == null && breakpoint.shownLine < 0) {
            fault = fileExists ? "There is no code from this line on." : "There is no such file.";
        }
        Breakpoint shown = new Breakpoint();
        shown.setId(breakpoint.id);
        shown.setVerified(fault == null);
        shown.setMessage(fault);
        shown.setLine(sources.toEditor(breakpoint.shownLine < 0 ? breakpoint.line : breakpoint.shownLine));
        return shown;
    }

    List<LineBreakpoint> at(Chunk chunk, int line) {
        return files.isEmpty()
                ? List.of()
                : placed.computeIfAbsent(chunk, this::place).getOrDefault(line, List.of());
    }

    private Map<Integer, List<LineBreakpoint>> place(Chunk chunk) {
        Sources.Key key = sources.keyOf(chunk);
        InFile file = files.get(key);
        if (file == null) {
            return Map.of();
        }
        boolean isShown = Arrays.equals(chunk.source(), sources.read(key));
        LineMap map = new LineMap(Objects.requireNonNullElse(file.text(), chunk.source()), chunk.source());
        CodeLines code = new CodeLines(chunk.source());
        // One that was set on a comment belongs to the code below, whatever becomes of the comment.
        CodeLines codeThen = file.text() == null ? code : new CodeLines(file.text());
        Map<Integer, List<LineBreakpoint>> byLine = new HashMap<>();
        for (LineBreakpoint breakpoint : file.breakpoints()) {
            LineMap.Place place = map.find(Math.max(breakpoint.line, codeThen.from(breakpoint.line)));
            int line = code.from(place.line());
            // Old code that lacks a new line has no reason to stop.
            if (isShown || !place.deleted()) {
                byLine.computeIfAbsent(line, first -> new ArrayList<>()).add(breakpoint);
            }
            if (isShown && line != breakpoint.shownLine) {
                move(breakpoint, line);
            }
        }
        return byLine;
    }

    private void move(LineBreakpoint breakpoint, int line) {
        breakpoint.shownLine = line;
        BreakpointEventArguments event = new BreakpointEventArguments();
        event.setReason(BreakpointEventArgumentsReason.CHANGED);
        event.setBreakpoint(describe(breakpoint, true));
        client.breakpoint(event);
    }
}
