package dev.rille.runtime.tilemap.internal.bodies;

import dev.rille.runtime.physics.internal.terrain.Piece;
import dev.rille.runtime.tilemap.internal.MapLayer;
import dev.rille.runtime.tilemap.internal.TileInfo;
import dev.rille.runtime.tilemap.internal.Tilemap;
import dev.rille.runtime.tilemap.internal.data.ObjectData;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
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
                : placed(rectangle(tile.image().width(), tile.image().height()), true, placed).stream()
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
        double[] points =
                switch (object.shape()) {
                    case RECTANGLE, TILE -> rectangle(object.width(), object.height());
                    case ELLIPSE -> ellipse(object.width() / 2.0, object.height() / 2.0);
                    case POLYGON, POLYLINE ->
                        object.points().stream()
                                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                                .toArray();
                    case POINT, TEXT -> new double[0];
                };
        return placed(points, object.shape() != ObjectData.Shape.POLYLINE, transform);
    }

    private static double[] rectangle(double width, double height) {
        return new double[] {0, 0, width, 0, width, height, 0, height};
    }

    /** It has a corner at each end of its axes, and enough corners to stay within a quarter of a pixel of the curve. */
    private static double[] ellipse(double radiusX, double radiusY) {
        double needed = Math.PI * Math.sqrt(2 * Math.max(Math.abs(radiusX), Math.abs(radiusY)));
        int corners = 4 * (int) Math.max(2, Math.min(64, Math.ceil(needed / 4)));
        double[] points = new double[2 * corners];
        for (int i = 0; i < corners; i++) {
            points[2 * i] = radiusX * (1 + StrictMath.cos(2 * Math.PI * i / corners));
            points[2 * i + 1] = radiusY * (1 + StrictMath.sin(2 * Math.PI * i / corners));
        }
        return points;
    }

    private static Optional<Piece> placed(double[] points, boolean solid, Matrix3x2d transform) {
        Vector2d point = new Vector2d();
        for (int i = 0; i < points.length; i += 2) {
            transform.transformPosition(points[i], points[i + 1], point);
            // A quarter turn leaves a rounding error, which would keep level edges from being level.
            points[i] = Math.rint(point.x * 0x1p20) / 0x1p20;
            points[i + 1] = Math.rint(point.y * 0x1p20) / 0x1p20;
        }
        return Piece.of(points, solid);
    }
}
