package dev.rille.runtime.render.internal;

import dev.rille.runtime.camera.internal.Camera;
import dev.rille.runtime.light.ShadowSettings;
import dev.rille.runtime.model.internal.data.Box;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/**
 * Shares a view out among the directional light's shadow maps, by the distance from the camera.
 *
 * <p>Nothing may shimmer. So the cascades end at fixed distances, and the scene decides only which of them are drawn. A
 * cascade holds a sphere, whose size does not change as the camera turns, and it moves by whole texels.
 */
final class Cascades {
    /** shadows.glsl has this number too. */
    static final int MAX = 6;

    /** In perspective, each cascade reaches so many times as far as the one before. */
    private static final int STEP = 4;
    /** From this share of its length on, a cascade fades into the next. */
    private static final float FADE = 0.85f;
    /** The first cascade of a scene that is larger than a room. */
    private static final double USUAL_FIRST = 4;
    /** Texels around the sphere, for snapping, the filter and the offset from the surface. */
    private static final int MARGIN = 6;
    /** Casters that are more texels than this towards the light would leave the depths too coarse. */
    private static final double MAX_DEPTH = 1 << 22;

    private final float[] fadeStarts = new float[MAX];
    private final float[] ends = new float[MAX];
    private final Matrix4f turn = new Matrix4f();
    private final Vector3f centre = new Vector3f();
    private final Box turned = new Box();
    private int count;
    /** How deep each cascade of an orthographic view is. */
    private double slab;

    private double halfWidth;
    private double halfHeight;

    /** Returns the number of cascades. */
    int split(View view, SceneQueue scene, Vector3fc light, ShadowSettings settings) {
        count = 0;
        if (scene.seen.isEmpty() || scene.casters.bounds.isEmpty()) {
            return 0;
        }
        boolean vertical = Math.abs(light.y()) > 0.999_999f;
        turn.setLookAlong(light.x(), light.y(), light.z(), 0, vertical ? 0 : 1, vertical ? 1 : 0);
        turned.clear().add(scene.casters.bounds, 0, turn);
        Camera camera = view.camera;
        halfHeight = camera.halfHeight();
        halfWidth = halfHeight * view.aspect;
        if (camera.isOrthographic()) {
            splitEvenly(camera, scene.seen, settings.distance());
        } else {
            splitInSteps(camera, scene, settings.distance());
        }
        return count;
    }

    private void splitInSteps(Camera camera, SceneQueue scene, double limit) {
        double farthest = Math.max(farthest(scene.seen, camera), farthest(scene.casters.bounds, camera));
        double last = limit > 0 ? Math.min(limit, stepAbove(farthest / FADE, limit)) : stepAbove(farthest / FADE, 1);
        double nearest = Math.max(scene.nearest(), camera.near());
        double first = stepAbove(Math.max(nearest, Math.min(USUAL_FIRST, last / STEP / STEP)), last);
        if (limit > 0) {
            first = Math.max(first, last / Math.pow(STEP, MAX - 1));
        }
        double inView = farthestInView(scene.seen, camera);
        for (double end = first; end <= last && count < MAX; end *= STEP) {
            add(FADE * end, end);
            if (FADE * end > inView) {
                return;
            }
        }
    }

    private static double farthest(Box box, Camera camera) {
        double squared = 0;
        for (int axis = 0; axis < 3; axis++) {
            double eye = camera.position().get(axis);
            double along = Math.max(eye - box.min.get(axis), box.max.get(axis) - eye);
            squared += along * along;
        }
        return Math.min(Math.sqrt(squared), 2.0 * camera.far());
    }

    /** A camera that looks down sees only a part of a wide ground. */
    private double farthestInView(Box box, Camera camera) {
        double depth = camera.far();
        for (int axis = 0; axis < 3; axis++) {
            double forward = camera.forward().get(axis);
            double slowest = Math.abs(forward) - spread(camera, axis);
            if (slowest > 0) {
                double eye = camera.position().get(axis);
                depth = Math.min(depth, (forward > 0 ? box.max.get(axis) - eye : eye - box.min.get(axis)) / slowest);
            }
        }
        return Math.min(depth * Math.hypot(1, Math.hypot(halfWidth, halfHeight)), farthest(box, camera));
    }

    /** How far the view's corners lie from its middle, along an axis of the world. */
    private double spread(Camera camera, int axis) {
        return Math.abs(camera.view().get(axis, 0)) * halfWidth
                + Math.abs(camera.view().get(axis, 1)) * halfHeight;
    }

    /** Returns the least of the base's multiples and fractions by {@link #STEP} that is at least the distance. */
    private static double stepAbove(double distance, double base) {
        return base * Math.pow(STEP, Math.ceil(Math.log(distance / base) / Math.log(STEP) - 1e-9));
    }

    /** An orthographic view needs the same texels at any depth, over the depths at which it can meet the scene. */
    private void splitEvenly(Camera camera, Box seen, double limit) {
        double from = camera.near();
        double to = camera.far();
        for (int axis = 0; axis < 3; axis++) {
            double eye = camera.position().get(axis);
            double forward = camera.forward().get(axis);
            // A flat scene that faces the camera still needs some depth.
            double spread = spread(camera, axis) + halfHeight / 100;
            if (Math.abs(forward) > 1e-6) {
                double one = (seen.min.get(axis) - spread - eye) / forward;
                double other = (seen.max.get(axis) + spread - eye) / forward;
                from = Math.max(from, Math.min(one, other));
                to = Math.min(to, Math.max(one, other));
            }
        }
        double last = limit > 0 ? limit : Double.POSITIVE_INFINITY;
        to = Math.min(to, last);
        slab = 2 * Math.hypot(halfWidth, halfHeight);
        while (slab * MAX < to - from) {
            slab *= 2;
        }
        for (double end = from + slab; end - slab < to && count < MAX; end += slab) {
            add(end < last ? end : last - (1 - FADE) * slab, Math.min(end, last));
        }
    }

    private void add(double fadeStart, double end) {
        fadeStarts[count] = (float) fadeStart;
        ends[count++] = (float) end;
    }

    /** Makes the map that of a cascade. */
    void fit(int cascade, Camera camera, ShadowMap map) {
        double to = ends[cascade];
        double along;
        double radius;
        if (camera.isOrthographic()) {
            along = to - slab / 2;
            radius = Math.hypot(Math.hypot(halfWidth, halfHeight), slab / 2);
        } else {
            // The sphere reaches back to the camera, so that it is the same whether or not a cascade comes before it.
            double cosine = 1 / Math.hypot(1, Math.hypot(halfWidth, halfHeight));
            along = to * Math.min(cosine, 0.5 / cosine);
            radius = Math.sqrt(to * to + along * along - 2 * to * along * cosine);
        }
        // It grows in steps, so that a slow zoom does not change it in every frame.
        radius = Math.pow(2, Math.ceil(4 * Math.log(radius) / Math.log(2)) / 4);
        double texel = radius / (map.size / 2.0 - MARGIN);
        centre.set(camera.position()).fma((float) along, camera.forward()).mulPosition(turn);
        double half = texel * map.size / 2;
        double back = centre.z - half;
        double front = Math.min(Math.max(turned.max.z + texel, centre.z + half), back + MAX_DEPTH * texel);
        map.viewProjection
                .translation(
                        (float) (-2 * Math.rint(centre.x / texel) / map.size),
                        (float) (-2 * Math.rint(centre.y / texel) / map.size),
                        (float) ((front + back) / (front - back)))
                .scale((float) (1 / half), (float) (1 / half), (float) (-2 / (front - back)))
                .mul(turn);
        map.texel = (float) texel;
        map.fadeStart = fadeStarts[cascade];
        map.end = ends[cascade];
    }
}
