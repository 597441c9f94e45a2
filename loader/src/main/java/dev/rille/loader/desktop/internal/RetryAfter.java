package dev.rille.loader.desktop.internal;

import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the header in which a busy host asks for a pause, in seconds or until a date. */
final class RetryAfter {
    private static final long LONGEST_MILLIS = 5000;

    private RetryAfter() {}

    /** A date counts from the host's own {@code Date}, since the two clocks may differ. */
    static long millis(@Nullable String header, @Nullable String hostsDate) {
        String value = header == null ? "" : header.strip();
        double asked = value.matches("\\d+")
                ? Double.parseDouble(value) * 1000
                : date(value)
                        .map(until -> Duration.between(date(hostsDate).orElseGet(Instant::now), until)
                                .toMillis())
                        .orElse(0L);
        return (long) Math.max(0, Math.min(LONGEST_MILLIS, asked));
    }

    private static Optional<Instant> date(@Nullable String text) {
        try {
            return Optional.ofNullable(text)
                    .map(given -> DateTimeFormatter.RFC_1123_DATE_TIME.parse(given, Instant::from));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }
}
