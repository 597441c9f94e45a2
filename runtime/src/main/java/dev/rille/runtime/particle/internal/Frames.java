package dev.rille.runtime.particle.internal;

import static dev.rille.runtime.particle.ParticleOption.*;

import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.texture.internal.Image;

/** How an effect's image is cut into a grid of frames, and which of them a particle shows. All lengths are texels. */
public final class Frames {
    /** Empty for the whole image. */
    private final double[] source;

    private final int columns;
    private final int rows;
    private final int first;
    private final int count;
    private final int step;
    private final boolean random;
    private final boolean followsLife;
    private final float rate;

    Frames(GivenOptions given) {
        source = given.list(SOURCE);
        if (source.length > 0 && (source[2] == 0 || source[3] == 0)) {
            throw new ArgumentException(SOURCE.label(), "the width and the height must be above 0");
        }
        columns = (int) given.number(COLUMNS, 1);
        rows = (int) given.number(ROWS, 1);
        double[] ends = given.list(FRAMES, 1, columns * rows);
        first = (int) ends[0] - 1;
        int last = (int) ends[ends.length - 1] - 1;
        if (Math.max(first, last) >= columns * rows) {
            throw new ArgumentException(
                    FRAMES.label(),
                    "there is no frame " + (Math.max(first, last) + 1) + " with columns = " + columns + " and rows = "
                            + rows);
        }
        count = Math.abs(last - first) + 1;
        step = Integer.signum(last - first);
        random = given.isOn(RANDOM_FRAME);
        followsLife = !random && !given.has(FRAME_RATE);
        rate = (float) given.number(FRAME_RATE, 0);
    }

    /** Tells whether all particles show the same frame, all their lives. */
    public boolean isSingle() {
        return count == 1;
    }

    /** Returns a particle's frame, from its life, its age in seconds, and its own random share. */
    public int at(float life, float age, float pick) {
        if (followsLife) {
            return first + step * Math.min((int) (life * count), count - 1);
        }
        long played = (long) (age * rate) + (random ? (long) (pick * count) : 0);
        return first + step * (int) (played % count);
    }

    public int columns() {
        return columns;
    }

    public float width(Image image) {
        return (source.length == 0 ? image.width() : (float) source[2]) / columns;
    }

    public float height(Image image) {
        return (source.length == 0 ? image.height() : (float) source[3]) / rows;
    }

    public float left(int frame, float width) {
        return (source.length == 0 ? 0 : (float) source[0]) + frame % columns * width;
    }

    public float top(int frame, float height) {
        int row = frame / columns;
        return (source.length == 0 ? 0 : (float) source[1]) + row * height;
    }
}
