package dev.rille.lua.internal.script;

import static java.util.Objects.requireNonNull;

import dev.rille.runtime.log.LogLevel;
import dev.rille.runtime.module.ModuleContext;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells the user what a reload did, in the log and for a few seconds in the window. */
final class Notices {
    private static final double SECONDS = 2.5;
    private static final double SECONDS_FOR_A_WARNING = 8;
    private static final String ADVICE = "Shift+F5 replays the game with the new code, and F5 restarts it";

    private final ModuleContext context;
    /** The warnings of the reload that is under way, or null between reloads. */
    private @Nullable Set<String> pending;

    private String shown = "";
    private boolean isWarning;
    private double secondsLeft;

    Notices(ModuleContext context) {
        this.context = context;
    }

    void beginReload() {
        pending = new LinkedHashSet<>();
    }

    /** Says that part of an edit has not taken effect. */
    void warn(String message) {
        if (pending == null) {
            tell(message + ". " + ADVICE, true);
        } else {
            pending.add(message);
        }
    }

    /** An edit that changes no code leaves the picture as it is. */
    void reloaded(String summary, boolean changedCode) {
        Set<String> warnings = requireNonNull(pending);
        pending = null;
        if (!warnings.isEmpty()) {
            tell("reloaded " + summary + ". Not in effect: " + String.join("; ", warnings) + ". " + ADVICE, true);
        } else if (changedCode) {
            tell("reloaded " + summary, false);
        } else {
            context.log().info("reloaded " + summary);
        }
    }

    void reloadFailed() {
        pending = null;
        secondsLeft = 0;
    }

    private void tell(String message, boolean warning) {
        context.log().write(warning ? LogLevel.WARN : LogLevel.INFO, message);
        shown = message;
        isWarning = warning;
        secondsLeft = warning ? SECONDS_FOR_A_WARNING : SECONDS;
    }

    void draw() {
        if (secondsLeft > 0) {
            secondsLeft -= context.services().time().realDt();
            FaultPainter.paintNotice(context.services(), shown, isWarning);
        }
    }
}
