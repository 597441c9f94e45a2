package dev.rille.runtime.model.internal;

import dev.rille.runtime.asset.internal.Asset;
import dev.rille.runtime.handle.internal.Resource;
import dev.rille.runtime.model.MaterialProperty;
import dev.rille.runtime.model.internal.data.Material;
import dev.rille.runtime.model.internal.data.ModelData;
import dev.rille.runtime.model.internal.data.Part;
import dev.rille.runtime.model.internal.data.PoseKey;
import dev.rille.runtime.texture.TextureFilter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;

/** One instance of a model. */
public final class Model implements Resource {
    final Vector3f position = new Vector3f();
    final Vector3f rotation = new Vector3f();
    final Vector3f scale = new Vector3f(1);
    int tint = 0xFFFFFFFF;
    /** The handle of a texture that replaces the model's own, or 0. */
    long texture;
    /** The handle of a game's shader, or 0. */
    long shader;
    /** What replaces the filters of the model's own textures. */
    @Nullable
    TextureFilter filter;

    MaterialChanges materials = MaterialChanges.NONE;

    boolean castsShadow = true;

    boolean visible = true;

    @Nullable
    Attachment attachment;
    /** Most models never get a child, and share the empty list. */
    List<Attachment> children = List.of();

    Playback playing = Playback.REST;
    Playback fading = Playback.REST;
    double fadeStart;
    double fadeLength;
    /** Whether the last draw named a frame, which is then the pose until something else is drawn or played. */
    boolean heldByDraw;

    private final PoseKey key = new PoseKey();
    private final Supplier<ModelData> data;
    private final Resource source;

    Model(Asset<ModelData> file) {
        data = file::data;
        source = file;
    }

    Model(GeneratedModel generated) {
        data = generated::data;
        source = generated;
    }

    Model(ModelData generated) {
        data = () -> generated;
        source = new Resource() {};
    }

    /** Builds the matrix that scales, turns about X, then Y, then Z by degrees, and moves. */
    public static Matrix4f placement(Vector3fc position, Vector3fc rotation, Vector3fc scale, Matrix4f out) {
        out.translation(position);
        if (!rotation.equals(0, 0, 0)) {
            out.rotateZYX(radians(rotation.z()), radians(rotation.y()), radians(rotation.x()));
        }
        return out.scale(scale);
    }

    /** The matrix from the model's local space to the world, through its parents in their present poses. */
    public Matrix4f placement(Matrix4f out) {
        placement(position, rotation, scale, out);
        return attachment == null ? out : out.mulLocalAffine(attachment.frame());
    }

    /** Replaces the attachment, and leaves the transform's numbers as they are. */
    void link(@Nullable Attachment next) {
        if (attachment != null && !attachment.parent.children.isEmpty()) {
            attachment.parent.children.remove(attachment);
        }
        attachment = next;
        if (next != null) {
            if (next.parent.children.isEmpty()) {
                next.parent.children = new ArrayList<>();
            }
            next.parent.children.add(next);
        }
    }

    void detach() {
        if (attachment != null) {
            new Axes().split(placement(new Matrix4f()), position, rotation, scale);
            link(null);
        }
    }

    /** Leaves the children where they are in the world, and leaves the parent. */
    void unlink() {
        List<Attachment> former = children;
        children = List.of();
        for (Attachment each : former) {
            // A failed reload may have put the child back with its earlier parent.
            if (each.child.attachment == each) {
                each.child.detach();
            }
        }
        link(null);
    }

    /** The length of the longest chain of attachments below this model. */
    int height() {
        int height = 0;
        for (Attachment each : children) {
            height = Math.max(height, 1 + each.child.height());
        }
        return height;
    }

    private static float radians(float degrees) {
        return (float) Math.toRadians(degrees % 360);
    }

    Resource source() {
        return source;
    }

    public ModelData data() {
        return data.get();
    }

    public long texture() {
        return texture;
    }

    public @Nullable TextureFilter filter() {
        return filter;
    }

    public boolean castsShadow() {
        return castsShadow;
    }

    /** Tells whether the backs of a part's triangles show, after the game's changes to its material. */
    public boolean isDoubleSided(Part part) {
        Material material = part.primitive().material();
        Boolean changed = materials.of(material.name()).get(MaterialProperty.DOUBLE_SIDED);
        return changed != null ? changed : material.doubleSided();
    }

    PoseKey hold(int clip, float time) {
        heldByDraw = true;
        return key.set(clip, time, -1, 0, 0);
    }

    PoseKey poseKey(double now) {
        if (heldByDraw) {
            return key;
        }
        float share = fadeLength > 0 ? (float) Math.max(0, 1 - (now - fadeStart) / fadeLength) : 0;
        return key.set(
                playing.clip(),
                playing.time(data(), now),
                share > 0 ? fading.clip() : -1,
                share > 0 ? fading.time(data(), now) : 0,
                share);
    }

    private void copy(Model other) {
        position.set(other.position);
        rotation.set(other.rotation);
        scale.set(other.scale);
        visible = other.visible;
        attachment = other.attachment;
        children = other.children.isEmpty() ? List.of() : new ArrayList<>(other.children);
        tint = other.tint;
        texture = other.texture;
        shader = other.shader;
        filter = other.filter;
        castsShadow = other.castsShadow;
        materials = other.materials;
        heldByDraw = other.heldByDraw;
        key.set(other.key);
        playing = other.playing;
        fading = other.fading;
        fadeStart = other.fadeStart;
        fadeLength = other.fadeLength;
    }

    @Override
    public Runnable saveState() {
        Model saved = new Model(data());
        saved.copy(this);
        return () -> copy(saved);
    }

    @Override
    public @Nullable String path() {
        return source.path();
    }

    @Override
    public boolean isStandIn() {
        return source.isStandIn();
    }

    @Override
    public void release() {
        unlink();
        source.release();
    }
}
