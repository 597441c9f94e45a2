package dev.rille.runtime.frame;

import java.util.List;

/** The kinds of command. Each carries a handle (or 0), a colour, and the numbers that {@link #fields} names. */
public enum CommandType {
    CLEAR(Phase.CLEAR),
    PLAY_SOUND(Phase.AUDIO, "volume", "pitch", "pan"),
    DRAW_MODEL(
            Phase.DRAW_3D,
            "x",
            "y",
            "z",
            "rx",
            "ry",
            "rz",
            "sx",
            "sy",
            "sz",
            "clip",
            "time",
            "fading_clip",
            "fading_time",
            "fading_share"),
    DRAW_SPRITE3D(Phase.DRAW_3D, "x", "y", "z", "size"),
    DRAW_CUBE(Phase.DRAW_3D, "x", "y", "z", "width", "height", "length"),
    DRAW_SPHERE(Phase.DRAW_3D, "x", "y", "z", "radius"),
    DRAW_LINE3D(Phase.DRAW_3D, "x1", "y1", "z1", "x2", "y2", "z2"),
    DRAW_GROUND_TEXTURE(Phase.DRAW_3D, "x", "y", "z", "width", "length"),
    DRAW_TEXTURE(Phase.DRAW_2D, "x", "y", "scale", "rotation"),
    DRAW_SPRITE2D(Phase.DRAW_2D, "x", "y", "scale", "rotation"),
    /** Also carries its text. */
    DRAW_TEXT(Phase.DRAW_2D, "x", "y", "size", "spacing"),
    DRAW_RECTANGLE(Phase.DRAW_2D, "x", "y", "width", "height"),
    DRAW_CIRCLE(Phase.DRAW_2D, "x", "y", "radius"),
    DRAW_TRIANGLE(Phase.DRAW_2D, "x1", "y1", "x2", "y2", "x3", "y3");

    private final Phase phase;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> fields;

    CommandType(Phase phase, String... fields) {
        this.phase = phase;
        this.fields = List.of(fields);
    }

    /** The phase that drains commands of this type. */
    public Phase phase() {
        return phase;
    }

    /** The names of the numbers, in the order of {@link CommandReader#number}. */
    public List<String> fields() {
        return fields;
    }
}
