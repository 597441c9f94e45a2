package dev.rille.runtime.debug.internal;

import dev.rille.runtime.asset.internal.FaultDisplay;
import dev.rille.runtime.handle.internal.Subject;
import java.util.LinkedHashMap;
import java.util.Map;

/** The errors of assets, and of the host itself, that the window shows. The latest is on top. */
public final class ErrorBanner implements FaultDisplay, Subject {
    private static final double SECONDS = 8;
    private static final int MOST_KEPT = 100;

    private final Map<String, Shown> errors = new LinkedHashMap<>();
    private double now;

    private record Shown(String message, double until) {}

    @Override
    public void showBriefly(String subject, String message) {
        show(subject, new Shown(message, now + SECONDS));
    }

    @Override
    public void showUntilFixed(String subject, String message) {
        show(subject, new Shown(message, Double.POSITIVE_INFINITY));
    }

    private void show(String subject, Shown error) {
        errors.remove(subject);
        if (errors.size() < MOST_KEPT) {
            errors.put(subject, error);
        }
    }

    /** The subject of a shader's error has a line number. */
    @Override
    public void remove(String path) {
        errors.keySet().removeIf(subject -> subject.equals(path) || subject.startsWith(path + ":"));
    }

    @Override
    public void endRun() {
        errors.clear();
    }

    public void draw(Banner banner, double dt) {
        now += dt;
        if (errors.isEmpty()) {
            return;
        }
        String more = errors.size() > 1 ? " (and " + (errors.size() - 1) + " more in the log)" : "";
        errors.values().stream()
                .reduce((older, newer) -> newer)
                .ifPresent(last -> banner.drawError(last.message + more));
        errors.values().removeIf(error -> error.until <= now);
    }
}
