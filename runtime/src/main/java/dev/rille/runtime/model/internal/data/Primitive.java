package dev.rille.runtime.model.internal.data;

/** A mesh with its material. All that is drawn with one primitive can be one draw call. */
public final class Primitive {
    private final Mesh mesh;
    private final Material material;

    public Primitive(Mesh mesh, Material material) {
        this.mesh = mesh;
        this.material = material;
    }

    public Mesh mesh() {
        return mesh;
    }

    public Material material() {
        return material;
    }
}
