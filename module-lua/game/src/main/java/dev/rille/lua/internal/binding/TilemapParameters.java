package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.HandleArgument;
import dev.rille.lua.internal.api.IntegerArgument;
import dev.rille.lua.internal.api.StringOrNumberArgument;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.tilemap.Tilemaps;

/** The parameters that functions of tile maps share. */
final class TilemapParameters {
    static final String LAYER =
            "The layer's name, a path through its groups such as `house/roof`, or its index from 0.";

    private TilemapParameters() {}

    /** A parameter that names one of a map's layers. */
    record LayerArgument(HandleArgument map, StringOrNumberArgument layer) {
        int index(Game game) {
            return layer.isString() ? tilemaps(game).layerIndex(map.get(), layer.get()) : layer.index();
        }
    }

    static HandleArgument map(Declaration<Game> function) {
        return function.handle("map", HandleKind.TILEMAP, "The tile map.");
    }

    static LayerArgument layer(Declaration<Game> function, HandleArgument map) {
        return new LayerArgument(map, function.nameOrIndex("layer", LAYER));
    }

    static IntegerArgument flips(Declaration<Game> function) {
        return function.integer("flips", "A sum of `TILE_` constants.").orElse(0);
    }

    static Tilemaps tilemaps(Game game) {
        return game.services().tilemaps();
    }
}
