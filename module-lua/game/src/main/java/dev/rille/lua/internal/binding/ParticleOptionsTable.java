package dev.rille.lua.internal.binding;

import static dev.rille.runtime.particle.ParticleOption.*;
import static dev.rille.runtime.particle.ParticleOption.DIRECTION3D;
import static dev.rille.runtime.particle.ParticleOption.GRAVITY3D;
import static dev.rille.runtime.particle.ParticleOption.LENGTH;
import static dev.rille.runtime.particle.ParticleOption.Z;

import dev.rille.lua.internal.api.Choices;
import dev.rille.lua.internal.api.Option;
import dev.rille.lua.internal.api.Options;
import dev.rille.lua.internal.api.Topic;
import dev.rille.runtime.draw2d.BlendMode;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.particle.EmitterShape;
import dev.rille.runtime.particle.ParticleOption;
import java.util.EnumMap;
import java.util.Map;

/** Declares the table of a particle effect's options, and reads it. */
final class ParticleOptionsTable {
    private static final Choices<BlendMode> BLEND_MODES = new Choices<>("BLEND_", BlendMode.class);

    final Options options;
    private final boolean is3d;
    private final String unit;
    private final Map<ParticleOption, Option> declared = new EnumMap<>(ParticleOption.class);

    ParticleOptionsTable(Topic<Game> api, boolean is3d) {
        this.is3d = is3d;
        unit = is3d ? "world units" : "pixels";
        options = api.options(
                is3d ? "Particle3dOptions" : "ParticleOptions",
                "The settings of a particle effect. A range is one number, or `{min, max}`, from which each particle gets a random number at its birth. Angles are degrees clockwise from the right.");
        declareEmitting();
        if (is3d) {
            declareShape3d();
            declareAim3d();
        } else {
            declareShape();
            declareAim();
        }
        declareMotion();
        declareLook();
        declareImage();
    }

    private void declareEmitting() {
        number(X, "The emitter's x, in " + unit + ".").orElse(0);
        number(Y, "The emitter's y, in " + unit + ".").orElse(0);
        if (is3d) {
            number(Z, "The emitter's z, in world units.").orElse(0);
        }
        bool(EMITTING, "False to wait for `start_particles`.").orElse(true);
        number(RATE, "The number of particles that are born each second.").orElse(0);
        number(SPACING, "Emits a particle each time the emitter has moved this many " + unit + ". 0 turns it off.")
                .orElse(0);
        integer(BURST, "The number of particles that are born at once when the emitter starts.")
                .orElse(0);
        number(BURST_INTERVAL, "The seconds after which the burst repeats. 0 means never.")
                .orElse(0);
        number(DURATION, "The seconds after which the emitter stops.").optional("no end");
        number(PREWARM, "Starts the effect as if it had already run for this many seconds.")
                .orElse(0);
        integer(MAX, "The most living particles, up to 1,000,000. No more are born until some have died.")
                .orElse(100_000);
        numbers(LIFETIME, "A range: the seconds that a particle lives.").orElse(1);
    }

    private void declareShape() {
        add(
                        SHAPE,
                        options.string(
                                SHAPE.label(),
                                "Where particles are born, around the emitter: `\"point\"`, `\"line\"`, `\"box\"`, `\"circle\"` or `\"ring\"`."))
                .optional(
                        "a ring with a radius and a thickness, a circle with a radius, a box with a width or a height, and otherwise a point");
        number(WIDTH, "The width of a box, or how far a line goes to the right, in pixels.")
                .orElse(0);
        number(HEIGHT, "The height of a box, or how far a line goes down, in pixels.")
                .orElse(0);
        number(RADIUS, "The radius of a circle or a ring, in pixels.").orElse(0);
        number(THICKNESS, "The thickness of a ring, in pixels.").orElse(0);
    }

    private void declareShape3d() {
        add(
                        SHAPE,
                        options.string(
                                SHAPE.label(),
                                "Where particles are born, around the emitter: `\"point\"`, `\"line\"`, `\"box\"`, `\"sphere\"`, or a flat `\"circle\"` or `\"ring\"`."))
                .optional(
                        "a ring with a radius and a thickness, a sphere with a radius, a box with a width, a height or a length, and otherwise a point");
        number(WIDTH, "How far a box or a line goes along x, in world units.").orElse(0);
        number(HEIGHT, "How far a box or a line goes along y, in world units.").orElse(0);
        number(LENGTH, "How far a box or a line goes along z, in world units.").orElse(0);
        number(RADIUS, "The radius of a sphere, a circle or a ring, in world units.")
                .orElse(0);
        number(THICKNESS, "The thickness of a ring, in world units.").orElse(0);
    }

    private void declareAim3d() {
        numbers(DIRECTION3D, "The direction in which particles leave, as `{x, y, z}`.")
                .optional("up");
        number(SPREAD, "The whole angle of the cone in which particles scatter around the direction.")
                .optional("0 with a direction or with outward, and otherwise 360");
        bool(OUTWARD, "True to make particles leave away from the emitter's centre, whatever the direction.")
                .orElse(false);
        numbers(SPEED, "A range: the speed at birth, in world units a second.").orElse(0);
        numbers(GRAVITY3D, "The acceleration in world units a second squared: a number for downwards, or `{x, y, z}`.")
                .orElse(0);
    }

    private void declareAim() {
        number(DIRECTION, "The angle at which particles leave. -90 is up.").orElse(0);
        number(SPREAD, "The whole angle over which particles scatter around the direction.")
                .optional("0 with a direction or with outward, and otherwise 360");
        bool(OUTWARD, "True to make the direction 0 point away from the emitter's centre.")
                .orElse(false);
        numbers(SPEED, "A range: the speed at birth, in pixels a second.").orElse(0);
        numbers(GRAVITY, "The acceleration in pixels a second squared: a number for downwards, or `{x, y}`.")
                .orElse(0);
    }

    private void declareMotion() {
        numbers(
                        DRAG,
                        "A range: how fast a particle slows down. With no other force it travels its speed divided by its drag.")
                .orElse(0);
        numbers(
                        RADIAL_ACCELERATION,
                        "A range: the acceleration away from where the emitter was at the particle's birth. A negative one pulls inwards.")
                .orElse(0);
        numbers(
                        TANGENTIAL_ACCELERATION,
                        "A range: the acceleration clockwise around where the emitter was at the particle's birth"
                                + (is3d ? ", seen from above." : "."))
                .orElse(0);
    }

    private void declareLook() {
        numbers(ROTATION, "A range: the angle of the image at birth.").orElse(0);
        numbers(SPIN, "A range: the degrees that the image turns each second.").orElse(0);
        bool(FACE_MOTION, "True to turn the image so that its right side leads. The rotation is added to that.")
                .orElse(false);
        numbers(SIZE, "A range: the width in " + unit + ". The height follows from the shape of the image.")
                .optional(is3d ? "0.25" : "the width of one frame, or 16 with no texture");
        numbers(SIZE_OVER_LIFE, "Factors of the size, evenly spaced from birth to death.")
                .orElse(1);
        colors(COLOR, "A colour, or a list from which each particle gets a random one.");
        colors(
                COLOR_OVER_LIFE,
                "Colours, evenly spaced from birth to death. They are multiplied with the particle's own colour.");
        numbers(ALPHA_OVER_LIFE, "Factors of the alpha from 0 to 1, evenly spaced from birth to death.")
                .orElse(1);
        integer(BLEND, "A `BLEND_` constant, such as `BLEND_ADDITIVE`.")
                .optional(is3d ? "`BLEND_ALPHA`" : "the blend mode in effect at the draw");
    }

    private void declareImage() {
        add(TEXTURE, options.pathOrHandle(TEXTURE.label(), HandleKind.TEXTURE, "An image file's path, or a texture."))
                .optional("a soft white dot");
        add(
                        SOURCE,
                        options.list(
                                SOURCE.label(),
                                "The part of the texture to use, as `{x, y, width, height}` in its pixels."))
                .optional("the whole texture");
        integer(COLUMNS, "The number of frames across the source.").orElse(1);
        integer(ROWS, "The number of frames down the source.").orElse(1);
        numbers(FRAMES, "One frame, or `{first, last}`. Frames count from 1, row by row.")
                .optional("all frames");
        number(FRAME_RATE, "Plays the frames in a loop, this many each second.")
                .optional("once over a particle's life");
        bool(RANDOM_FRAME, "True to give each particle a random frame. With a frame rate, it plays on from there.")
                .orElse(false);
    }

    private Option number(ParticleOption option, String description) {
        return add(option, options.number(option.label(), description));
    }

    private Option integer(ParticleOption option, String description) {
        return add(option, options.integer(option.label(), description));
    }

    private Option bool(ParticleOption option, String description) {
        return add(option, options.bool(option.label(), description));
    }

    private Option numbers(ParticleOption option, String description) {
        return add(option, options.oneOrList(option.label(), null, description));
    }

    private void colors(ParticleOption option, String description) {
        add(option, options.oneOrList(option.label(), HandleKind.COLOR, description))
                .orElse(0, "COLOR_WHITE");
    }

    private Option add(ParticleOption option, Option field) {
        declared.put(option, field);
        return field;
    }

    /** Returns what the table that was checked last holds. */
    ParticleValues values() {
        ParticleValues values = new ParticleValues();
        declared.forEach((option, field) -> {
            if (field.isGiven()) {
                read(option, field, values);
            }
        });
        return values;
    }

    private static void read(ParticleOption option, Option field, ParticleValues into) {
        switch (option) {
            case SHAPE -> into.put(option, field.word(EmitterShape.class));
            case BLEND -> into.put(option, field.choice(BLEND_MODES));
            case EMITTING, OUTWARD, FACE_MOTION, RANDOM_FRAME -> into.put(option, field.bool());
            case TEXTURE -> into.put(option, field.isString() ? field.text() : field.numbers());
            default -> into.put(option, field.numbers());
        }
    }
}
