package dev.rille.runtime.frame;

/** A cursor over commands. It starts before the first. */
public interface CommandReader {
    /** Moves to the next command, or returns false at the end. */
    boolean next();

    /** The command's type. */
    CommandType type();

    /** The resource that it draws or plays, or 0. */
    long handle();

    /** Its colour or tint as {@code 0xRRGGBBAA}. */
    int color();

    /** One of the numbers that {@link CommandType#fields} names, counted from 0. */
    float number(int index);

    /** Its text, or an empty one. The view changes when the cursor moves. */
    CharSequence text();

    /** A copy of the points or values that it carries in place of a text. */
    float[] moreNumbers();
}
