package dev.rille.runtime.model.internal.data;

/**
 * A primitive at a node.
 *
 * @param skin the index of the skin that moves it in place of the node, or -1
 */
public record Part(Primitive primitive, int node, int skin) {
    public Mesh mesh() {
        return primitive.mesh();
    }

    public boolean deforms() {
        return skin >= 0 || !mesh().morphs().isEmpty();
    }
}
