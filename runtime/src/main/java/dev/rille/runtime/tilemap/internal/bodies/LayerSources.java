package dev.rille.runtime.tilemap.internal.bodies;

import dev.rille.runtime.physics.internal.terrain.Area;
import dev.rille.runtime.physics.internal.terrain.Piece;
import dev.rille.runtime.physics.internal.terrain.TerrainSource;
import dev.rille.runtime.tilemap.internal.MapLayer;
import dev.rille.runtime.tilemap.internal.Selection;
import dev.rille.runtime.tilemap.internal.Tilemap;
import dev.rille.runtime.tilemap.internal.data.Layer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The solid shapes of some layers together. */
final class LayerSources implements TerrainSource {
    private static final int CELLS_IN_A_PATCH = 16;
    /** In pixels. Objects have no grid to take a size from. */
    private static final double LARGEST_PATCH = 1024;

    private final List<CellSource> cells = new ArrayList<>();
    private final List<Piece> objects = new ArrayList<>();

    LayerSources(Tilemap map, List<MapLayer> layers, Selection selection) {
        for (MapLayer layer : layers) {
            if (layer.data() instanceof Layer.Tiles) {
                cells.add(new CellSource(map, layer, selection));
            } else if (layer.data() instanceof Layer.Objects placed) {
                placed.objects().forEach(object -> objects.addAll(ObjectPieces.of(map, layer, object, selection)));
            }
        }
    }

    @Nullable
    CellSource cellsOf(MapLayer layer) {
        for (int i = 0; i < cells.size(); i++) {
            if (cells.get(i).layer == layer) {
                return cells.get(i);
            }
        }
        return null;
    }

    @Override
    public Area bounds() {
        Area ofObjects = objects.stream().map(Piece::bounds).reduce(Area.NONE, Area::union);
        return cells.stream().map(CellSource::bounds).reduce(ofObjects, Area::union);
    }

    @Override
    public double patchSize() {
        return cells.stream()
                .map(source -> source.layer.lattice())
                .mapToDouble(lattice -> CELLS_IN_A_PATCH * (double) Math.min(lattice.cellWidth(), lattice.cellHeight()))
                .reduce(LARGEST_PATCH, Math::min);
    }

    @Override
    public boolean visit(Area area, Predicate<Piece> visitor) {
        for (Piece piece : objects) {
            if (piece.bounds().overlaps(area) && !visitor.test(piece)) {
                return false;
            }
        }
        return cells.stream().allMatch(source -> source.visit(area, visitor));
    }
}
