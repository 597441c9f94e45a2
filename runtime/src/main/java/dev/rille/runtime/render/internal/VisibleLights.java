package dev.rille.runtime.render.internal;

import dev.rille.runtime.light.Lights;
import dev.rille.runtime.light.internal.Light;
import dev.rille.runtime.light.internal.LightStore;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.joml.FrustumIntersection;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** The point and spot lights that reach into a view, the most important first. Equals keep their order. */
final class VisibleLights {
    private final LightStore store;
    private final List<Light> lights = new ArrayList<>();
    private final List<Light> shadowed = new ArrayList<>();
    private final float[] remoteness = new float[Lights.MAX_IN_VIEW + 1];
    private final Consumer<Light> consider = this::consider;
    private final FrustumIntersection frustum = new FrustumIntersection();
    private final Vector3f eye = new Vector3f();
    private final Vector3f centre = new Vector3f();

    VisibleLights(LightStore store) {
        this.store = store;
    }

    void choose(Vector3fc eye, Matrix4fc viewProjection) {
        lights.clear();
        shadowed.clear();
        if (store.hasLocalLights()) {
            this.eye.set(eye);
            frustum.set(viewProjection, false);
            store.forEach(consider);
        }
        for (int i = 0; i < lights.size() && shadowed.size() < Lights.MAX_SHADOWED_IN_VIEW; i++) {
            if (lights.get(i).hasShadows()) {
                shadowed.add(lights.get(i));
            }
        }
    }

    private void consider(Light light) {
        float radius = light.bounds(centre);
        if (!light.shines() || !mayTouchView(radius)) {
            return;
        }
        float remote = light.position().distance(eye) / light.brightReach();
        int at = lights.size();
        for (; at > 0 && remoteness[at - 1] > remote; at--) {
            remoteness[at] = remoteness[at - 1];
        }
        remoteness[at] = remote;
        lights.add(at, light);
        if (lights.size() > Lights.MAX_IN_VIEW) {
            lights.remove(Lights.MAX_IN_VIEW);
        }
    }

    /** The planes are not normalized, as a sphere's test needs, because a distant far plane rounds to no direction. */
    private boolean mayTouchView(float radius) {
        return frustum.testAab(
                centre.x - radius,
                centre.y - radius,
                centre.z - radius,
                centre.x + radius,
                centre.y + radius,
                centre.z + radius);
    }

    int size() {
        return lights.size();
    }

    Light get(int index) {
        return lights.get(index);
    }

    /** Those that get a shadow map. */
    List<Light> shadowed() {
        return shadowed;
    }
}
