package dev.rille.lua.internal.debug;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rille.lua.internal.engine.syntax.Parser;
import dev.rille.lua.internal.engine.syntax.SyntaxError;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.vm.Frame;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** One breakpoint or log point. */
final class LineBreakpoint {
    private static final Pattern HITS = Pattern.compile("(==?|>=?|<=?|%)?\\s*(\\d{1,18})");

    final int id;

    /** Its line in the text that the file had when it was set. */
    final int line;

    /** Where the editor shows it, or -1 if it has no place. */
    int shownLine;

    private final String condition;
    private final String hitCondition;
    private final String logMessage;
    private long hits;

    LineBreakpoint(int id, int line, SourceBreakpoint given) {
        this.id = id;
        this.line = line;
        condition = Objects.requireNonNullElse(given.getCondition(), "").strip();
        hitCondition = Objects.requireNonNullElse(given.getHitCondition(), "").strip();
        logMessage = Objects.requireNonNullElse(given.getLogMessage(), "");
    }

    /** Why it can never work, or null. */
    @Nullable
    String fault() {
        if (!hitCondition.isEmpty() && !HITS.matcher(hitCondition).matches()) {
            return "A hit condition is a number, which may follow ==, >, >=, <, <= or %.";
        }
        try {
            Parser.chunk(("return " + condition).getBytes(UTF_8));
            return null;
        } catch (SyntaxError | StackOverflowError e) {
            return "The condition is not a Lua expression.";
        }
    }

    /** An editor sends all of a file's breakpoints again when one of them changes. */
    void countOnFrom(LineBreakpoint earlier) {
        if (shownLine == earlier.shownLine
                && condition.equals(earlier.condition)
                && hitCondition.equals(earlier.hitCondition)) {
            hits = earlier.hits;
        }
    }

    /** Counts a hit, prints the message of a log point, and tells whether to stop. */
    boolean reach(Frame frame, DebuggedRun run, Consumer<String> print) {
        try {
            if (!condition.isEmpty()
                    && !run.evaluator.expression(condition, frame).arg1().toboolean()) {
                return false;
            }
        } catch (Refusal e) {
            print.accept("The condition '" + condition + "' failed: " + e.getMessage());
            return true;
        }
        hits++;
        if (!hitCondition.isEmpty() && !isWantedHit()) {
            return false;
        }
        if (!logMessage.isEmpty()) {
            print.accept(fillIn(code -> valueOf(code, frame, run)));
        }
        return logMessage.isEmpty();
    }

    private boolean isWantedHit() {
        Matcher parts = HITS.matcher(hitCondition);
        long count = parts.matches() ? Long.parseLong(parts.group(2)) : 0;
        return switch (Objects.requireNonNullElse(parts.group(1), "==")) {
            case ">" -> hits > count;
            case ">=" -> hits >= count;
            case "<" -> hits < count;
            case "<=" -> hits <= count;
            case "%" -> count > 0 && hits % count == 0;
            default -> hits == count;
        };
    }

    private static String valueOf(String code, Frame frame, DebuggedRun run) {
        try {
            LuaValue value = run.evaluator.expression(code, frame).arg1();
            return value instanceof LuaString text ? LuaText.decode(text) : run.text.of(value);
        } catch (Refusal e) {
            return "<" + e.getMessage() + ">";
        }
    }

    /** Replaces each expression in braces. It may have braces of its own. */
    private String fillIn(UnaryOperator<String> evaluate) {
        StringBuilder text = new StringBuilder();
        int copied = 0;
        int open = 0;
        int depth = 0;
        for (int i = 0; i < logMessage.length(); i++) {
            if (logMessage.charAt(i) == '{' && depth++ == 0) {
                open = i;
            } else if (logMessage.charAt(i) == '}' && depth > 0 && --depth == 0) {
                text.append(logMessage, copied, open).append(evaluate.apply(logMessage.substring(open + 1, i)));
                copied = i + 1;
            }
        }
        return text.append(logMessage, copied, logMessage.length()).toString();
    }
}
