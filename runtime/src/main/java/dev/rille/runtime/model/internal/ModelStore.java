package dev.rille.runtime.model.internal;

import dev.rille.runtime.asset.internal.AssetCache;
import dev.rille.runtime.asset.internal.AssetLibrary;
import dev.rille.runtime.asset.internal.Loadable;
import dev.rille.runtime.color.Colors;
import dev.rille.runtime.color.internal.Tints;
import dev.rille.runtime.draw2d.internal.ShaderStore;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.frame.Time;
import dev.rille.runtime.frame.internal.CommandBuffer;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.internal.HandleRegistry;
import dev.rille.runtime.model.Models;
import dev.rille.runtime.model.internal.data.Box;
import dev.rille.runtime.model.internal.data.ModelData;
import dev.rille.runtime.model.internal.data.Pose;
import dev.rille.runtime.model.internal.data.PoseKey;
import dev.rille.runtime.model.internal.data.Solids;
import dev.rille.runtime.model.internal.format.ModelFormat;
import dev.rille.runtime.texture.TextureFilter;
import dev.rille.runtime.texture.internal.ImageDecoder;
import java.util.List;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;

public final class ModelStore extends TransformStore implements Models {
    private static final float MAX_SIZE = 1e9f;

    private final HandleRegistry handles;
    private final AssetCache<ModelData> files;
    private final CommandBuffer commands;
    private final ShaderStore shaders;
    private final Colors colors;
    private final Matrix4f world = new Matrix4f();
    private final ModelFormat format;
    private final MaterialVariants variants = new MaterialVariants();
    private final Solids solids = new Solids();

    public ModelStore(
            HandleRegistry handles,
            AssetLibrary library,
            CommandBuffer commands,
            ShaderStore shaders,
            Colors colors,
            Time time,
            ImageDecoder images) {
        super(handles.newPool(HandleKind.MODEL), time);
        this.handles = handles;
        format = new ModelFormat(images);
        this.files = new AssetCache<>(library, format);
        this.commands = commands;
        this.shaders = shaders;
        this.colors = colors;
        library.register(HandleKind.MODEL, Loadable.of(files, true, this::load));
    }

    public AssetCache<ModelData> files() {
        return files;
    }

    public ModelFormat format() {
        return format;
    }

    public MaterialVariants variants() {
        return variants;
    }

    public Solids solids() {
        return solids;
    }

    public Model get(long model) {
        return pool.get(model);
    }

    public Model pinned(long model) {
        return pool.pinned(model);
    }

    /** The model as last posed, which is good until another pose of its file is asked for. */
    public Pose pose(Model model) {
        return model.data().pose(model.poseKey(time.elapsed()));
    }

    @Override
    public long load(String path) {
        return pool.cached(AssetCache.key(path), () -> new Model(files.acquire(path)));
    }

    @Override
    public long create(String path) {
        return pool.add(new Model(files.acquire(path)));
    }

    long add(GeneratedModel generated) {
        return pool.add(new Model(generated));
    }

    private static float size(String name, float value) {
        return Check.range(name, value, 1 / MAX_SIZE, MAX_SIZE);
    }

    private long create(Solids.Kind kind, float width, float height, float length) {
        return pool.add(new Model(ModelData.of(List.of(solids.get(kind)), width, height, length)));
    }

    @Override
    public long createCube(float width, float height, float length) {
        return create(Solids.Kind.CUBE, size("width", width), size("height", height), size("length", length));
    }

    @Override
    public long createSphere(float radius) {
        return create(Solids.Kind.SPHERE, 2 * size("radius", radius), 2 * radius, 2 * radius);
    }

    @Override
    public long createPlane(float width, float length) {
        return create(Solids.Kind.PLANE, size("width", width), 1, size("length", length));
    }

    @Override
    public long createCylinder(float radius, float height) {
        return create(Solids.Kind.CYLINDER, 2 * size("radius", radius), size("height", height), 2 * radius);
    }

    @Override
    public void destroy(long model) {
        pool.get(model).unlink();
        pool.destroy(model);
    }

    @Override
    public void setTransform(long handle, Vector3fc position, Vector3fc rotation, Vector3fc scale) {
        Model model = pool.get(handle);
        model.position.set(position);
        model.rotation.set(rotation);
        model.scale.set(scale);
    }

    @Override
    public void setTint(long model, long tint) {
        pool.get(model).tint = colors.packed(tint);
    }

    @Override
    public void setTexture(long model, long texture) {
        if (texture != 0 && !handles.isValid(texture, HandleKind.TEXTURE)) {
            throw new ArgumentException("texture", handles.whyInvalid(texture, HandleKind.TEXTURE));
        }
        pool.get(model).texture = texture;
    }

    @Override
    public void setShader(long model, long shader) {
        pool.get(model).shader = shaders.for3d(shader);
    }

    @Override
    public void setFilter(long model, @Nullable TextureFilter filter) {
        pool.get(model).filter = filter;
    }

    @Override
    public void setCastsShadow(long model, boolean casts) {
        pool.get(model).castsShadow = casts;
    }

    @Override
    public void bounds(long handle, Vector3f min, Vector3f max) {
        Model model = pool.get(handle);
        Box box = model.data().bounds(pose(model));
        min.set(box.min);
        max.set(box.max);
    }

    @Override
    public void worldBounds(long handle, Vector3f min, Vector3f max) {
        Model model = pool.get(handle);
        Box box = model.data().bounds(pose(model));
        model.placement(world).transformAab(box.min, box.max, min, max);
    }

    @Override
    public void setVisible(long model, boolean visible) {
        pool.get(model).visible = visible;
    }

    @Override
    public boolean isVisible(long model) {
        return pool.get(model).visible;
    }

    @Override
    public void draw(long handle, long tint) {
        Model model = pool.pin(handle);
        model.heldByDraw = false;
        append(handle, model, tint, model.poseKey(time.elapsed()));
    }

    @Override
    public void draw(long handle, long tint, int clip, double frame) {
        Model model = pool.pin(handle);
        int known = AnimationPlayer.playable(model, clip);
        append(handle, model, tint, model.hold(known, AnimationPlayer.timeOfFrame(model, known, frame)));
    }

    private void append(long handle, Model model, long tint, PoseKey pose) {
        int color = Tints.multiply(model.tint, colors.packed(tint));
        if (!model.visible) {
            return;
        }
        long tagged = variants.tagged(handle, model);
        shaders.shadeNextDraw(model.shader);
        if (model.attachment == null) {
            appendAlone(tagged, model, color, pose);
        } else {
            appendAttached(tagged, model, color, pose);
        }
        for (int i = 0; i < model.children.size(); i++) {
            long child = model.children.get(i).childHandle;
            // What a reload destroys stays linked until the reload is committed.
            if (pool.find(child) != null) {
                draw(child, tint);
            }
        }
    }

    private void appendAttached(long tagged, Model model, int color, PoseKey pose) {
        Matrix4f m = model.placement(world);
        commands.in3d()
                .drawModelMatrix(
                        tagged,
                        m.m00(),
                        m.m01(),
                        m.m02(),
                        m.m10(),
                        m.m11(),
                        m.m12(),
                        m.m20(),
                        m.m21(),
                        m.m22(),
                        m.m30(),
                        m.m31(),
                        m.m32(),
                        pose.clip,
                        pose.time,
                        pose.fadingClip,
                        pose.fadingTime,
                        pose.fadingShare,
                        color);
    }

    private void appendAlone(long tagged, Model model, int color, PoseKey pose) {
        commands.in3d()
                .drawModel(
                        tagged,
                        model.position.x,
                        model.position.y,
                        model.position.z,
                        model.rotation.x,
                        model.rotation.y,
                        model.rotation.z,
                        model.scale.x,
                        model.scale.y,
                        model.scale.z,
                        pose.clip,
                        pose.time,
                        pose.fadingClip,
                        pose.fadingTime,
                        pose.fadingShare,
                        color);
    }
}
