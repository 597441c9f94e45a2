package dev.rille.examples.assets;

import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.sin;

/** Sound effects, as amplitude over time in seconds. */
final class Sounds {
    static final double THEME_SECONDS = 4.8;
    /** In semitones above A4. */
    private static final int[] THEME = {-9, -2, 3, 7, -12, -5, 0, 3, -16, -9, -4, 0, -14, -7, -2, 2};

    private Sounds() {}

    /** Plays four broken chords. Each note has died away before the next, so the loop has no seam. */
    static double theme(double time) {
        double beat = THEME_SECONDS / THEME.length;
        return bell(440 * StrictMath.pow(2, THEME[(int) (time / beat) % THEME.length] / 12.0), time % beat)
                * Fields.ramp(0, 0.05, beat - time % beat);
    }

    /** Rings two bell notes, rising by a fifth from G5. */
    static double chime(double time) {
        return bell(783.99, time) + 0.8 * bell(1174.66, time - 0.07);
    }

    /** Sweeps quickly upwards, as a bursting bubble does. */
    static double pop(double time) {
        double cycles = 900 * time - 620 * (1 - exp(-45 * time)) / 45;
        return sin(2 * PI * cycles) * exp(-42 * time);
    }

    private static double bell(double hertz, double time) {
        double phase = 2 * PI * hertz * time;
        double tone = sin(phase) + 0.22 * sin(2 * phase) * exp(-14 * time) + 0.07 * sin(4 * phase) * exp(-40 * time);
        return tone * Fields.ramp(0, 0.005, time) * exp(-11 * time);
    }
}
