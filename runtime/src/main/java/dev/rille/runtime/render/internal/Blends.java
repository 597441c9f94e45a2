package dev.rille.runtime.render.internal;

import static dev.rille.runtime.render.internal.device.Blend.Factor.ONE;
import static dev.rille.runtime.render.internal.device.Blend.Factor.ONE_MINUS_SOURCE_ALPHA;
import static dev.rille.runtime.render.internal.device.Blend.Factor.ONE_MINUS_SOURCE_COLOR;
import static dev.rille.runtime.render.internal.device.Blend.Factor.TARGET_COLOR;
import static dev.rille.runtime.render.internal.device.Blend.Factor.ZERO;

import dev.rille.runtime.draw2d.BlendMode;
import dev.rille.runtime.render.internal.device.Blend;

/** What each blend mode does to premultiplied colours. */
final class Blends {
    /** Leaves of the target what the source does not cover. */
    static final Blend ERASE = new Blend(ZERO, ONE_MINUS_SOURCE_ALPHA, ZERO, ONE_MINUS_SOURCE_ALPHA, false);

    /** Leaves of the target what the source covers. */
    static final Blend INTERSECT = new Blend(TARGET_COLOR, ZERO, TARGET_COLOR, ZERO, false);

    private static final Blend ALPHA = new Blend(ONE, ONE_MINUS_SOURCE_ALPHA, ONE, ONE_MINUS_SOURCE_ALPHA, false);
    private static final Blend ADDITIVE = new Blend(ONE, ONE, ZERO, ONE, false);
    private static final Blend SUBTRACTIVE = new Blend(ONE, ONE, ZERO, ONE, true);
    private static final Blend MULTIPLIED = new Blend(TARGET_COLOR, ONE_MINUS_SOURCE_ALPHA, ZERO, ONE, false);
    private static final Blend SCREEN = new Blend(ONE, ONE_MINUS_SOURCE_COLOR, ONE, ONE_MINUS_SOURCE_COLOR, false);
    private static final Blend REPLACE = new Blend(ONE, ZERO, ONE, ZERO, false);

    private Blends() {}

    static Blend of(BlendMode mode) {
        return switch (mode) {
            case ALPHA -> ALPHA;
            case ADDITIVE -> ADDITIVE;
            case SUBTRACTIVE -> SUBTRACTIVE;
            case MULTIPLIED -> MULTIPLIED;
            case SCREEN -> SCREEN;
            case REPLACE -> REPLACE;
        };
    }
}
