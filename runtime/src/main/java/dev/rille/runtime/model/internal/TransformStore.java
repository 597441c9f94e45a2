package dev.rille.runtime.model.internal;

import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.frame.Time;
import dev.rille.runtime.handle.internal.HandlePool;
import dev.rille.runtime.model.ModelTransforms;
import dev.rille.runtime.rotation.internal.Rotations;
import dev.rille.runtime.rotation.internal.TransformPart;
import java.util.Objects;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;

/** The part of {@link ModelStore} that places models. A rotation is kept only as angles, whichever way it was set. */
public abstract class TransformStore implements ModelTransforms {
    private static final int MAX_DEPTH = 64;
    private static final int MAX_CHILDREN = 50_000;

    final HandlePool<Model> pool;
    final Time time;

    private final Axes axes = new Axes();
    private final Matrix4f matrix = new Matrix4f();
    private final Vector3f vector = new Vector3f();
    private final Vector3f up = new Vector3f();
    private final Vector3f angles = new Vector3f();

    TransformStore(HandlePool<Model> pool, Time time) {
        this.pool = pool;
        this.time = time;
    }

    @Override
    public void setPosition(long model, Vector3fc position) {
        pool.get(model).position.set(TransformPart.POSITION.check(position));
    }

    @Override
    public Vector3f position(long model, Vector3f out) {
        return out.set(pool.get(model).position);
    }

    @Override
    public void setRotation(long model, Vector3fc degrees) {
        pool.get(model).rotation.set(TransformPart.ROTATION.check(degrees));
    }

    @Override
    public void setRotation(long model, Quaternionfc rotation) {
        Vector3f degrees = pool.get(model).rotation;
        Rotations.toAngles(Rotations.checked(rotation), degrees);
    }

    @Override
    public Vector3f rotation(long model, Vector3f out) {
        return out.set(pool.get(model).rotation);
    }

    @Override
    public Quaternionf rotation(long model, Quaternionf out) {
        return Rotations.toQuaternion(pool.get(model).rotation, out);
    }

    @Override
    public void setScale(long model, Vector3fc scale) {
        pool.get(model).scale.set(TransformPart.SCALE.check(scale));
    }

    @Override
    public void setScale(long model, float scale) {
        pool.get(model).scale.set(TransformPart.check("scale", scale));
    }

    @Override
    public Vector3f scale(long model, Vector3f out) {
        return out.set(pool.get(model).scale);
    }

    @Override
    public void lookAt(long handle, Vector3fc target, boolean upright) {
        Model model = pool.get(handle);
        TransformPart.POSITION.check(target);
        if (model.attachment == null) {
            matrix.identity();
        } else {
            matrix.set(model.attachment.frame());
        }
        Vector3f front = target.sub(matrix.transformPosition(model.position, vector), vector);
        front.y = upright ? 0 : front.y;
        matrix.invertAffine();
        axes.aim(front.mulDirection(matrix), up.set(0, 1, 0).mulDirection(matrix), model.rotation);
    }

    @Override
    public void attach(long handle, long parentHandle, @Nullable String joint, boolean inPlace) {
        Model model = pool.get(handle);
        Model parent = pool.get(parentHandle);
        Attachment old = model.attachment;
        if (old != null && old.parent == parent && Objects.equals(old.joint, joint)) {
            return;
        }
        checkRoom(model, parent);
        if (joint != null && !parent.isStandIn()) {
            NodeNames.require(joint, parent.data());
        }
        Attachment attachment = new Attachment(handle, model, parentHandle, parent, joint, time);
        if (inPlace) {
            attachment.frame().invertAffine(matrix).mulAffine(model.placement(new Matrix4f()));
            if (!matrix.isFinite()) {
                throw new ArgumentException("parent", "nothing can stay in place on a parent whose scale is 0");
            }
            axes.split(matrix, model.position, model.rotation, model.scale);
        }
        model.link(attachment);
    }

    private static void checkRoom(Model model, Model parent) {
        int depth = 1;
        for (Model above = parent; above != model; above = above.attachment.parent, depth++) {
            if (above.attachment == null) {
                checkLimits(depth + model.height(), parent.children.size() + 1);
                return;
            }
        }
        throw new ArgumentException(
                "parent",
                model == parent
                        ? "a model cannot be attached to itself"
                        : "it is attached to this model, so the two would form a cycle");
    }

    private static void checkLimits(int depth, int children) {
        if (depth > MAX_DEPTH) {
            throw new ArgumentException("parent", "a chain can have at most " + MAX_DEPTH + " attachments");
        }
        if (children > MAX_CHILDREN) {
            throw new ArgumentException("parent", "at most " + MAX_CHILDREN + " models can be attached to one");
        }
    }

    @Override
    public void detach(long model) {
        pool.get(model).detach();
    }

    @Override
    public long parent(long model) {
        Attachment attachment = pool.get(model).attachment;
        return attachment == null || pool.find(attachment.parentHandle) == null ? 0 : attachment.parentHandle;
    }

    @Override
    public @Nullable String parentJoint(long model) {
        Attachment attachment = pool.get(model).attachment;
        return attachment == null || parent(model) == 0 ? null : attachment.joint;
    }

    @Override
    public long[] children(long model) {
        return pool.get(model).children.stream()
                .mapToLong(attachment -> attachment.childHandle)
                .filter(child -> pool.find(child) != null)
                .toArray();
    }

    @Override
    public Matrix4f worldMatrix(long model, Matrix4f out) {
        return pool.get(model).placement(out);
    }

    @Override
    public void worldTransform(long handle, Vector3f position, Vector3f degrees, Vector3f scale) {
        Model model = pool.get(handle);
        position.set(model.position);
        degrees.set(model.rotation);
        scale.set(model.scale);
        if (model.attachment != null) {
            axes.split(model.placement(matrix), position, degrees, scale);
        }
    }

    @Override
    public Quaternionf worldRotation(long model, Quaternionf out) {
        worldTransform(model, vector, angles, up);
        return Rotations.toQuaternion(angles, out);
    }
}
