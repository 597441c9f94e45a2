package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.Option;
import dev.rille.lua.internal.api.Options;
import dev.rille.lua.internal.api.Topic;
import dev.rille.runtime.tilemap.SolidTiles;
import dev.rille.runtime.tilemap.TileOutline;
import java.util.Arrays;
import java.util.List;
import org.luaj.vm2.LuaValue;

/** The table of options that chooses what is solid in a layer, for bodies and for boxes. */
final class SolidTilesOptions {
    final Options options;
    private final Option tiles;
    private final Option values;
    private final Option type;
    private final Option property;
    private final Option outline;

    SolidTilesOptions(Topic<Game> api) {
        options = api.options(
                "SolidTiles",
                "Chooses what is solid in a layer. A tile or an object must pass every test that you give.");
        tiles = options.list("tiles", "A list of the tile numbers that are solid.")
                .optional("all tiles");
        values = options.list("values", "A list of the numbers that are solid in an LDtk IntGrid layer.")
                .optional("all but 0");
        type = options.string("type", "The class that a tile or an object must have, or an LDtk entity's identifier.")
                .optional("any");
        property = options.string(
                        "property", "A custom property that a tile or an object must have, with any value but false.")
                .optional("none");
        outline = options.string(
                        "outline",
                        "The shape of each tile: `\"cells\"` for its whole cell, `\"shapes\"` for its collision shapes, or `\"auto\"` for its collision shapes if it has any. A box always fills its cell.")
                .optional("`\"auto\"`");
    }

    SolidTiles get() {
        SolidTiles solid = SolidTiles.ALL;
        solid = tiles.isGiven() ? solid.withTiles(wholeNumbers(tiles)) : solid;
        solid = values.isGiven() ? solid.withValues(wholeNumbers(values)) : solid;
        solid = type.isGiven() ? solid.withType(type.text()) : solid;
        solid = property.isGiven() ? solid.withProperty(property.text()) : solid;
        solid = outline.isGiven() ? solid.withOutline(outline.word(TileOutline.class)) : solid;
        return solid;
    }

    private static List<Integer> wholeNumbers(Option option) {
        long[] numbers = option.list().handles();
        if (numbers.length == 0 && !option.value().next(LuaValue.NIL).isnil(1)) {
            throw option.error("a list of numbers expected, as in { 1, 2 }");
        }
        return Arrays.stream(numbers)
                .mapToObj(number -> (int) Math.max(-1, Math.min(Integer.MAX_VALUE, number)))
                .toList();
    }
}
