package dev.rille.runtime.render.internal;

import static org.lwjgl.opengl.GL33C.*;

import dev.rille.runtime.camera.internal.Camera;
import dev.rille.runtime.frame.CommandType;
import dev.rille.runtime.frame.internal.CommandCursor;
import dev.rille.runtime.model.internal.Material;
import dev.rille.runtime.model.internal.Mesh;
import dev.rille.runtime.model.internal.Model;
import dev.rille.runtime.model.internal.ModelData;
import dev.rille.runtime.sprite.internal.Sprite3dStore;
import dev.rille.runtime.texture.internal.Image;
import java.util.List;
import org.joml.Matrix4f;
import org.joml.Vector3f;

/** Drains 3D commands: solid things, then ground textures, then whatever else can be seen through. */
final class Pass3d {
    private static final float INVISIBLE = 0.002f;
    private static final float HIDES_WHAT_IS_BEHIND = 0.5f;

    private final Drawables drawables;
    private final GpuCache<Image, GpuTexture> spriteTextures;
    private final GpuCache<Image, GpuTexture> materialTextures =
            new GpuCache<>(GpuTexture::ofMaterial, GpuTexture::delete);
    private final GpuCache<Mesh, GpuMesh> meshes = new GpuCache<>(GpuMesh::new, GpuMesh::delete);
    private final SceneShader shader = new SceneShader();
    private final Mesh cube = Mesh.cube();
    private final Mesh square = Mesh.square();
    private final Image white = new Image(1, 1, new byte[] {-1, -1, -1, -1});
    private final DepthQueue grounds = new DepthQueue();
    private final DepthQueue translucent = new DepthQueue();
    private final Matrix4f placement = new Matrix4f();
    private final Matrix4f partPlacement = new Matrix4f();
    private final Vector3f position = new Vector3f();
    private final Vector3f rotation = new Vector3f();
    private final Vector3f scale = new Vector3f();
    private int drawCalls;

    Pass3d(Drawables drawables, GpuCache<Image, GpuTexture> spriteTextures) {
        this.drawables = drawables;
        this.spriteTextures = spriteTextures;
        drawables.models().files().onDiscard(this::discard);
    }

    private void discard(ModelData model) {
        for (ModelData.Part part : model.parts()) {
            meshes.discard(part.mesh());
            if (part.material().texture() != null) {
                materialTextures.discard(part.material().texture());
            }
        }
    }

    /** Returns the number of draw calls. */
    int drain(CommandCursor commands, float aspect) {
        drawCalls = 0;
        meshes.collect();
        materialTextures.collect();
        Camera camera = drawables.cameras().get(drawables.cameras().active());
        shader.begin(camera.viewProjection(aspect, placement));
        glEnable(GL_DEPTH_TEST);
        glDepthFunc(GL_LEQUAL);
        glDisable(GL_BLEND);
        drawSolidsAndQueueTheRest(commands, camera);
        glEnable(GL_BLEND);
        glDepthMask(false);
        drawGrounds(commands);
        translucent.sort();
        for (int i = 0; i < translucent.size(); i++) {
            commands.seek(translucent.commandPosition(i));
            draw(commands, camera, true);
        }
        glDepthMask(true);
        return drawCalls;
    }

    private void drawSolidsAndQueueTheRest(CommandCursor commands, Camera camera) {
        grounds.clear();
        translucent.clear();
        commands.rewind();
        while (commands.next()) {
            if (commands.type() == CommandType.DRAW_GROUND_TEXTURE) {
                grounds.add(camera.position().y() - commands.number(1), commands.position());
            } else if (draw(commands, camera, false)) {
                translucent.add(commands.vector(0, position).mulPosition(camera.view()).z, commands.position());
            }
        }
    }

    /** Draws either the solid or the translucent parts of a command, and tells whether it has any of the others. */
    private boolean draw(CommandCursor command, Camera camera, boolean translucentParts) {
        command.vector(0, position);
        switch (command.type()) {
            case DRAW_MODEL -> {
                Model.placement(position, command.vector(3, rotation), command.vector(6, scale), placement);
                List<ModelData.Part> parts =
                        drawables.models().pinned(command.handle()).parts();
                boolean skipped = false;
                for (int i = 0; i < parts.size(); i++) {
                    ModelData.Part part = parts.get(i);
                    placement.mul(part.transform(), partPlacement);
                    skipped |= !drawMesh(part.mesh(), part.material(), command.color(), translucentParts);
                }
                return skipped;
            }
            case DRAW_CUBE -> {
                partPlacement.translation(position).scale(command.vector(3, scale));
                return !drawMesh(cube, Material.PLAIN, command.color(), translucentParts);
            }
            case DRAW_SPRITE3D -> {
                if (translucentParts) {
                    Image image = drawables.sprites3d().pinned(command.handle());
                    Sprite3dStore.placement(image, position, command.number(3), camera.view(), placement);
                    drawImage(image, command.color(), INVISIBLE);
                }
                return !translucentParts;
            }
            default -> throw new IllegalStateException(command.type() + " is not a 3D command");
        }
    }

    private boolean drawMesh(Mesh mesh, Material material, int tint, boolean translucentParts) {
        if (translucentParts != (material.alphaMode() == Material.AlphaMode.BLEND || (tint & 0xFF) < 255)) {
            return false;
        }
        materialTextures
                .get(material.texture() == null ? white : material.texture())
                .bind();
        shader.material(material, tint, partPlacement, drawables.lighting());
        submit(mesh);
        return true;
    }

    /** Colour goes down before any depth, so that a shadow at the very height of the ground does not flicker. */
    private void drawGrounds(CommandCursor commands) {
        grounds.sort();
        glEnable(GL_POLYGON_OFFSET_FILL);
        glPolygonOffset(-1, -1);
        drawGrounds(commands, INVISIBLE);
        glDisable(GL_POLYGON_OFFSET_FILL);
        glDepthMask(true);
        glColorMask(false, false, false, false);
        drawGrounds(commands, HIDES_WHAT_IS_BEHIND);
        glColorMask(true, true, true, true);
        glDepthMask(false);
    }

    private void drawGrounds(CommandCursor commands, float cutoff) {
        for (int i = 0; i < grounds.size(); i++) {
            commands.seek(grounds.commandPosition(i));
            placement
                    .translation(commands.vector(0, position))
                    .rotateX((float) (-Math.PI / 2))
                    .scale(commands.number(3), commands.number(4), 1);
            drawImage(drawables.textures().pinned(commands.handle()), commands.color(), cutoff);
        }
    }

    private void drawImage(Image image, int tint, float cutoff) {
        spriteTextures.get(image).bind();
        shader.sprite(tint, placement, cutoff);
        submit(square);
    }

    private void submit(Mesh mesh) {
        meshes.get(mesh).draw();
        drawCalls++;
    }
}
