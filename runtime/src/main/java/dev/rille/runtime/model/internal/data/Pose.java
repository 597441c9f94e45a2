package dev.rille.runtime.model.internal.data;

import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix3f;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector4f;

/** Where a model's nodes are in one pose, in the model's local space. One object is posed again and again. */
public final class Pose {
    private static final Matrix4fc IDENTITY = new Matrix4f();

    private final List<Node> nodes;
    private final List<Skin> skins;
    private final List<Clip> clips;
    private final float[] restValues;
    private final float[] values;
    private final float[] fadingValues;
    private final Matrix4f[] transforms;
    private final Matrix4f[][] joints;
    private final boolean[] skinMirrors;
    private final PoseKey key = new PoseKey();
    private long version;

    Pose(List<Node> nodes, List<Skin> skins, List<Clip> clips, float[] restValues) {
        this.nodes = nodes;
        this.skins = skins;
        this.clips = clips;
        this.restValues = restValues;
        values = restValues.clone();
        fadingValues = restValues.clone();
        transforms = matrices(nodes.size());
        joints = skins.stream().map(skin -> matrices(skin.joints().size())).toArray(Matrix4f[][]::new);
        skinMirrors = new boolean[skins.size()];
        place();
    }

    private static Matrix4f[] matrices(int count) {
        return Stream.generate(Matrix4f::new).limit(count).toArray(Matrix4f[]::new);
    }

    Pose set(PoseKey wanted) {
        if (key.isSame(wanted)) {
            return this;
        }
        key.set(wanted);
        sample(key.clip, key.time, values);
        if (key.fadingShare > 0) {
            sample(key.fadingClip, key.fadingTime, fadingValues);
            for (int i = 0; i < nodes.size(); i++) {
                int at = nodes.get(i).values();
                int end = i + 1 < nodes.size() ? nodes.get(i + 1).values() : values.length;
                fade(at, Node.ROTATION, false);
                fade(at + Node.ROTATION, 4, true);
                fade(at + Node.SCALE, end - at - Node.SCALE, false);
            }
        }
        place();
        return this;
    }

    private void fade(int at, int width, boolean rotation) {
        Channel.blend(values, at, fadingValues, at, width, rotation, key.fadingShare);
    }

    /** A clip that a reload has taken away gives the rest pose. */
    private void sample(int clip, float time, float[] into) {
        System.arraycopy(restValues, 0, into, 0, into.length);
        List<Channel> channels =
                clip >= 0 && clip < clips.size() ? clips.get(clip).channels() : List.of();
        for (int i = 0; i < channels.size(); i++) {
            channels.get(i).sample(time, into);
        }
    }

    private void place() {
        version++;
        for (int i = 0; i < transforms.length; i++) {
            Node node = nodes.get(i);
            if (node.matrix() != null) {
                transforms[i].set(node.matrix());
            } else {
                compose(node.values(), transforms[i]);
            }
            if (node.parent() >= 0) {
                transforms[i].mulLocalAffine(transforms[node.parent()]);
            }
        }
        for (int skin = 0; skin < joints.length; skin++) {
            skinMirrors[skin] = false;
            for (int i = 0; i < joints[skin].length; i++) {
                transforms[skins.get(skin).joints().get(i)].mulAffine(
                        skins.get(skin).inverseBinds().get(i), joints[skin][i]);
                skinMirrors[skin] |= joints[skin][i].determinant3x3() < 0;
            }
        }
    }

    private void compose(int at, Matrix4f out) {
        int q = at + Node.ROTATION;
        int s = at + Node.SCALE;
        float length = Vector4f.length(values[q], values[q + 1], values[q + 2], values[q + 3]);
        float unit = length == 0 ? 0 : 1 / length;
        out.translationRotateScale(
                values[at],
                values[at + 1],
                values[at + 2],
                values[q] * unit,
                values[q + 1] * unit,
                values[q + 2] * unit,
                values[q + 3] * unit,
                values[s],
                values[s + 1],
                values[s + 2]);
    }

    /** A number that changes whenever the pose does. */
    public long version() {
        return version;
    }

    public Matrix4fc node(int index) {
        return transforms[index];
    }

    /** What places a part once its vertices are deformed. */
    public Matrix4fc transform(Part part) {
        return part.skin() < 0 ? transforms[part.node()] : IDENTITY;
    }

    public Matrix4fc[] joints(Part part) {
        return joints[part.skin()];
    }

    /** Tells whether skinning may turn some of a part's triangles inside out. */
    public boolean hasMirroredJoint(Part part) {
        return part.skin() >= 0 && skinMirrors[part.skin()];
    }

    /** Tells whether the blend of a skinned vertex's joints is a reflection. */
    public boolean isMirrored(Part part, int vertex) {
        float[] influences = part.mesh().influences();
        Matrix3f blend = new Matrix3f().zero();
        Matrix3f joint = new Matrix3f();
        for (int at = vertex * Mesh.INFLUENCE_STRIDE, end = at + 4; at < end; at++) {
            blend.add(joint.set(joints(part)[(int) influences[at]]).scale(influences[at + 4]));
        }
        return blend.determinant() < 0;
    }

    public float weight(Part part, int target) {
        return values[nodes.get(part.node()).values() + Node.WEIGHTS + target];
    }

    /** Adds a box that is sure to hold the part, without looking at its vertices. */
    public void addLooseBounds(Part part, Box out) {
        Mesh mesh = part.mesh();
        float margin = 0;
        for (int target = 0; target < mesh.morphs().size(); target++) {
            margin += Math.abs(weight(part, target)) * mesh.morphReach(target);
        }
        if (part.skin() < 0) {
            out.add(mesh.box(), margin, transform(part));
        }
        for (int joint = 0; part.skin() >= 0 && joint < mesh.jointBoxes().size(); joint++) {
            out.add(mesh.jointBoxes().get(joint), margin, joints(part)[joint]);
        }
    }

    /** Morphs and skins a vertex, as the vertex shader does. */
    public Vector3f deform(Part part, int vertex, Vector3f out) {
        Mesh mesh = part.mesh();
        mesh.position(vertex, out);
        for (int target = 0; target < mesh.morphs().size(); target++) {
            float[] changes = mesh.morphs().get(target);
            int at = vertex * Mesh.MORPH_STRIDE;
            float weight = weight(part, target);
            out.add(weight * changes[at], weight * changes[at + 1], weight * changes[at + 2]);
        }
        if (part.skin() < 0) {
            return out;
        }
        float x = out.x;
        float y = out.y;
        float z = out.z;
        out.zero();
        for (int at = vertex * Mesh.INFLUENCE_STRIDE, end = at + 4; at < end; at++) {
            float weight = mesh.influences()[at + 4];
            Matrix4fc m = joints(part)[(int) mesh.influences()[at]];
            out.add(
                    weight * (m.m00() * x + m.m10() * y + m.m20() * z + m.m30()),
                    weight * (m.m01() * x + m.m11() * y + m.m21() * z + m.m31()),
                    weight * (m.m02() * x + m.m12() * y + m.m22() * z + m.m32()));
        }
        return out;
    }
}
