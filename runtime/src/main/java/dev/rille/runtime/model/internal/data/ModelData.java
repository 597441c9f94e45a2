package dev.rille.runtime.model.internal.data;

import java.util.List;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;

/** What all instances of a model share. */
public final class ModelData {
    private final List<Part> parts;
    private final List<Node> nodes;
    private final List<Clip> clips;
    private final Pose rest;
    private final Pose moving;
    private final float[] restValues;
    private @Nullable Pose forNodes;
    private @Nullable Box restBounds;

    /** The values are each node's translation, rotation, scale and morph weights at rest. */
    public ModelData(List<Part> parts, List<Node> nodes, float[] values, List<Skin> skins, List<Clip> clips) {
        this.parts = List.copyOf(parts);
        this.nodes = List.copyOf(nodes);
        this.clips = List.copyOf(clips);
        rest = new Pose(this.nodes, skins, this.clips, values);
        moving = clips.isEmpty() ? rest : new Pose(this.nodes, skins, this.clips, values);
        restValues = values;
    }

    /** A model of one node, which scales the primitives. */
    public static ModelData of(List<Primitive> primitives, float width, float height, float length) {
        List<Part> parts =
                primitives.stream().map(primitive -> new Part(primitive, 0, -1)).toList();
        return new ModelData(
                parts,
                List.of(new Node("", -1, null, 0)),
                new float[] {0, 0, 0, 0, 0, 0, 1, width, height, length},
                List.of(),
                List.of());
    }

    public List<Part> parts() {
        return parts;
    }

    public List<Node> nodes() {
        return nodes;
    }

    public List<Clip> clips() {
        return clips;
    }

    /** Returns the pose, which is good until another is asked for. */
    public Pose pose(PoseKey key) {
        return key.isRest() || clips.isEmpty() ? rest : moving.set(key);
    }

    /** Where a node is in a pose. It leaves alone what {@link #pose} has returned, and skins nothing. */
    public Matrix4fc node(PoseKey key, int index) {
        if (key.isRest() || clips.isEmpty()) {
            return rest.node(index);
        }
        if (forNodes == null) {
            forNodes = new Pose(nodes, List.of(), clips, restValues);
        }
        return forNodes.set(key).node(index);
    }

    /** The smallest box around the posed vertices. */
    public Box bounds(Pose pose) {
        if (pose == rest && restBounds != null) {
            return restBounds;
        }
        Box box = new Box();
        Vector3f point = new Vector3f();
        for (Part part : parts) {
            for (int vertex : part.mesh().indices()) {
                box.add(pose.deform(part, vertex, point).mulPosition(pose.transform(part)));
            }
        }
        if (box.isEmpty()) {
            box.add(point.zero());
        }
        restBounds = pose == rest ? box : restBounds;
        return box;
    }
}
