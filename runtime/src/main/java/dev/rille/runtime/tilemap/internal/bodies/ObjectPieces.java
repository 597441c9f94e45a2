package dev.rille.runtime.tilemap.internal.bodies;

import dev.rille.runtime.physics.internal.terrain.Piece;
import dev.rille.runtime.tilemap.MapObject;
import dev.rille.runtime.tilemap.internal.MapLayer;
import dev.rille.runtime.tilemap.internal.ObjectOutlines;
import dev.rille.runtime.tilemap.internal.Selection;
import dev.rille.runtime.tilemap.internal.TileInfo;
import dev.rille.runtime.tilemap.internal.Tilemap;
import dev.rille.runtime.tilemap.internal.data.ObjectData;
import java.util.List;
import java.util.Optional;
import org.joml.Matrix3x2d;
import org.joml.Vector2d;

/** Turns a layer's objects and a tile's collision shapes into pieces. Points and text are not solid. */
final class ObjectPieces {
    private ObjectPieces() {}

    static List<Piece> of(Tilemap map, MapLayer layer, ObjectData object, Selection selection) {
        TileInfo tile = object.cell() == 0 ? null : map.tile(object.cell());
        if (!selection.takesObject(object, tile)) {
            return List.of();
        }
        if (tile == null) {
            return of(object, layer.placeObject(object, null, new Matrix3x2d())).stream()
                    .toList();
        }
        Matrix3x2d placed = layer.placeTileObject(object, tile, new Matrix3x2d());
        return selection.usesShapes(tile)
                ? ofShapes(tile, placed)
                : placed(
                                ObjectOutlines.rectangle(
                                        tile.image().width(), tile.image().height()),
                                true,
                                placed)
                        .stream()
                        .toList();
    }

    /** The transform is from the tile's pixels. */
    static List<Piece> ofShapes(TileInfo tile, Matrix3x2d transform) {
        return tile.data().shapes().stream()
                .flatMap(shape -> of(
                        shape,
                        new Matrix3x2d(transform)
                                .translate(shape.x(), shape.y())
                                .rotate(Math.toRadians(shape.rotation())))
                        .stream())
                .toList();
    }

    private static Optional<Piece> of(ObjectData object, Matrix3x2d transform) {
        return switch (object.shape()) {
            case POINT, TEXT -> Optional.empty();
            default ->
                placed(
                        ObjectOutlines.of(object, object.width(), object.height()),
                        object.shape() != MapObject.Shape.POLYLINE,
                        transform);
        };
    }

    private static Optional<Piece> placed(double[] points, boolean solid, Matrix3x2d transform) {
        Vector2d point = new Vector2d();
        for (int i = 0; i < points.length; i += 2) {
            transform.transformPosition(points[i], points[i + 1], point);
            points[i] = ObjectOutlines.snap(point.x);
            points[i + 1] = ObjectOutlines.snap(point.y);
        }
        return Piece.of(points, solid);
    }
}
