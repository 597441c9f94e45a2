package dev.rille.runtime.pick.internal;

import dev.rille.runtime.camera.internal.CameraStore;
import dev.rille.runtime.model.internal.Mesh;
import dev.rille.runtime.model.internal.Model;
import dev.rille.runtime.model.internal.ModelData;
import dev.rille.runtime.model.internal.ModelStore;
import dev.rille.runtime.pick.Hit;
import dev.rille.runtime.pick.Picker;
import dev.rille.runtime.platform.Screen;
import dev.rille.runtime.sprite.internal.Sprite;
import dev.rille.runtime.sprite.internal.Sprite3dStore;
import dev.rille.runtime.texture.internal.Image;
import java.util.Optional;
import org.joml.GeometryUtils;
import org.joml.Intersectionf;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;

/** Takes the ray into local space without normalising it, so that distances along it stay in world units. */
public final class RayPicker implements Picker {
    private final CameraStore cameras;
    private final ModelStore models;
    private final Sprite3dStore sprites;
    private final Screen screen;
    private final Matrix4f placement = new Matrix4f();
    private final Vector3f origin = new Vector3f();
    private final Vector3f direction = new Vector3f();

    public RayPicker(CameraStore cameras, ModelStore models, Sprite3dStore sprites, Screen screen) {
        this.cameras = cameras;
        this.models = models;
        this.sprites = sprites;
        this.screen = screen;
    }

    @Override
    public Optional<Hit> pickModel(long model, float x, float y, long camera) {
        models.get(model).placement(placement);
        return pickPlacedModel(model, x, y, camera);
    }

    @Override
    public Optional<Hit> pickModel(
            long model, float x, float y, long camera, Vector3fc position, Vector3fc rotation, Vector3fc scale) {
        Model.placement(position, rotation, scale, placement);
        return pickPlacedModel(model, x, y, camera);
    }

    private Optional<Hit> pickPlacedModel(long model, float x, float y, long camera) {
        ModelData data = models.get(model).data();
        if (!castLocalRay(x, y, camera) || !meetsBox(data.min(), data.max())) {
            return Optional.empty();
        }
        Hit nearest = null;
        for (ModelData.Part part : data.parts()) {
            Hit hit = pickPart(part);
            if (hit != null && (nearest == null || hit.distance() < nearest.distance())) {
                nearest = hit;
            }
        }
        return Optional.ofNullable(nearest);
    }

    private boolean meetsBox(Vector3fc min, Vector3fc max) {
        // The margin keeps a flat model's box from having no inside.
        Vector3f margin = new Vector3f(min.distance(max) * 1e-4f);
        return Intersectionf.testRayAab(
                origin, direction, min.sub(margin, new Vector3f()), max.add(margin, new Vector3f()));
    }

    private @Nullable Hit pickPart(ModelData.Part part) {
        Mesh mesh = part.mesh();
        int[] indices = mesh.indices();
        Vector3f a = new Vector3f();
        Vector3f b = new Vector3f();
        Vector3f c = new Vector3f();
        Vector3f normal = new Vector3f();
        float nearest = Float.POSITIVE_INFINITY;
        for (int i = 0; i < indices.length; i += 3) {
            mesh.position(indices[i], a).mulPosition(part.transform());
            mesh.position(indices[i + 1], b).mulPosition(part.transform());
            mesh.position(indices[i + 2], c).mulPosition(part.transform());
            float distance = Intersectionf.intersectRayTriangle(origin, direction, a, b, c, 1e-30f);
            if (distance >= 0 && distance < nearest) {
                nearest = distance;
                GeometryUtils.normal(a, b, c, normal);
            }
        }
        if (Float.isInfinite(nearest)) {
            return null;
        }
        return new Hit(nearest, pointAt(nearest), normal.dot(direction) > 0 ? normal.negate() : normal);
    }

    @Override
    public Optional<Hit> pickSprite3d(long handle, float x, float y, long camera) {
        Sprite sprite = sprites.get(handle);
        return pickSprite3d(handle, x, y, camera, sprite.position(new Vector3f()), sprite.scale());
    }

    @Override
    public Optional<Hit> pickSprite3d(long sprite, float x, float y, long camera, Vector3fc position, float size) {
        Image image = sprites.get(sprite).image();
        Sprite3dStore.placement(image, position, size, cameras.get(camera).view(), placement);
        if (!castLocalRay(x, y, camera)) {
            return Optional.empty();
        }
        float distance = -origin.z / direction.z;
        Vector3f point = pointAt(distance);
        if (distance >= 0 && Math.abs(point.x) <= 0.5f && Math.abs(point.y) <= 0.5f) {
            point.mul((float) image.width() / image.height(), 1, 0);
            return Optional.of(new Hit(distance, point, new Vector3f(0, 0, 1)));
        }
        return Optional.empty();
    }

    /** Returns false if the placement has no inverse, as with a scale of 0. */
    private boolean castLocalRay(float x, float y, long camera) {
        cameras.get(camera).ray(x, y, screen.width(), screen.height(), origin, direction);
        placement.invertAffine();
        return origin.mulPosition(placement).isFinite()
                && direction.mulDirection(placement).isFinite();
    }

    private Vector3f pointAt(float distance) {
        return new Vector3f(origin).fma(distance, direction);
    }
}
