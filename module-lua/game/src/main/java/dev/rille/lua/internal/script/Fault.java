package dev.rille.lua.internal.script;

import dev.rille.loader.AssetFiles;
import dev.rille.loader.LoadException;
import dev.rille.loader.TextFiles;
import dev.rille.lua.internal.binding.JavaFailures;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.vm.CallStack;
import dev.rille.lua.internal.engine.vm.Chunk;
import dev.rille.lua.internal.engine.vm.Frame;
import dev.rille.lua.internal.engine.vm.ScriptError;
import dev.rille.runtime.error.GameException;
import dev.rille.runtime.module.Services;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;

/**
 * What went wrong in a script, ready to show.
 *
 * @param excerpt the source around the place, which may be empty
 * @param traceback the Lua frames, which may be empty
 * @param variables those of the innermost function of the game's own, which only the error screen shows
 * @param cause the Java exception that it began as, if it did
 */
record Fault(
        String message,
        List<SourceLine> excerpt,
        String traceback,
        FaultVariables variables,
        @Nullable Throwable cause) {
    private static final int LINES_AROUND = 3;
    private static final int MAX_LINE_LENGTH = 200;
    private static final Pattern PLACE = Pattern.compile("^(.+?):(\\d{1,9}): ");

    private static final String BUNDLED = "(?s)rille(\\.(?!lua)\\w+)?:\\d+: .*";

    record SourceLine(int number, String text, boolean isCulprit) {}

    Fault(String message) {
        this(message, List.of(), "", FaultVariables.NONE, null);
    }

    static Fault of(ScriptError error, Services services, JavaFailures failures) {
        // Describing the error may run Lua, which uses these frames again.
        FaultVariables variables = gamesOwnFrame(error.origin())
                .or(() -> gamesOwnFrame(error.frame()))
                .map(frame -> FaultVariables.of(frame, new ValueSketch(services)))
                .orElse(FaultVariables.NONE);
        Frame innermost = CallStack.innermostLua(error.frame());
        String traceback = innermost == null ? "" : luaFramesOf(error.traceback());
        LuaString where = CallStack.where(innermost);
        List<Chunk> chunks = new ArrayList<>();
        for (Frame frame = innermost; frame != null; frame = CallStack.caller(frame)) {
            Optional.ofNullable(frame.proto()).ifPresent(proto -> chunks.add(proto.chunk));
        }
        String described = error.describe();
        String message = PLACE.matcher(described).find() ? described : LuaText.decode(where) + described;
        if (message.matches(BUNDLED)) {
            message = gamesOwnFrame(innermost)
                            .map(CallStack::where)
                            .map(LuaText::decode)
                            .orElse("")
                    + message;
        }
        Matcher place = PLACE.matcher(message);
        return new Fault(
                message,
                place.find()
                        ? excerpt(source(place.group(1), chunks, services.files()), Integer.parseInt(place.group(2)))
                        : List.of(),
                traceback,
                variables,
                failures.takeCauseOf(message));
    }

    GameException toException(String text) {
        return cause == null ? new GameException(text) : new GameException(text, cause);
    }

    /** The report for a log, which has no other way to show the cause. */
    String logEntry(boolean withExcerpt) {
        if (cause == null) {
            return report(withExcerpt);
        }
        StringWriter trace = new StringWriter();
        cause.printStackTrace(new PrintWriter(trace));
        return report(withExcerpt) + "\nCaused by: " + trace.toString().stripTrailing();
    }

    /** The innermost frame outside builtins and the bundled library, which is the one that an author can change. */
    private static Optional<Frame> gamesOwnFrame(@Nullable Frame innermost) {
        for (Frame frame = innermost; frame != null; frame = CallStack.caller(frame)) {
            String where = LuaText.decode(CallStack.where(frame));
            if (!where.isEmpty() && !where.matches(BUNDLED)) {
                return Optional.of(frame);
            }
        }
        return Optional.empty();
    }

    private static String luaFramesOf(String traceback) {
        return traceback.lines().filter(line -> !line.startsWith("\t[C]:")).collect(Collectors.joining("\n"));
    }

    /** The running code's own text where there is one, since the file may have changed since. */
    private static byte[] source(String name, List<Chunk> running, AssetFiles files) {
        try {
            return running.stream()
                    .filter(chunk -> LuaText.decode(chunk.shortName()).equals(name))
                    .findFirst()
                    .map(Chunk::source)
                    .orElseGet(() -> files.read(name));
        } catch (LoadException e) {
            return new byte[0];
        }
    }

    private static List<SourceLine> excerpt(byte[] source, int culprit) {
        int first = Math.max(1, culprit - LINES_AROUND);
        List<SourceLine> lines = new ArrayList<>();
        TextFiles.decode(source)
                .lines()
                .skip(first - 1)
                .limit(culprit + LINES_AROUND + 1L - first)
                .forEach(text -> {
                    int number = first + lines.size();
                    lines.add(new SourceLine(
                            number,
                            text.length() > MAX_LINE_LENGTH ? text.substring(0, MAX_LINE_LENGTH) + "..." : text,
                            number == culprit));
                });
        return lines;
    }

    /** The whole report, as text. */
    String report(boolean withExcerpt) {
        Stream<String> source = excerpt.stream()
                .filter(line -> withExcerpt)
                .map(line -> String.format(
                        Locale.ROOT, "%s%5d | %s", line.isCulprit() ? ">" : " ", line.number(), line.text()));
        return Stream.of(Stream.of(message), source, traceback.lines())
                .flatMap(lines -> lines)
                .collect(Collectors.joining("\n"));
    }
}
