package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.HandleArgument;
import dev.rille.lua.internal.api.ListArgument;
import dev.rille.lua.internal.api.NumberArgument;
import dev.rille.lua.internal.api.Vector3Argument;

/** Parameters that several topics declare alike. */
final class CommonParameters {
    private CommonParameters() {}

    static HandleArgument tint(Declaration<Game> function) {
        return function.color("tint", "A colour that is multiplied with the original colours. White changes nothing.");
    }

    static ListArgument points(Declaration<Game> function) {
        return function.list(
                "points",
                "The points in pixels, as `{x1, y1, x2, y2, ...}`, or as a list of `{x, y}` pairs or vectors.");
    }

    static Vector3Argument boxSize(Declaration<Game> function) {
        return function.vector3("width", "height", "length", "The size along x, y and z, in world units.");
    }

    static NumberArgument volume(Declaration<Game> function) {
        return function.number("volume", "The volume, from 0 for silence to 100. 1 leaves the level unchanged.");
    }

    static NumberArgument pitch(Declaration<Game> function) {
        return function.number(
                "pitch", "The pitch, from 0.01 to 10. 1 is unchanged, and 2 is an octave higher and twice as fast.");
    }
}
