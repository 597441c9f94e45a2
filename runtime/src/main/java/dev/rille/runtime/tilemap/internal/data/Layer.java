package dev.rille.runtime.tilemap.internal.data;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One entry in a map's tree of layers. */
public sealed interface Layer {
    LayerSettings settings();

    /**
     * A layer of cells.
     *
     * @param grid the map's, except in LDtk, where each layer has its own
     * @param cells see {@link Cell}
     * @param placed an LDtk layer's tiles in drawing order; they are drawn in place of the cells
     * @param values an LDtk IntGrid's numbers, or null
     */
    record Tiles(
            LayerSettings settings,
            Grid grid,
            Cells cells,
            List<PlacedTile> placed,
            @Nullable Cells values) implements Layer {

        public static Tiles of(LayerSettings settings, Grid grid, Cells cells) {
            return new Tiles(settings, grid, cells, List.of(), null);
        }

        /** Each cell gets the topmost of its tiles. */
        public static Tiles ofPlaced(
                LayerSettings settings, Grid grid, List<PlacedTile> placed, @Nullable Cells values) {
            Cells cells = new Cells();
            placed.forEach(tile -> cells.set(tile.column(), tile.row(), tile.cell()));
            return new Tiles(settings, grid, cells, placed, values);
        }
    }

    /**
     * Tiled's objects or LDtk's entities.
     *
     * @param sortsByY whether they are drawn from the top down, and not in the list's order
     */
    record Objects(LayerSettings settings, List<ObjectData> objects, boolean sortsByY) implements Layer {}

    /**
     * One image, with its top left at the layer's offset.
     *
     * @param image null if the layer has none
     * @param scaleX 1, except for an LDtk level's background
     */
    record Picture(
            LayerSettings settings,
            @Nullable ImagePart image,
            float scaleX,
            float scaleY,
            boolean repeatsX,
            boolean repeatsY)
            implements Layer {}

    /** Layers from the bottom to the top. */
    record Group(LayerSettings settings, List<Layer> layers) implements Layer {}
}
