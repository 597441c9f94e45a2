package dev.rille.runtime.render.internal;

import static org.lwjgl.opengl.GL33C.*;

import dev.rille.runtime.camera.internal.Camera;
import dev.rille.runtime.frame.internal.CommandCursor;
import dev.rille.runtime.load.internal.Step;
import dev.rille.runtime.model.internal.data.Mesh;
import dev.rille.runtime.model.internal.data.ModelData;
import dev.rille.runtime.model.internal.data.Part;
import dev.rille.runtime.model.internal.data.Solids;
import dev.rille.runtime.texture.internal.Image;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.joml.Matrix4f;

/** Draws the 3D phase: solid things, then ground textures, then whatever else can be seen through. */
final class Pass3d {
    private static final float INVISIBLE = 0.002f;
    private static final float HIDES_WHAT_IS_BEHIND = 0.5f;

    private final Drawables drawables;
    private final GpuFloats instances = new GpuFloats();
    private final GpuFloats poses = new GpuFloats();
    private final MaterialTextures materialTextures = new MaterialTextures();
    private final GpuCache<Mesh, GpuMesh> meshes =
            new GpuCache<>(mesh -> new GpuMesh(mesh, instances), GpuMesh::delete);
    private final SceneShader shader;
    private final SceneQueue queue;
    private final Matrix4f viewProjection = new Matrix4f();
    private final Consumer<Batch3d> drawWhole = this::drawWhole;
    private final Consumer<Batch3d> drawWhatHides = this::drawWhatHides;
    private int drawCalls;

    Pass3d(Drawables drawables, GpuCache<Image, GpuTexture> spriteTextures) {
        this.drawables = drawables;
        shader = new SceneShader(spriteTextures, materialTextures);
        queue = new SceneQueue(drawables);
        GpuFloats.view(poses.buffer, TextureUnit.POSES);
        drawables.models().files().onDiscard(this::discard);
        drawables.textures().images().onDiscard(queue::discard);
    }

    private void discard(ModelData model) {
        for (Part part : model.parts()) {
            queue.discard(part.primitive());
            meshes.discard(part.mesh());
            materialTextures.forEach(part.primitive().material(), GpuCache::discard);
        }
    }

    List<Step> uploadSteps(ModelData model, BackgroundUploads uploads) {
        List<Step> steps = new ArrayList<>();
        for (Part part : model.parts()) {
            steps.add(() -> {
                meshes.get(part.mesh());
                return Step.Left.NOTHING;
            });
            materialTextures.forEach(
                    part.primitive().material(), (cache, image) -> steps.add(uploads.texture(cache, image)));
        }
        return steps;
    }

    /** Returns the number of draw calls. */
    int drain(CommandCursor commands, float aspect) {
        drawCalls = 0;
        meshes.collect();
        materialTextures.collect();
        Camera camera = drawables.cameras().get(drawables.cameras().active());
        queue.fill(commands, camera, camera.viewProjection(aspect, viewProjection));
        if (queue.poses.size() > 0) {
            poses.upload(queue.poses);
        }
        shader.begin(
                camera.viewProjection(aspect, queue.fittedNear(camera, aspect), viewProjection), drawables.lighting());
        glEnable(GL_DEPTH_TEST);
        glDepthFunc(GL_LEQUAL);
        glDisable(GL_BLEND);
        queue.solid.forEach(drawWhole);
        glEnable(GL_BLEND);
        glDepthMask(false);
        drawGrounds();
        queue.translucent.drawInOrder(drawWhole);
        glDepthMask(true);
        shader.end();
        return drawCalls;
    }

    /** Colour goes down before any depth, so that a shadow at the very height of the ground does not flicker. */
    private void drawGrounds() {
        glEnable(GL_POLYGON_OFFSET_FILL);
        glPolygonOffset(-1, -1);
        queue.grounds.drawInOrder(drawWhole);
        glDisable(GL_POLYGON_OFFSET_FILL);
        glDepthMask(true);
        glColorMask(false, false, false, false);
        queue.grounds.drawInOrder(drawWhatHides);
        glColorMask(true, true, true, true);
        glDepthMask(false);
    }

    private void drawWhole(Batch3d batch) {
        draw(batch, INVISIBLE);
    }

    private void drawWhatHides(Batch3d batch) {
        draw(batch, HIDES_WHAT_IS_BEHIND);
    }

    private void draw(Batch3d batch, float spriteCutoff) {
        boolean sprite = batch.primitive == drawables.models().solids().get(Solids.Kind.SQUARE);
        shader.prepare(batch, sprite ? spriteCutoff : 0);
        instances.upload(batch.instances);
        meshes.get(batch.primitive.mesh()).draw(batch.instances.size() / GpuMesh.INSTANCE_FLOATS);
        batch.instances.clear();
        drawCalls++;
    }
}
