package dev.rille.lua.internal.debug;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.script.ScriptTool;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The arguments of {@code launch}.
 *
 * @param folder where relative paths start
 * @param tests runs the cases whose names contain this, or with null the game itself
 */
public record Launch(
        Path game,
        List<String> args,
        Path folder,
        boolean stopOnEntry,
        boolean noDebug,
        @Nullable String tests) {

    /** What the command line makes of a launch. */
    public interface Job {
        /** Runs on the calling thread until it is over or is no longer wanted, and returns the exit status. */
        int run(ScriptTool debugger, BooleanSupplier wanted);
    }

    static Launch of(Map<String, Object> given) {
        if (!(given.get("game") instanceof String game)) {
            throw new Refusal("launch needs \"game\": the path of a folder, a zip or a .lua file");
        }
        if (!(Objects.requireNonNullElse(given.get("args"), List.of()) instanceof List<?> args)) {
            throw new Refusal("\"args\" must be a list, such as [\"--seed\", \"7\"]");
        }
        try {
            Path folder =
                    Path.of(given.get("cwd") instanceof String cwd ? cwd : "").toAbsolutePath();
            return new Launch(
                    folder.resolve(game).normalize(),
                    args.stream().map(Launch::word).toList(),
                    folder,
                    isTrue(given.get("stopOnEntry")),
                    isTrue(given.get("noDebug")),
                    given.get("tests") instanceof String part ? part : isTrue(given.get("tests")) ? "" : null);
        } catch (InvalidPathException e) {
            throw new Refusal(e.getInput() + ": it is not a path");
        }
    }

    /** JSON's numbers arrive with a fraction, which {@code --frames} would refuse. */
    private static String word(@Nullable Object argument) {
        return argument instanceof Double number
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : String.valueOf(argument);
    }

    private static boolean isTrue(@Nullable Object value) {
        return value instanceof Boolean flag && flag;
    }

    /** The folder or the zip that the names of scripts start from. */
    Path root() {
        boolean script = !Files.isDirectory(game)
                && game.toString().toLowerCase(Locale.ROOT).endsWith(".lua");
        return script ? requireNonNull(game.getParent()) : game;
    }
}
