package dev.rille.runtime.frame;

import java.util.List;

/** The kinds of command. Each carries a handle (or 0), a colour, and the numbers that {@link #fields} names. */
public enum CommandType {
    CLEAR(Phase.CLEAR),
    PLAY_SOUND(Phase.AUDIO, "volume", "pitch", "pan"),
    PLAY_SOUND_AT(Phase.AUDIO, "volume", "pitch", "radius", "x", "y", "z"),
    MOVE_SOUND(Phase.AUDIO, "x", "y", "z"),
    PAUSE_SOUND(Phase.AUDIO, "paused"),
    STOP_SOUND(Phase.AUDIO),
    SET_SOUND_VOLUME(Phase.AUDIO, "volume"),
    SET_SOUND_PITCH(Phase.AUDIO, "pitch"),
    SET_SOUND_PAN(Phase.AUDIO, "pan"),
    SET_SOUND_LOOP(Phase.AUDIO, "loop"),
    PLAY_MUSIC(Phase.AUDIO, "fade"),
    PAUSE_MUSIC(Phase.AUDIO, "fade"),
    STOP_MUSIC(Phase.AUDIO, "fade"),
    /** Here and in the next, a time is the sum of two numbers. */
    SEEK_MUSIC(Phase.AUDIO, "seconds", "seconds_rest"),
    SET_MUSIC_LOOP_POINTS(Phase.AUDIO, "start", "start_rest", "end", "end_rest"),
    SET_MUSIC_LOOP(Phase.AUDIO, "loop"),
    SET_MUSIC_VOLUME(Phase.AUDIO, "volume", "fade"),
    SET_MUSIC_PITCH(Phase.AUDIO, "pitch"),
    SET_VOLUME(Phase.AUDIO, "bus", "volume"),
    SET_BUS_LOW_PASS(Phase.AUDIO, "bus", "cutoff", "fade"),
    SET_BUS_REVERB(Phase.AUDIO, "bus", "reverb", "wet"),
    /** The samples follow as more numbers. */
    PUSH_AUDIO_QUEUE(Phase.AUDIO),
    PAUSE_AUDIO_QUEUE(Phase.AUDIO, "paused"),
    CLEAR_AUDIO_QUEUE(Phase.AUDIO),
    SET_AUDIO_QUEUE_VOLUME(Phase.AUDIO, "volume"),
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
    /** An attached model. The numbers say where its x, y and z axes and its origin lie in the world. */
    DRAW_MODEL_MATRIX(
            Phase.DRAW_3D,
            "xx",
            "xy",
            "xz",
            "yx",
            "yy",
            "yz",
            "zx",
            "zy",
            "zz",
            "x",
            "y",
            "z",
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
    /** A negative width or height flips the frame. */
    DRAW_SPRITE3D_PART(Phase.DRAW_3D, "sx", "sy", "sw", "sh", "x", "y", "z", "size", "upright"),
    DRAW_PARTICLES3D(Phase.DRAW_3D, "x", "y", "z"),
    /** Carries a shader for the next model or billboard. Draws with one use have the same values of its uniforms. */
    SHADE_NEXT_DRAW(Phase.DRAW_3D, "use"),
    DRAW_TEXTURE(Phase.DRAW_2D, "x", "y", "scale", "rotation"),
    DRAW_SPRITE2D(Phase.DRAW_2D, "x", "y", "scale", "rotation"),
    DRAW_TEXTURE_PART(Phase.DRAW_2D, "sx", "sy", "sw", "sh", "x", "y", "width", "height", "ox", "oy", "rotation"),
    DRAW_SPRITE2D_PART(Phase.DRAW_2D, "sx", "sy", "sw", "sh", "x", "y", "width", "height", "ox", "oy", "rotation"),
    /** Also carries its text. */
    DRAW_TEXT(Phase.DRAW_2D, "x", "y", "size", "spacing", "wrap", "align"),
    DRAW_RECTANGLE(Phase.DRAW_2D, "x", "y", "width", "height"),
    DRAW_ROUNDED_RECTANGLE(Phase.DRAW_2D, "x", "y", "width", "height", "radius", "thickness"),
    /** Its handle is its second colour. */
    DRAW_GRADIENT(Phase.DRAW_2D, "x", "y", "width", "height", "horizontal"),
    DRAW_CIRCLE(Phase.DRAW_2D, "x", "y", "radius"),
    DRAW_ARC(Phase.DRAW_2D, "x", "y", "radius_x", "radius_y", "from", "to", "thickness"),
    DRAW_TRIANGLE(Phase.DRAW_2D, "x1", "y1", "x2", "y2", "x3", "y3"),
    DRAW_LINE(Phase.DRAW_2D, "x1", "y1", "x2", "y2", "thickness"),
    /** Also carries its points, as does the next. */
    DRAW_POLYGON(Phase.DRAW_2D),
    DRAW_POLYLINE(Phase.DRAW_2D, "thickness", "closed"),
    SET_TRANSFORM(Phase.DRAW_2D, "xx", "xy", "yx", "yy", "x", "y"),
    /** A negative width ends the clipping. */
    SET_SCISSOR(Phase.DRAW_2D, "x", "y", "width", "height"),
    SET_BLEND_MODE(Phase.DRAW_2D, "mode"),
    SET_CANVAS(Phase.DRAW_2D),
    CLEAR_CANVAS(Phase.DRAW_2D),
    SET_SHADER(Phase.DRAW_2D),
    /** Carries a shader and, as its text, the name of the uniform that the next command sets. */
    NAME_UNIFORM(Phase.DRAW_2D),
    /** Carries a texture, or else the values. */
    SET_UNIFORM(Phase.DRAW_2D),
    /** A negative layer means all visible layers. */
    DRAW_TILEMAP(Phase.DRAW_2D, "layer", "x", "y", "parallax"),
    /** The cell's value is the sum of two numbers. */
    DRAW_TILE(Phase.DRAW_2D, "cell", "cell_rest", "x", "y"),
    /** A mesh that changes between draws has several versions in one frame. */
    DRAW_MESH2D(Phase.DRAW_2D, "version", "x", "y", "scale", "rotation"),
    /** Empties the mask of this depth, counted from 1, and draws into it. */
    BEGIN_MASK(Phase.DRAW_2D, "depth", "inverted"),
    /** Cuts the mask that is being drawn down to what another lets through. */
    INTERSECT_MASK(Phase.DRAW_2D, "outer_depth"),
    /** A depth of 0 is no mask. The use is 0 to apply it, 1 to draw it and 2 to draw it inverted. */
    SET_MASK(Phase.DRAW_2D, "depth", "use"),
    SET_SMOOTH_SHAPES(Phase.DRAW_2D, "smooth"),
    DRAW_PARTICLES(Phase.DRAW_2D, "x", "y"),
    /** Gives the 3D draws of a canvas their place, with the next. A reader of {@link Phase#DRAW_3D} does not get those. */
    BEGIN_CANVAS3D(Phase.DRAW_2D, "view"),
    END_CANVAS3D(Phase.DRAW_2D, "view"),
    /** Applies to the next text. Its colour is the outline's, and it also carries the coloured spans. */
    STYLE_TEXT(Phase.DRAW_2D, "outline");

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
