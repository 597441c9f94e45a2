package dev.rille.runtime.pick.internal;

import dev.rille.runtime.camera.internal.Camera;
import dev.rille.runtime.camera.internal.CameraStore;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.internal.Owner;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.Handles;
import dev.rille.runtime.model.internal.Model;
import dev.rille.runtime.model.internal.ModelStore;
import dev.rille.runtime.model.internal.data.Pose;
import dev.rille.runtime.pick.Hit;
import dev.rille.runtime.pick.PickCounts;
import dev.rille.runtime.pick.Picker;
import dev.rille.runtime.sprite.internal.Sprite;
import dev.rille.runtime.sprite.internal.Sprite3dStore;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import org.joml.Intersectionf;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;

/** Takes the ray into local space without normalising it, so that distances along it stay in world units. */
public final class RayPicker implements Picker {
    private final Owner owner = new Owner();
    private final Handles handles;
    private final CameraStore cameras;
    private final ModelStore models;
    private final Sprite3dStore sprites;
    private final ModelCaster caster;
    private final Matrix4f placement = new Matrix4f();
    private final Vector3f origin = new Vector3f();
    private final Vector3f direction = new Vector3f();
    /** The distances along the ray at which it meets the camera's clip planes. */
    private float near;

    private float far;
    private long broadTests;
    private long narrowTests;
    private long narrowHits;

    public RayPicker(
            Handles handles, CameraStore cameras, ModelStore models, Sprite3dStore sprites, TriangleTrees trees) {
        this.handles = handles;
        this.cameras = cameras;
        this.models = models;
        this.sprites = sprites;
        caster = new ModelCaster(trees);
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

    private Optional<Hit> pickPlacedModel(long handle, float x, float y, long camera) {
        Model model = models.get(handle);
        Pose pose = models.pose(model);
        aim(camera, x, y);
        broadTests++;
        if (!moveRayToLocalSpace() || !caster.meetsBox(model.data(), pose, origin, direction)) {
            return Optional.empty();
        }
        return narrowPhaseGave(caster.cast(handle, model, pose, origin, direction, near, far));
    }

    private void aim(long handle, float x, float y) {
        cameras.screenToRay(handle, x, y, origin, direction);
        Camera camera = cameras.get(handle);
        float depthPerUnit = direction.dot(camera.forward());
        near = camera.near() / depthPerUnit;
        far = camera.far() / depthPerUnit;
    }

    private Optional<Hit> narrowPhaseGave(@Nullable Hit hit) {
        narrowTests++;
        narrowHits += hit == null ? 0 : 1;
        return Optional.ofNullable(hit);
    }

    @Override
    public Optional<Hit> pickSprite3d(long handle, float x, float y, long camera) {
        Sprite sprite = sprites.get(handle);
        return pickSprite3d(handle, x, y, camera, sprite.position(new Vector3f()), sprite.scale());
    }

    @Override
    public Optional<Hit> pickSprite3d(long sprite, float x, float y, long camera, Vector3fc position, float size) {
        float aspect = sprites.get(sprite).aspect();
        aim(camera, x, y);
        Sprite3dStore.placement(
                aspect,
                position,
                size,
                sprites.get(sprite).isUpright(),
                cameras.get(camera).view(),
                placement);
        broadTests++;
        if (!Intersectionf.testRaySphere(origin, direction, position, size * size * (1 + aspect * aspect) * 0.2501f)
                || !moveRayToLocalSpace()) {
            return Optional.empty();
        }
        float distance = -origin.z / direction.z;
        Vector3f point = new Vector3f(origin).fma(distance, direction);
        boolean inside = distance >= near && distance <= far && Math.abs(point.x) <= 0.5f && Math.abs(point.y) <= 0.5f;
        return narrowPhaseGave(
                inside ? new Hit(sprite, distance, point.mul(aspect, 1, 0), new Vector3f(0, 0, 1)) : null);
    }

    @Override
    public Optional<Hit> pickNearest(long[] candidates, float x, float y, long camera) {
        return Arrays.stream(candidates)
                .mapToObj(handle -> {
                    if (handles.isValid(handle, HandleKind.SPRITE3D)) {
                        return pickSprite3d(handle, x, y, camera);
                    }
                    if (!handles.isValid(handle, HandleKind.MODEL)) {
                        throw new ArgumentException(
                                "handles",
                                "each must be a live model or sprite3d; "
                                        + handles.whyInvalid(handle, HandleKind.MODEL));
                    }
                    return pickModel(handle, x, y, camera);
                })
                .flatMap(Optional::stream)
                .min(Comparator.comparingDouble(Hit::distance));
    }

    /** Returns false if the placement has no inverse, as with a scale of 0. */
    private boolean moveRayToLocalSpace() {
        placement.invertAffine();
        return origin.mulPosition(placement).isFinite()
                && direction.mulDirection(placement).isFinite();
    }

    @Override
    public PickCounts counts() {
        owner.check();
        return new PickCounts(broadTests, broadTests - narrowTests, narrowTests, narrowHits);
    }

    @Override
    public void resetCounts() {
        owner.check();
        broadTests = 0;
        narrowTests = 0;
        narrowHits = 0;
    }
}
