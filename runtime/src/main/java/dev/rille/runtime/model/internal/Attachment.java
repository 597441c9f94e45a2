package dev.rille.runtime.model.internal;

import dev.rille.runtime.frame.Time;
import dev.rille.runtime.model.internal.data.ModelData;
import dev.rille.runtime.model.internal.data.PoseKey;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.jspecify.annotations.Nullable;

/** The link from a model to its parent. World matrices are worked out when they are asked for, so none is ever stale. */
final class Attachment {
    final long childHandle;
    final Model child;
    final long parentHandle;
    final Model parent;
    final @Nullable String joint;

    private final Time time;
    private final Matrix4f frame = new Matrix4f();
    /** The joint's matrix, and the file and the pose that it is from. */
    private final Matrix4f posedJoint = new Matrix4f();

    private final PoseKey posedKey = new PoseKey();
    private @Nullable ModelData posedData;
    private int node = -1;

    Attachment(long childHandle, Model child, long parentHandle, Model parent, @Nullable String joint, Time time) {
        this.childHandle = childHandle;
        this.child = child;
        this.parentHandle = parentHandle;
        this.parent = parent;
        this.joint = joint;
        this.time = time;
    }

    /** The matrix from the space that the child's transform is in to the world. The next call overwrites it. */
    Matrix4fc frame() {
        parent.placement(frame);
        return joint == null ? frame : frame.mulAffine(posed(joint));
    }

    /** While the parent's file lacks the joint, as a stand-in does, the parent's origin takes its place. */
    private Matrix4fc posed(String name) {
        ModelData data = parent.data();
        PoseKey key = parent.poseKey(time.elapsed());
        if (data != posedData) {
            node = NodeNames.find(name, data);
        } else if (posedKey.isSame(key)) {
            return posedJoint;
        }
        posedData = data;
        posedKey.set(key);
        return node < 0 ? posedJoint.identity() : posedJoint.set(data.node(key, node));
    }
}
