package dev.rille.runtime.model.internal.format;

import static java.util.Objects.requireNonNull;

import dev.rille.runtime.geometry.internal.Floats;
import dev.rille.runtime.model.internal.data.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.jspecify.annotations.Nullable;

/** The nodes of a glTF file, checked to be a forest and put in order with parents first. */
final class GltfNodes {
    final List<Node> nodes = new ArrayList<>();
    final Floats values = new Floats();
    /** The file's own description of each node. */
    final List<de.javagl.jgltf.impl.v2.Node> json = new ArrayList<>();

    private final GltfFile file;
    private final List<de.javagl.jgltf.impl.v2.Node> inFile;
    private final Map<Integer, Integer> positions = new HashMap<>();

    GltfNodes(GltfFile file) {
        this.file = file;
        inFile = GltfFile.orEmpty(file.json().getNodes());
        Set<Integer> children = new HashSet<>();
        for (int i = 0; i < inFile.size(); i++) {
            for (Integer child :
                    GltfFile.orEmpty(file.element(inFile, i, "node").getChildren())) {
                file.element(inFile, child, "node");
                if (!children.add(child)) {
                    throw file.fault("node " + child + " is in a cycle or has two parents");
                }
            }
        }
        IntStream.range(0, inFile.size())
                .filter(index -> !children.contains(index))
                .forEach(root -> add(root, -1));
        for (int parent = 0; parent < json.size(); parent++) {
            for (Integer child : GltfFile.orEmpty(json.get(parent).getChildren())) {
                add(child, parent);
            }
        }
        IntStream.range(0, inFile.size())
                .filter(index -> !positions.containsKey(index))
                .findFirst()
                .ifPresent(unreached -> {
                    throw file.fault("node " + unreached + " is in a cycle or has two parents");
                });
    }

    private void add(int index, int parent) {
        var node = inFile.get(index);
        positions.put(index, nodes.size());
        json.add(node);
        Matrix4f matrix = node.getMatrix() == null ? null : new Matrix4f().set(node.getMatrix());
        nodes.add(new Node(Objects.requireNonNullElse(node.getName(), ""), parent, matrix, values.size()));
        addValues(Objects.requireNonNullElse(node.getTranslation(), node.defaultTranslation()), 3);
        addValues(Objects.requireNonNullElse(node.getRotation(), node.defaultRotation()), 4);
        addValues(Objects.requireNonNullElse(node.getScale(), node.defaultScale()), 3);
        List<Float> weights = node.getWeights() != null || node.getMesh() == null
                ? GltfFile.orEmpty(node.getWeights())
                : GltfFile.orEmpty(mesh(node).getWeights());
        for (int i = 0, count = weightCount(node); i < count; i++) {
            values.add(i < weights.size() ? weights.get(i) : 0);
        }
    }

    private void addValues(float[] more, int count) {
        if (more.length != count) {
            throw file.fault("a node has " + more.length + " numbers where it needs " + count);
        }
        for (float value : more) {
            values.add(value);
        }
    }

    de.javagl.jgltf.impl.v2.Mesh mesh(de.javagl.jgltf.impl.v2.Node node) {
        return file.element(file.json().getMeshes(), node.getMesh(), "mesh");
    }

    int weightCount(de.javagl.jgltf.impl.v2.Node node) {
        return node.getMesh() == null
                ? 0
                : GltfFile.orEmpty(mesh(node).getPrimitives()).stream()
                        .mapToInt(primitive ->
                                GltfFile.orEmpty(primitive.getTargets()).size())
                        .max()
                        .orElse(0);
    }

    /** Where a node of the file is in the new order. */
    int position(@Nullable Integer index) {
        file.element(inFile, index, "node");
        return requireNonNull(positions.get(index));
    }
}
