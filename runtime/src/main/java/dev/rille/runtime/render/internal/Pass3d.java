package dev.rille.runtime.render.internal;

import dev.rille.runtime.camera.internal.Camera;
import dev.rille.runtime.canvas3d.internal.CanvasView;
import dev.rille.runtime.draw2d.BlendMode;
import dev.rille.runtime.frame.internal.CommandCursor;
import dev.rille.runtime.geometry.internal.Floats;
import dev.rille.runtime.load.internal.Step;
import dev.rille.runtime.model.internal.data.Mesh;
import dev.rille.runtime.model.internal.data.ModelData;
import dev.rille.runtime.model.internal.data.Part;
import dev.rille.runtime.model.internal.data.Solids;
import dev.rille.runtime.platform.internal.ScreenSize;
import dev.rille.runtime.render.internal.device.DepthTest;
import dev.rille.runtime.render.internal.device.GraphicsDevice;
import dev.rille.runtime.render.internal.device.VertexBuffer;
import dev.rille.runtime.sky.internal.SkyCube;
import dev.rille.runtime.texture.internal.Image;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.joml.Matrix4fc;

/** Draws the 3D phase: solid things, then ground textures, then whatever else can be seen through. */
final class Pass3d implements ShadowCasters.Painter {
    private static final float INVISIBLE = 0.002f;
    private static final float HIDES_WHAT_IS_BEHIND = 0.5f;

    private final GraphicsDevice device;
    private final Drawables drawables;
    private final ScreenSize size;
    private final Runnable bindFrame;
    private final VertexBuffer instances;
    private final MaterialTextures materialTextures;
    private final GpuCache<Mesh, GpuMesh> meshes;
    private final SceneShader shader;
    private final SkyPart sky;
    private final ShadowLayers shadowLayers;
    private final SceneQueue queue;
    private final View view;
    private final Floats particles = new Floats();
    private final Consumer<Batch3d> drawWhole = this::drawWhole;
    private final Consumer<Batch3d> drawWhatHides = this::drawWhatHides;
    private VectorTable poses;
    private int drawCalls;

    Pass3d(GraphicsDevice device, Drawables drawables, FrameTarget frame, GpuCache<Image, GpuTexture> spriteTextures) {
        size = frame.size();
        bindFrame = () -> frame.bind(size.deviceWidth(), size.deviceHeight());
        this.drawables = drawables;
        this.device = device;
        instances = device.newVertexBuffer();
        poses = new VectorTable(device, 1);
        materialTextures = new MaterialTextures(device, drawables, spriteTextures);
        meshes = new GpuCache<>(mesh -> new GpuMesh(device, mesh, instances), GpuMesh::delete);
        queue = new SceneQueue(drawables);
        shadowLayers = new ShadowLayers(device);
        sky = new SkyPart(device, drawables.skies(), drawables.lighting());
        shader = new SceneShader(
                device,
                new SurfaceUniforms(spriteTextures, materialTextures),
                new Shaders3d(device, drawables.shaders(), spriteTextures),
                List.of(
                        new ShadowsPart(device, shadowLayers, drawables, queue, this),
                        new LocalLightsPart(device, drawables.lights(), queue.lights),
                        new DirectionalLightPart(drawables.lighting()),
                        new FogPart(drawables.lighting(), sky),
                        sky));
        view = new View(drawables.cameras().get(drawables.cameras().active()));
        drawables.models().variants().onDiscard(queue::discard);
        drawables.models().files().onDiscard(this::discard);
        drawables.textures().images().onDiscard(queue::discard);
    }

    private void discard(ModelData model) {
        for (Part part : model.parts()) {
            queue.discard(part.primitive());
            meshes.discard(part.mesh());
            materialTextures.discard(part.primitive().material());
        }
    }

    Step uploadStep(SkyCube cube) {
        return sky.uploadStep(cube);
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
    int drain(CommandCursor commands) {
        view.camera = drawables.cameras().get(drawables.cameras().active());
        view.aspect = (float) size.width() / size.height();
        view.bindTarget = bindFrame;
        shadowLayers.countFrame();
        drawView(commands, true);
        return drawCalls;
    }

    /** Draws onto another target, which has depth. Returns the number of draw calls. */
    int draw(CanvasView canvas, float aspect, Runnable bindTarget) {
        view.camera = canvas.camera();
        view.aspect = aspect;
        view.bindTarget = bindTarget;
        canvas.look().apply();
        try {
            drawView(canvas.commands(), !canvas.hasBackground() || Channels.of(canvas.background(), 3) == 1);
        } finally {
            canvas.look().withdraw();
        }
        return drawCalls;
    }

    private void drawView(CommandCursor commands, boolean showsSky) {
        drawCalls = 0;
        view.showsSky = showsSky;
        meshes.collect();
        materialTextures.collect();
        sky.collect();
        queue.clear();
        shader.compileChanged();
        view.bindTarget.run();
        commands.rewind();
        if (commands.hasNext() || sky.isShown(view)) {
            drawScene(commands);
        }
    }

    private void drawScene(CommandCursor commands) {
        Camera camera = view.camera;
        queue.fill(commands, camera, camera.viewProjection(view.aspect, view.viewProjection));
        if (queue.poses.size() > 0) {
            uploadPoses(queue.poses);
        }
        poses.bind(TextureUnit.POSES);
        camera.viewProjection(view.aspect, queue.fittedNear(camera, view.aspect), view.viewProjection);
        shader.begin(view);
        device.setDepthTest(DepthTest.READ_AND_WRITE);
        device.setBlend(null);
        queue.solid.forEach(drawWhole);
        device.setBlend(Blends.of(BlendMode.ALPHA));
        device.setDepthTest(DepthTest.READ_ONLY);
        if (sky.drawBackdrop(view)) {
            shader.forgetProgram();
            drawCalls++;
        }
        drawGrounds();
        queue.translucent.drawInOrder(drawWhole);
        device.setDepthTest(DepthTest.OFF);
    }

    private void uploadPoses(Floats values) {
        if (poses.capacity() < values.size() / 4) {
            poses.delete();
            poses = new VectorTable(device, values.array().length / 4);
        }
        poses.write(0, values.array(), values.size() / 4);
    }

    /** Colour goes down before any depth, so that a shadow at the very height of the ground does not flicker. */
    private void drawGrounds() {
        device.setDepthBias(true);
        queue.grounds.drawInOrder(drawWhole);
        device.setDepthBias(false);
        device.setDepthTest(DepthTest.READ_AND_WRITE);
        device.setColorWrite(false);
        queue.grounds.drawInOrder(drawWhatHides);
        device.setColorWrite(true);
        device.setDepthTest(DepthTest.READ_ONLY);
    }

    private void drawWhole(Batch3d batch) {
        if (batch.texels == Batch3d.Texels.PARTICLES) {
            drawEffects(batch);
        } else {
            draw(batch, batch.instances, INVISIBLE);
        }
    }

    private void drawEffects(Batch3d batch) {
        for (int at = 0; at < batch.instances.size(); at += GpuMesh.INSTANCE_FLOATS) {
            shader.setBlend(queue.particles.writeParticles(batch.instances.array(), at, particles));
            draw(batch, particles, INVISIBLE);
        }
        batch.instances.clear();
        shader.setBlend(BlendMode.ALPHA);
    }

    private void drawWhatHides(Batch3d batch) {
        draw(batch, batch.instances, HIDES_WHAT_IS_BEHIND);
    }

    @Override
    public void beginShadowMap(Matrix4fc viewProjection) {
        shader.beginDepth(viewProjection);
    }

    @Override
    public void drawCasters(Batch3d batch, Floats casters) {
        draw(batch, casters, HIDES_WHAT_IS_BEHIND);
    }

    /** Empties the list of instances. */
    private void draw(Batch3d batch, Floats drawn, float spriteCutoff) {
        boolean sprite = batch.primitive == drawables.models().solids().get(Solids.Kind.SQUARE);
        shader.prepare(view, batch, sprite ? spriteCutoff : 0);
        instances.stream(drawn.array(), drawn.size());
        meshes.get(batch.primitive.mesh()).draw(drawn.size() / GpuMesh.INSTANCE_FLOATS);
        drawn.clear();
        drawCalls++;
    }
}
