package dev.rille.runtime.render.internal;

import static org.lwjgl.opengl.GL33C.*;

import dev.rille.runtime.light.Lighting;
import dev.rille.runtime.model.internal.Material;
import org.joml.Matrix4fc;
import org.joml.Vector3fc;
import org.joml.Vector4fc;

/** The shader of the 3D phase, and the state that goes with each kind of surface. */
final class SceneShader {
    private final ShaderProgram program = new ShaderProgram("scene");
    private final int viewProjection = program.uniform("viewProjection");
    private final int model = program.uniform("model");
    private final int tint = program.uniform("tint");
    private final int light = program.uniform("light");
    private final int cutoff = program.uniform("cutoff");
    private final int fixedAlpha = program.uniform("fixedAlpha");
    private final int premultiplied = program.uniform("premultiplied");
    private final float[] matrix = new float[16];

    void begin(Matrix4fc camera) {
        program.use();
        glUniformMatrix4fv(viewProjection, false, camera.get(matrix));
    }

    /** Sets up a solid, lit surface. Its texture must be bound. */
    void material(Material material, int rgba, Matrix4fc placement, Lighting lighting) {
        Vector4fc color = material.color();
        boolean blended = material.alphaMode() == Material.AlphaMode.BLEND;
        float alpha = blended ? channel(rgba, 3) * color.w() : color.w();
        glUniform4f(
                tint, channel(rgba, 0) * color.x(), channel(rgba, 1) * color.y(), channel(rgba, 2) * color.z(), alpha);
        glUniform1f(fixedAlpha, blended ? -1 : channel(rgba, 3));
        glUniform1f(cutoff, material.alphaMode() == Material.AlphaMode.MASK ? material.cutoff() : 0);
        glUniform1i(premultiplied, GL_FALSE);
        Vector3fc direction = lighting.direction();
        glUniform4f(light, direction.x(), direction.y(), direction.z(), lighting.isEnabled() ? lighting.ambient() : 1);
        place(placement, material.doubleSided());
    }

    /** Sets up an unlit image with two sides. Its texture must be bound. */
    void sprite(int rgba, Matrix4fc placement, float alphaCutoff) {
        glUniform4f(tint, channel(rgba, 0), channel(rgba, 1), channel(rgba, 2), channel(rgba, 3));
        glUniform1f(fixedAlpha, -1);
        glUniform1f(cutoff, alphaCutoff);
        glUniform1i(premultiplied, GL_TRUE);
        glUniform4f(light, 0, 0, 0, 1);
        place(placement, true);
    }

    private void place(Matrix4fc placement, boolean doubleSided) {
        glUniformMatrix4fv(model, false, placement.get(matrix));
        glFrontFace(placement.determinant3x3() < 0 ? GL_CW : GL_CCW);
        if (doubleSided) {
            glDisable(GL_CULL_FACE);
        } else {
            glEnable(GL_CULL_FACE);
        }
    }

    static float channel(int rgba, int index) {
        return ((rgba >>> (24 - 8 * index)) & 0xFF) / 255f;
    }
}
