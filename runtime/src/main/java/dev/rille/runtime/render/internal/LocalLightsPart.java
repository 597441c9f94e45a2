package dev.rille.runtime.render.internal;

import dev.rille.runtime.light.Lights;
import dev.rille.runtime.light.internal.Light;
import dev.rille.runtime.light.internal.LightStore;
import dev.rille.runtime.render.internal.device.GraphicsDevice;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;

/** Hands the point and spot lights of a view to the shader: their grid, and then three vectors for each. */
final class LocalLightsPart implements ViewPart {
    private static final int CAPACITY = LightGrid.VECTORS + 3 * Lights.MAX_IN_VIEW;
    /** As KHR_lights_punctual has it. */
    private static final float LEAST_PENUMBRA = 0.001f;

    private final GraphicsDevice device;
    private final LightStore store;
    private final VisibleLights lights;
    private final LightGrid grid = new LightGrid();
    private final float[] values = new float[4 * CAPACITY];
    private @Nullable VectorTable table;

    LocalLightsPart(GraphicsDevice device, LightStore store, VisibleLights lights) {
        this.device = device;
        this.store = store;
        this.lights = lights;
    }

    @Override
    public int prepare(View view) {
        if (!store.hasLocalLights()) {
            return 0;
        }
        grid.fill(view, lights, values);
        for (int i = 0; i < lights.size(); i++) {
            Light light = lights.get(i);
            write(LightGrid.VECTORS + 3 * i, light, lights.shadowed().indexOf(light));
        }
        if (table == null) {
            table = new VectorTable(device, CAPACITY);
        }
        table.write(0, values, LightGrid.VECTORS + 3 * lights.size());
        table.bind(TextureUnit.LIGHTS);
        return SceneFeature.LOCAL_LIGHTS.bit();
    }

    private void write(int at, Light light, int shadowMap) {
        float perCosine = 1 / Math.max(LEAST_PENUMBRA, light.innerCosine() - light.outerCosine());
        write(at, light.position(), 1, 1 / light.reach());
        write(at + 1, light.linearColor(), light.intensity(), shadowMap);
        write(at + 2, light.direction(), perCosine, light.isSpot() ? -light.outerCosine() * perCosine : 1);
    }

    private void write(int at, Vector3fc xyz, float factor, float w) {
        values[4 * at] = xyz.x() * factor;
        values[4 * at + 1] = xyz.y() * factor;
        values[4 * at + 2] = xyz.z() * factor;
        values[4 * at + 3] = w;
    }

    @Override
    public void setUniforms(ShaderProgram program, View view) {
        if (store.hasLocalLights()) {
            program.set("lightGrid", grid.projection);
        }
    }
}
