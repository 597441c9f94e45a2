package dev.rille.examples.assets;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A rigid part of a model, which pivots about its offset from its parent. */
final class Node {
    final String name;
    final Vec3 offset;
    final Map<Material, List<Mesh>> meshes = new LinkedHashMap<>();
    final List<Node> children = new ArrayList<>();

    Node(String name, Vec3 offset) {
        this.name = name;
        this.offset = offset;
    }

    void add(Material material, Mesh... shapes) {
        meshes.computeIfAbsent(material, unused -> new ArrayList<>()).addAll(List.of(shapes));
    }

    /** Returns this node and all its descendants, parents first. */
    List<Node> flattened() {
        List<Node> all = new ArrayList<>();
        all.add(this);
        children.forEach(child -> all.addAll(child.flattened()));
        return all;
    }
}
