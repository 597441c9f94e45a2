package dev.rille.runtime.tilemap.internal;

import com.badlogic.gdx.physics.box2d.Shape;
import dev.rille.runtime.tilemap.MapObject;
import dev.rille.runtime.tilemap.internal.data.Cell;
import dev.rille.runtime.tilemap.internal.data.Layer;
import dev.rille.runtime.tilemap.internal.data.ObjectData;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.joml.Matrix3x2d;
import org.joml.Vector2d;
import org.jspecify.annotations.Nullable;

/**
 * An object as a game sees it.
 *
 * @param toMap from the object's own coordinates to those that it reports
 */
record ObjectView(ObjectData data, @Nullable TileInfo shown, int layer, Matrix3x2d toMap) implements MapObject {

    static List<MapObject> allIn(Tilemap map, List<MapLayer> layers) {
        return layers.stream()
                .flatMap(layer -> layer.data() instanceof Layer.Objects objects
                        ? objects.objects().stream().map(object -> inLayer(map, layer, object))
                        : Stream.empty())
                .toList();
    }

    private static MapObject inLayer(Tilemap map, MapLayer layer, ObjectData data) {
        TileInfo tile = map.tile(data.cell());
        return new ObjectView(data, tile, layer.index(), layer.placeObject(data, tile, new Matrix3x2d()));
    }

    static ObjectView inTile(ObjectData shape) {
        Matrix3x2d toTile = new Matrix3x2d().translate(shape.x(), shape.y()).rotate(Math.toRadians(shape.rotation()));
        return new ObjectView(shape, null, -1, toTile);
    }

    @Override
    public int id() {
        return data.id();
    }

    @Override
    public String iid() {
        return data.iid();
    }

    @Override
    public String name() {
        return data.name();
    }

    @Override
    public String type() {
        return data.type().isEmpty() && shown != null ? shown.data().type() : data.type();
    }

    @Override
    public Shape shape() {
        return data.shape();
    }

    @Override
    public float x() {
        return (float) toMap.m20;
    }

    @Override
    public float y() {
        return (float) toMap.m21;
    }

    @Override
    public float width() {
        return MapLayer.widthOf(data, shown);
    }

    @Override
    public float height() {
        return MapLayer.heightOf(data, shown);
    }

    @Override
    public float rotation() {
        return data.rotation();
    }

    @Override
    public boolean isVisible() {
        return data.visible();
    }

    @Override
    public int tile() {
        return Cell.tile(data.cell());
    }

    @Override
    public int flips() {
        return Flips.of(data.cell());
    }

    @Override
    public float[] points() {
        double[] own = ObjectOutlines.of(data, width(), height());
        // Without the rotation and the position, only an isometric map's projection is left.
        Matrix3x2d projection = new Matrix3x2d(toMap).rotateLocal(-Math.toRadians(rotation()));
        float[] xy = new float[own.length];
        Vector2d point = new Vector2d();
        for (int i = 0; i < own.length; i += 2) {
            projection.transformDirection(own[i], own[i + 1], point);
            xy[i] = (float) ObjectOutlines.snap(point.x);
            xy[i + 1] = (float) ObjectOutlines.snap(point.y);
        }
        return xy;
    }

    @Override
    public String text() {
        ObjectData.Text text = data.text();
        return text == null ? "" : text.text();
    }

    @Override
    public Map<String, Object> properties() {
        Map<String, Object> all =
                new LinkedHashMap<>(shown == null ? Map.of() : shown.data().properties());
        all.putAll(data.properties());
        return PropertyCopies.of(all);
    }
}
