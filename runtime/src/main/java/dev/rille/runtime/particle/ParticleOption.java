package dev.rille.runtime.particle;

import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.internal.Check;
import java.util.Locale;

/**
 * A setting of a particle effect. Lengths are in pixels, times in seconds, and angles in degrees clockwise from the
 * right. A <i>range</i> is one number, or two between which each particle gets a random one at its birth.
 *
 * <p>In a 3D effect, lengths are world units, and y points up.
 */
public enum ParticleOption {
    /** The emitter's x. */
    X(Form.ONE, -1e9, 1e9),
    /** The emitter's y. */
    Y(Form.ONE, -1e9, 1e9),
    /** In 3D, the emitter's z. */
    Z(Form.ONE, -1e9, 1e9),
    /** Whether the emitter runs. By default it does. */
    EMITTING(Form.ONE, 0, 1),
    /** The particles that are born each second, by default 0. */
    RATE(Form.ONE, 0, 1e9),
    /** The distance that the emitter moves for each further particle. The default, 0, emits none. */
    SPACING(Form.ONE, 0, 1e9),
    /** The particles that are born at once when the emitter starts, by default 0. */
    BURST(Form.ONE, 0, 1e9),
    /** The time after which the burst repeats. The default, 0, is never. */
    BURST_INTERVAL(Form.ONE, 0, 1e9),
    /** The time after which the emitter stops, by default infinity. */
    DURATION(Form.ONE, 0, Double.POSITIVE_INFINITY),
    /** The time that the emitter skips when it starts, by default 0. */
    PREWARM(Form.ONE, 0, 1e6),
    /** The most living particles, by default 100,000. */
    MAX(Form.ONE, 0, 1e6),
    /** A range: how long a particle lives, by default 1. */
    LIFETIME(Form.RANGE, 0, Double.POSITIVE_INFINITY),
    /** Set it with {@link ParticleOptions#shape}. The default is a point. */
    SHAPE(Form.ONE, 0, 5),
    /** The width of a line or a box, by default 0. */
    WIDTH(Form.ONE, -1e9, 1e9),
    /** The height of a line or a box, by default 0. */
    HEIGHT(Form.ONE, -1e9, 1e9),
    /** In 3D, the length of a line or a box along z, by default 0. */
    LENGTH(Form.ONE, -1e9, 1e9),
    /** The radius of a circle, a ring or a sphere, by default 0. */
    RADIUS(Form.ONE, 0, 1e9),
    /** The thickness of a ring, by default 0. */
    THICKNESS(Form.ONE, 0, 1e9),
    /** The angle at which particles leave, by default 0. */
    DIRECTION(Form.ONE, -1e9, 1e9),
    /** In 3D, the direction in which particles leave, as x, y and z. The default is up. */
    DIRECTION3D(Form.VECTOR, -1e9, 1e9),
    /** The whole angle over which they scatter. The default is 0 with a direction or {@link #OUTWARD}, and else 360. */
    SPREAD(Form.ONE, 0, 1e9),
    /** Whether the direction 0 points away from the emitter's centre. */
    OUTWARD(Form.ONE, 0, 1),
    /** A range: the speed at birth, by default 0. */
    SPEED(Form.RANGE, -1e9, 1e9),
    /** An acceleration, as its y alone or as x and y. The default is none. */
    GRAVITY(Form.RANGE, -1e9, 1e9),
    /** In 3D, an acceleration, as one number for downwards or as x, y and z. The default is none. */
    GRAVITY3D(Form.DOWN_OR_VECTOR, -1e9, 1e9),
    /** A range: the speed is multiplied by e to the power of minus this each second. The default is 0. */
    DRAG(Form.RANGE, 0, 1e6),
    /** A range: the acceleration away from where the emitter was at the particle's birth, by default 0. */
    RADIAL_ACCELERATION(Form.RANGE, -1e9, 1e9),
    /** A range: the acceleration clockwise around that point, by default 0. */
    TANGENTIAL_ACCELERATION(Form.RANGE, -1e9, 1e9),
    /** A range: the angle of the image at birth, by default 0. */
    ROTATION(Form.RANGE, -1e9, 1e9),
    /** A range: the degrees that the image turns each second, by default 0. */
    SPIN(Form.RANGE, -1e9, 1e9),
    /** Whether the image also turns so that its right side leads. */
    FACE_MOTION(Form.ONE, 0, 1),
    /** A range: the width of the image. The default is a frame's own width, or 16 with no texture. In 3D it is 0.25. */
    SIZE(Form.RANGE, 0, 1e9),
    /** Factors of the size, evenly spaced from birth to death. */
    SIZE_OVER_LIFE(Form.LIST, 0, 1e9),
    /** Colours, of which each particle gets a random one. The default is white. */
    COLOR(Form.LIST, 0, 1e14),
    /** Colours that are multiplied with the particle's own, evenly spaced from birth to death. */
    COLOR_OVER_LIFE(Form.LIST, 0, 1e14),
    /** Factors of the alpha from 0 to 1, evenly spaced from birth to death. */
    ALPHA_OVER_LIFE(Form.LIST, 0, 1),
    /** Set it with {@link ParticleOptions#blend}. The default is the blend mode that is in effect at the draw, and in 3D alpha. */
    BLEND(Form.ONE, 0, 5),
    /** A texture's handle, or else a path from {@link ParticleOptions#texture}. The default, 0, is a soft dot. */
    TEXTURE(Form.ONE, 0, 1e14),
    /** The part of the texture to use, as x, y, width and height. The default is all of it. */
    SOURCE(Form.RECTANGLE, 0, 1e6),
    /** The columns of frames in that part, by default 1. */
    COLUMNS(Form.ONE, 1, 4096),
    /** The rows of frames in that part, by default 1. */
    ROWS(Form.ONE, 1, 4096),
    /** One frame, or the first and the last to use. They count from 1, row by row. The default is all. */
    FRAMES(Form.RANGE, 1, 1 << 24),
    /** The frames each second, in a loop. By default they play once over a life, unless {@link #RANDOM_FRAME} is set. */
    FRAME_RATE(Form.ONE, 0, 1e6),
    /** Whether each particle starts on a random frame. */
    RANDOM_FRAME(Form.ONE, 0, 1);

    private final Form form;
    private final double least;
    private final double most;

    private enum Form {
        ONE(1, 1, "1 value"),
        RANGE(1, 2, "1 or 2 numbers"),
        VECTOR(3, 3, "x, y and z"),
        DOWN_OR_VECTOR(1, 3, "1 or 3 numbers"),
        RECTANGLE(4, 4, "x, y, width and height"),
        LIST(1, 256, "1 to 256 values");

        final int fewest;
        final int most;
        final String words;

        Form(int fewest, int most, String words) {
            this.fewest = fewest;
            this.most = most;
            this.words = words;
        }
    }

    ParticleOption(Form form, double least, double most) {
        this.form = form;
        this.least = least;
        this.most = most;
    }

    /** Its name in Lua and in error messages, such as {@code size_over_life}. */
    public String label() {
        return name().replace("3D", "").toLowerCase(Locale.ROOT);
    }

    void check(double[] values) {
        if (values.length < form.fewest
                || values.length > form.most
                || (form == Form.DOWN_OR_VECTOR && values.length == 2)) {
            throw new ArgumentException(label(), form.words + " expected, got " + values.length + " values");
        }
        for (double value : values) {
            Check.range(label(), value, least, most);
        }
    }
}
