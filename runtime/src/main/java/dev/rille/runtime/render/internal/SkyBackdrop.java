package dev.rille.runtime.render.internal;

import dev.rille.runtime.render.internal.device.GraphicsDevice;
import dev.rille.runtime.render.internal.device.IndexBuffer;
import dev.rille.runtime.render.internal.device.VertexArray;
import dev.rille.runtime.render.internal.device.VertexBuffer;
import org.joml.Vector3fc;

/** One triangle that covers a view at its far plane. */
final class SkyBackdrop {
    private final GraphicsDevice device;
    private final ShaderProgram program;
    private final VertexArray triangle;

    SkyBackdrop(GraphicsDevice device) {
        this.device = device;
        program = ShaderProgram.builtIn(device, "backdrop", "", "");
        program.use();
        TextureUnit.nameSceneSamplers(program);
        IndexBuffer indices = device.newIndexBuffer();
        VertexBuffer corners = device.newVertexBuffer();
        triangle = device.newVertexArray(indices);
        indices.store(new int[] {0, 1, 2});
        corners.store(new float[] {-1, -1, 3, -1, -1, 3});
        triangle.setAttribute(0, corners, VertexArray.Component.FLOAT, 2, 2 * Float.BYTES, 0, false);
    }

    /** Returns the program, for the sky's own uniforms. */
    ShaderProgram use(View view) {
        Vector3fc forward = view.camera.forward();
        program.use();
        program.set("viewProjection", view.viewProjection);
        program.set("forward", forward.x(), forward.y(), forward.z());
        program.set("orthographic", view.camera.isOrthographic());
        return program;
    }

    void draw() {
        device.setFaces(false, false);
        triangle.draw(VertexArray.Shape.TRIANGLES, 3, 1);
    }
}
