package dev.rille.runtime.render.internal;

import dev.rille.runtime.geometry.internal.Floats;
import dev.rille.runtime.light.Lighting;
import dev.rille.runtime.light.internal.LightStore;
import dev.rille.runtime.render.internal.device.DepthLayers;
import dev.rille.runtime.render.internal.device.DepthTest;
import dev.rille.runtime.render.internal.device.GraphicsDevice;
import dev.rille.runtime.render.internal.device.UniformType;
import org.joml.Vector3fc;

/** Draws the shadow maps of a view: a layer for each cascade, and then a quarter of a layer for each spot light. */
final class ShadowsPart implements ViewPart {
    private final GraphicsDevice device;
    private final LightStore lights;
    private final Lighting sun;
    private final SceneQueue scene;
    private final ShadowCasters.Painter painter;
    private final Cascades cascades = new Cascades();
    private final ShadowMap map = new ShadowMap();
    private final Floats matrices = new Floats();
    private final Floats squares = new Floats();
    private final Floats extents = new Floats();
    private final ShadowLayers layers;
    private int cascadeCount;

    ShadowsPart(
            GraphicsDevice device,
            ShadowLayers layers,
            Drawables drawables,
            SceneQueue scene,
            ShadowCasters.Painter painter) {
        this.device = device;
        this.layers = layers;
        this.scene = scene;
        this.painter = painter;
        lights = drawables.lights();
        sun = drawables.lighting();
    }

    @Override
    public int prepare(View view) {
        matrices.clear();
        squares.clear();
        extents.clear();
        if (scene.casters.bounds.isEmpty()) {
            return 0;
        }
        cascadeCount =
                lights.sunCastsShadows() ? cascades.split(view, scene, sun.direction(), lights.shadowSettings()) : 0;
        int spots = scene.lights.shadowed().size();
        if (cascadeCount + spots == 0) {
            return 0;
        }
        int resolution = lights.shadowSettings().resolution();
        DepthLayers target = layers.get(resolution, cascadeCount + (spots + 3) / 4);
        device.setDepthTest(DepthTest.READ_AND_WRITE);
        for (int i = 0; i < cascadeCount; i++) {
            map.place(i, 0, 0, resolution);
            cascades.fit(i, view.camera, map);
            drawMap(target, true);
        }
        int half = resolution / 2;
        for (int i = 0; i < spots; i++) {
            map.place(cascadeCount + i / 4, i % 2 * half, i / 2 % 2 * half, half);
            map.fit(scene.lights.shadowed().get(i));
            drawMap(target, false);
        }
        view.bindTarget.run();
        target.bind(TextureUnit.SHADOWS);
        return SceneFeature.SHADOWS.bit();
    }

    private void drawMap(DepthLayers target, boolean withBillboards) {
        target.bindAsTarget(map.layer, map.left, map.bottom, map.size);
        if (map.left == 0 && map.bottom == 0) {
            device.clear(0, 0, 0, 0, true);
        }
        scene.casters.draw(map.viewProjection, withBillboards, painter);
        int at = matrices.size();
        map.viewProjection.get(matrices.reserve(16), at);
        squares.add((float) map.left)
                .add((float) map.bottom)
                .add((float) map.size)
                .add((float) map.layer);
        extents.add(map.texel).add(map.fadeStart).add(map.end);
    }

    @Override
    public void setUniforms(ShaderProgram program, View view) {
        int maps = squares.size() / 4;
        if (maps > 0) {
            program.set("shadowProjections", UniformType.MAT4, matrices.array(), maps);
            program.set("shadowSquares", UniformType.VEC4, squares.array(), maps);
            program.set("shadowExtents", UniformType.VEC3, extents.array(), maps);
            program.set("cascadeCount", cascadeCount);
            Vector3fc camera = view.camera.position();
            program.set("cascadeOrigin", camera.x(), camera.y(), camera.z());
        }
    }
}
