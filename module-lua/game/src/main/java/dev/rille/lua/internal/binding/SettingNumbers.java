package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.Results;
import org.luaj.vm2.Varargs;

/** The runtime keeps settings as floats. A game that set 0.3 expects to read 0.3, and not 0.30000001192093. */
final class SettingNumbers {
    private SettingNumbers() {}

    /** The number with the fewest decimals that has the same float. */
    static double asWritten(float setting) {
        for (double scale = 1; scale <= 1e12; scale *= 10) {
            double rounded = Math.rint(setting * scale) / scale;
            if ((float) rounded == setting) {
                return rounded;
            }
        }
        return setting;
    }

    static Varargs asWritten(float first, float second) {
        return Results.numbers(asWritten(first), asWritten(second));
    }
}
