package dev.rille.runtime.render.internal;

import dev.rille.runtime.camera.internal.Camera;
import dev.rille.runtime.frame.internal.CommandCursor;
import dev.rille.runtime.frame.internal.Draw3dCommandCodec;
import dev.rille.runtime.frame.internal.Draw3dSink;
import dev.rille.runtime.geometry.internal.Floats;
import dev.rille.runtime.model.AlphaMode;
import dev.rille.runtime.model.internal.Model;
import dev.rille.runtime.model.internal.data.Box;
import dev.rille.runtime.model.internal.data.Material;
import dev.rille.runtime.model.internal.data.ModelData;
import dev.rille.runtime.model.internal.data.Part;
import dev.rille.runtime.model.internal.data.Pose;
import dev.rille.runtime.model.internal.data.PoseKey;
import dev.rille.runtime.model.internal.data.Primitive;
import dev.rille.runtime.model.internal.data.Solids;
import dev.rille.runtime.particle.internal.Effect;
import dev.rille.runtime.render.internal.Batch3d.Texels;
import dev.rille.runtime.texture.TextureFilter;
import dev.rille.runtime.texture.internal.Image;
import java.util.ArrayList;
import java.util.List;
import org.joml.FrustumIntersection;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;

/** Turns a frame's 3D commands into instances in batches, and leaves out those that neither show nor cast a shadow. */
final class SceneQueue implements Draw3dSink {
    final List<Batch3d> solid = new ArrayList<>();
    final DepthQueue grounds = new DepthQueue();
    final DepthQueue translucent = new DepthQueue();
    /** The joints and morph weights of this frame's instances, in fours. */
    final Floats poses = new Floats();

    final VisibleLights lights;
    final ParticleSquares particles = new ParticleSquares();
    final ShadowCasters casters = new ShadowCasters();
    /** Around the solid and translucent instances that the camera sees, if there are shadows. */
    final Box seen = new Box();

    private final Drawables drawables;
    private final Solids solids;
    private final Billboards billboards;
    private final Batches3d unshaded = new Batches3d(Batch3d.NO_SHADER);
    private final FrustumIntersection frustum = new FrustumIntersection();
    private final Matrix4f view = new Matrix4f();
    private final Matrix4f placement = new Matrix4f();
    private final Matrix4f transform = new Matrix4f();
    private final Vector3f position = new Vector3f();
    private final Vector3f rotation = new Vector3f();
    private final Vector3f scale = new Vector3f();
    private final Vector3f eye = new Vector3f();
    private final Vector3f closest = new Vector3f();
    private final PoseKey key = new PoseKey();
    private final Box local = new Box();
    private final Box world = new Box();
    private Matrix4fc @Nullable [] lastJoints;
    private long lastJointsVersion;
    private int lastJointsAt;
    /** These two follow the shader of the draw that is being added. */
    private Batches3d batches = unshaded;

    private boolean movesVertices;
    private boolean hasShadows;
    /** These two are about the instance that is being added. */
    private boolean visible;

    private boolean casts;
    private float nearest;
    private float farthest;

    SceneQueue(Drawables drawables) {
        this.drawables = drawables;
        solids = drawables.models().solids();
        billboards = new Billboards(drawables, translucent, casters, poses);
        lights = new VisibleLights(drawables.lights());
    }

    void discard(Primitive primitive) {
        unshaded.discard(primitive);
    }

    void discard(Image image) {
        unshaded.discard(image);
    }

    void clear() {
        solid.clear();
        grounds.clear();
        translucent.clear();
        casters.clear();
        unshaded.trim();
    }

    /** Adds the commands that the cursor has yet to read to an empty queue. */
    void fill(CommandCursor commands, Camera camera, Matrix4fc viewProjection) {
        poses.clear();
        lastJoints = null;
        nearest = Float.POSITIVE_INFINITY;
        farthest = 0;
        eye.set(camera.position());
        frustum.set(viewProjection, false);
        view.set(camera.view());
        lights.choose(eye, viewProjection);
        hasShadows = drawables.lights().sunCastsShadows() || !lights.shadowed().isEmpty();
        seen.clear();
        particles.begin(view);
        billboards.begin(camera, hasShadows);
        endShader();
        while (commands.next()) {
            Draw3dCommandCodec.read(commands, this);
        }
    }

    @Override
    public void drawCube(float x, float y, float z, float width, float height, float length, int color) {
        addSolid(Solids.Kind.CUBE, transform.translation(x, y, z).scale(width, height, length), color);
    }

    @Override
    public void drawSphere(float x, float y, float z, float radius, int color) {
        addSolid(Solids.Kind.SPHERE, transform.translation(x, y, z).scale(2 * radius), color);
    }

    @Override
    public void drawLine3d(float x1, float y1, float z1, float x2, float y2, float z2, int color) {
        transform
                .scaling(0)
                .setTranslation(x1, y1, z1)
                .m00(x2 - x1)
                .m01(y2 - y1)
                .m02(z2 - z1);
        addSolid(Solids.Kind.LINE, transform, color);
    }

    @Override
    public void drawSprite3d(long sprite, float x, float y, float z, float size, int color) {
        Image image = drawables.sprites3d().pinned(sprite);
        noteDistance(billboards.at(x, y, z).addWhole(squares(image, Texels.ANY), image, size, color));
        endShader();
    }

    @Override
    public void drawSprite3dPart(
            long sprite,
            float sx,
            float sy,
            float sw,
            float sh,
            float x,
            float y,
            float z,
            float size,
            boolean upright,
            int color) {
        Batch3d batch = squares(drawables.sprites3d().pinned(sprite), Texels.FRAME);
        noteDistance(billboards.at(x, y, z).addPart(batch, sx, sy, sw, sh, size, upright, color));
        endShader();
    }

    @Override
    public void drawParticles3d(long handle, float x, float y, float z, int color) {
        Effect effect = drawables.particles().pinned(handle);
        particles.measure(effect, local);
        if (effect.swarm().count() > 0 && isNeeded(local, transform.translation(x, y, z), false)) {
            noteDistance(distanceToBox());
            Floats out = translucent.add(squares(particles.image(effect), Texels.PARTICLES), depthOfBox());
            particles.writeEffect(out, effect, transform, color, poses);
        }
    }

    @Override
    public void shadeNextDraw(long shader, int use) {
        batches = unshaded.withShader(use);
        movesVertices = drawables.shaders().pinned(shader).movesVertices();
        // The vertices may end up anywhere.
        nearest = movesVertices ? 0 : nearest;
    }

    private void endShader() {
        batches = unshaded;
        movesVertices = false;
    }

    @Override
    public void drawGroundTexture(long texture, float x, float y, float z, float width, float length, int color) {
        transform.translation(x, y, z).rotateX((float) (-Math.PI / 2)).scale(width, length, 1);
        Batch3d batch = squares(drawables.textures().pinned(texture), Texels.ANY);
        world.clear().add(batch.primitive.mesh().box(), 0, transform);
        noteDistance(distanceToBox());
        Batch3d.write(grounds.add(batch, Math.abs(eye.y - y)), transform, color, -1, 0);
    }

    private void addSolid(Solids.Kind kind, Matrix4fc placed, int color) {
        Primitive primitive = solids.get(kind);
        if (isNeeded(primitive.mesh().box(), placed, true)) {
            addInstance(primitive, null, null, false, color, -1, 0);
        }
    }

    @Override
    public void drawModel(
            long model,
            float x,
            float y,
            float z,
            float rx,
            float ry,
            float rz,
            float sx,
            float sy,
            float sz,
            int clip,
            float time,
            int fadingClip,
            float fadingTime,
            float fadingShare,
            int color) {
        Model.placement(position.set(x, y, z), rotation.set(rx, ry, rz), scale.set(sx, sy, sz), placement);
        addModel(model, key.set(clip, time, fadingClip, fadingTime, fadingShare), color);
    }

    @Override
    public void drawModelMatrix(
            long model,
            float xx,
            float xy,
            float xz,
            float yx,
            float yy,
            float yz,
            float zx,
            float zy,
            float zz,
            float x,
            float y,
            float z,
            int clip,
            float time,
            int fadingClip,
            float fadingTime,
            float fadingShare,
            int color) {
        placement.set(xx, xy, xz, 0, yx, yy, yz, 0, zx, zy, zz, 0, x, y, z, 1).assume(Matrix4fc.PROPERTY_AFFINE);
        addModel(model, key.set(clip, time, fadingClip, fadingTime, fadingShare), color);
    }

    /** Adds a model's parts at {@link #placement}. */
    private void addModel(long tagged, PoseKey wanted, int color) {
        Model model = drawables.models().pinned(tagged);
        ModelData data = drawables.models().variants().drawnData(tagged, model);
        Pose pose = data.pose(wanted);
        Image image = model.texture() == 0 ? null : drawables.textures().find(model.texture());
        List<Part> parts = data.parts();
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            Primitive primitive = drawables.models().variants().drawn(tagged, part.primitive());
            placement.mulAffine(pose.transform(part), transform);
            if (part.deforms()) {
                pose.addLooseBounds(part, local.clear());
            }
            if (part.deforms()
                    ? isNeeded(local, placement, model.castsShadow())
                    : isNeeded(part.mesh().box(), transform, model.castsShadow())) {
                addInstance(
                        primitive,
                        image != null ? image : seeThroughTexture(primitive.material()),
                        model.filter(),
                        pose.hasMirroredJoint(part),
                        color,
                        part.skin() < 0 ? -1 : addJoints(pose, part),
                        addWeights(pose, part));
            }
        }
        endShader();
    }

    private boolean isNeeded(Box box, Matrix4fc placed, boolean castsShadow) {
        world.clear().add(box, 0, placed);
        visible = movesVertices || frustum.testAab(world.min, world.max);
        casts = hasShadows && castsShadow;
        return visible || casts;
    }

    private int addJoints(Pose pose, Part part) {
        Matrix4fc[] joints = pose.joints(part);
        if (joints != lastJoints || pose.version() != lastJointsVersion) {
            lastJoints = joints;
            lastJointsVersion = pose.version();
            lastJointsAt = poses.size() / 4;
            for (Matrix4fc joint : joints) {
                Batch3d.writeRows(poses, joint);
            }
        }
        return lastJointsAt;
    }

    private int addWeights(Pose pose, Part part) {
        int at = poses.size() / 4;
        for (int target = 0; target < part.mesh().morphs().size(); target++) {
            poses.add(pose.weight(part, target)).add(0).add(0).add(0);
        }
        return at;
    }

    /** Such a texture is drawn as a model's own is, with its solid texels apart from the others. */
    private @Nullable Image seeThroughTexture(Material material) {
        if (material.alphaMode() == AlphaMode.OPAQUE
                && material.maps().base() instanceof Material.TextureMap map
                && map.keepsAlpha()) {
            Image image = drawables.textures().find(map.handle());
            return image == null || image.alpha() == Image.Alpha.OPAQUE ? null : image;
        }
        return null;
    }

    /** Adds an instance at {@link #transform}, whose box is {@link #world}. */
    private void addInstance(
            Primitive primitive,
            @Nullable Image image,
            @Nullable TextureFilter filter,
            boolean skinMirrors,
            int color,
            int jointsAt,
            int weightsAt) {
        boolean mirrored = transform.determinant3x3() < 0;
        AlphaMode mode = primitive.material().alphaMode();
        boolean seeThrough = mode == AlphaMode.BLEND || (color & 0xFF) < 255;
        Image.Alpha alpha = image == null || mode != AlphaMode.OPAQUE ? Image.Alpha.OPAQUE : image.alpha();
        if (casts) {
            Texels texels = alpha == Image.Alpha.OPAQUE ? Texels.ANY : Texels.VISIBLE;
            Batch3d batch = batches.get(primitive, image, filter, texels, mirrored, skinMirrors);
            casters.add(batch, transform, world, color, jointsAt, weightsAt);
        }
        if (!visible) {
            return;
        }
        noteDistance(distanceToBox());
        if (hasShadows && world.min.isFinite() && world.max.isFinite()) {
            seen.add(world.min);
            seen.add(world.max);
        }
        if (!seeThrough) {
            Texels texels = alpha == Image.Alpha.OPAQUE ? Texels.ANY : Texels.SOLID;
            Batch3d batch = batches.get(primitive, image, filter, texels, mirrored, skinMirrors);
            if (batch.instances.size() == 0) {
                solid.add(batch);
            }
            Batch3d.write(batch.instances, transform, color, jointsAt, weightsAt);
        }
        // An image's solid texels hide what is behind them, and the others are blended in a second draw.
        boolean soft = alpha == Image.Alpha.PARTIAL
                || (image != null && alpha == Image.Alpha.OPAQUE_OR_CLEAR && image.filter() != TextureFilter.POINT);
        if (seeThrough || soft) {
            Texels texels = alpha == Image.Alpha.OPAQUE ? Texels.ANY : seeThrough ? Texels.VISIBLE : Texels.TRANSLUCENT;
            Batch3d batch = batches.get(primitive, image, filter, texels, mirrored, skinMirrors);
            Floats out = translucent.add(batch, depthOfBox());
            Batch3d.write(out, transform, color, jointsAt, weightsAt);
        }
    }

    private float depthOfBox() {
        return -world.min.add(world.max, closest).mul(0.5f).mulPosition(view).z;
    }

    private float distanceToBox() {
        return closest.set(eye).max(world.min).min(world.max).distance(eye);
    }

    private void noteDistance(float distance) {
        nearest = Math.min(nearest, distance);
        farthest = Math.max(farthest, distance);
    }

    /** The distance to the nearest thing that the camera sees. */
    float nearest() {
        return nearest;
    }

    /** The near plane that suits what has been queued. */
    float fittedNear(Camera camera, float aspect) {
        return camera.fittedNear(aspect, nearest, farthest);
    }

    private Batch3d squares(Image image, Texels texels) {
        return batches.get(solids.get(Solids.Kind.SQUARE), image, null, texels, false, false);
    }
}
