package dev.rille.runtime.model.internal;

import de.javagl.jgltf.impl.v2.MeshPrimitive;
import de.javagl.jgltf.impl.v2.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Quaternionf;
import org.joml.Vector3f;

/** Walks the nodes of a glTF file's default scene. */
final class GltfScene {
    private final GltfFile file;
    private final GltfMeshes meshes;
    private final GltfMaterials materials;

    private record Pending(Integer node, Matrix4fc parent) {}

    GltfScene(GltfFile file) {
        this.file = file;
        this.meshes = new GltfMeshes(file);
        this.materials = new GltfMaterials(file);
    }

    ModelData read() {
        List<ModelData.Part> parts = new ArrayList<>();
        Set<Integer> visited = new HashSet<>();
        Deque<Pending> pending = new ArrayDeque<>();
        Integer scene = Objects.requireNonNullElse(file.json().getScene(), 0);
        GltfFile.orEmpty(file.element(file.json().getScenes(), scene, "scene").getNodes())
                .forEach(root -> pending.add(new Pending(root, new Matrix4f())));
        while (!pending.isEmpty()) {
            Pending next = pending.remove();
            Node node = file.element(file.json().getNodes(), next.node(), "node");
            if (!visited.add(next.node())) {
                throw file.fault("node " + next.node() + " is in a cycle or has two parents");
            }
            Matrix4f transform = next.parent().mul(localTransform(node), new Matrix4f());
            if (node.getMesh() != null) {
                var mesh = file.element(file.json().getMeshes(), node.getMesh(), "mesh");
                for (MeshPrimitive primitive : GltfFile.orEmpty(mesh.getPrimitives())) {
                    parts.add(new ModelData.Part(
                            meshes.get(primitive), materials.get(primitive.getMaterial()), transform));
                }
            }
            GltfFile.orEmpty(node.getChildren()).forEach(child -> pending.add(new Pending(child, transform)));
        }
        return new ModelData(parts);
    }

    private static Matrix4f localTransform(Node node) {
        if (node.getMatrix() != null) {
            return new Matrix4f().set(node.getMatrix());
        }
        float[] q = Objects.requireNonNullElse(node.getRotation(), node.defaultRotation());
        return new Matrix4f()
                .translationRotateScale(
                        new Vector3f(Objects.requireNonNullElse(node.getTranslation(), node.defaultTranslation())),
                        new Quaternionf(q[0], q[1], q[2], q[3]).normalize(),
                        new Vector3f(Objects.requireNonNullElse(node.getScale(), node.defaultScale())));
    }
}
