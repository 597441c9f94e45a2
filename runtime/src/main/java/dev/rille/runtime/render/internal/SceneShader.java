package dev.rille.runtime.render.internal;

import dev.rille.runtime.draw2d.BlendMode;
import dev.rille.runtime.render.internal.device.GraphicsDevice;
import dev.rille.runtime.texture.TextureFilter;
import dev.rille.runtime.texture.internal.Image;
import java.util.List;
import org.joml.Matrix4fc;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;

/** Chooses the program for each 3D batch. Each set of features has its own, which is linked on first use. */
final class SceneShader {
    private final GraphicsDevice device;
    private final SurfaceUniforms surfaces;
    private final List<ViewPart> parts;
    private final Shaders3d custom;
    private final @Nullable ShaderProgram[] programs = new ShaderProgram[SceneFeature.combinations()];
    private @Nullable ShaderProgram current;
    private int viewFeatures;
    private boolean addsLight;
    /** That of the shadow map that is being drawn, if any. */
    private @Nullable Matrix4fc depthProjection;

    SceneShader(GraphicsDevice device, SurfaceUniforms surfaces, Shaders3d custom, List<ViewPart> parts) {
        this.custom = custom;
        this.device = device;
        this.surfaces = surfaces;
        this.parts = parts;
    }

    void compileChanged() {
        custom.compileChanged();
    }

    void begin(View view) {
        int features = 0;
        for (int i = 0; i < parts.size(); i++) {
            features |= parts.get(i).prepare(view);
        }
        viewFeatures = features;
        depthProjection = null;
        current = null;
    }

    /** Call it after drawing with a program that is not one of these. */
    void forgetProgram() {
        current = null;
    }

    /** Until {@link #begin} ends, batches are drawn from both sides and with depth alone, for a shadow map. */
    void beginDepth(Matrix4fc viewProjection) {
        depthProjection = viewProjection;
        current = null;
    }

    /** Sets how the frames and particles that follow are blended. */
    void setBlend(BlendMode mode) {
        device.setBlend(Blends.of(mode));
        addsLight = mode != BlendMode.ALPHA && mode != BlendMode.REPLACE;
    }

    private int features(Batch3d batch, boolean sprite) {
        if (depthProjection == null) {
            return surfaces.features(batch, viewFeatures);
        }
        return SceneFeature.DEPTH_ONLY.bit() | (sprite || batch.mayHaveHoles() ? SceneFeature.CUT_OUT.bit() : 0);
    }

    /** @param spriteCutoff for an unlit, two-sided image, the alpha below which it is not drawn; otherwise 0 */
    void prepare(View view, Batch3d batch, float spriteCutoff) {
        Image framed = batch.texels.isFrame() ? batch.image : null;
        int features = features(batch, spriteCutoff > 0) | (framed == null ? 0 : SceneFeature.FRAMES.bit());
        Program3d own = batch.shaderUse == Batch3d.NO_SHADER ? null : custom.program(batch.shaderUse, features);
        ShaderProgram program = own == null ? program(features) : own.scene;
        if (program != current) {
            current = program;
            use(program, view);
            if (own != null) {
                own.setCamera(view.camera);
            }
        }
        if (own != null) {
            custom.setValues(own, batch.shaderUse);
        }
        if (framed != null) {
            program.set("rille_imageSize", (float) framed.width(), (float) framed.height());
            program.set("mipmapped", framed.filter() == TextureFilter.TRILINEAR);
            program.set("addsLight", addsLight);
        }
        surfaces.set(program, batch, spriteCutoff);
        device.setFaces(
                batch.mirrored,
                depthProjection == null
                        && spriteCutoff == 0
                        && !batch.primitive.material().doubleSided()
                        && !batch.skinMirrors);
    }

    private void use(ShaderProgram program, View view) {
        program.use();
        if (depthProjection != null) {
            program.set("viewProjection", depthProjection);
            return;
        }
        program.set("viewProjection", view.viewProjection);
        Vector3fc eye = view.camera.isOrthographic() ? view.camera.forward() : view.camera.position();
        float sign = view.camera.isOrthographic() ? -1 : 1;
        program.set("eye", sign * eye.x(), sign * eye.y(), sign * eye.z(), Math.max(0, sign));
        for (int i = 0; i < parts.size(); i++) {
            parts.get(i).setUniforms(program, view);
        }
    }

    ShaderProgram program(int features) {
        ShaderProgram program = programs[features];
        if (program == null) {
            String definitions = SceneFeature.definitions(features);
            program = ShaderProgram.builtIn(device, "scene", definitions, definitions);
            program.use();
            TextureUnit.nameSceneSamplers(program);
            programs[features] = program;
        }
        return program;
    }
}
