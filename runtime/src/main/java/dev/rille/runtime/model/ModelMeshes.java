package dev.rille.runtime.model;

/** Models whose triangles come from code. {@link Models} places, draws and destroys them like any other. */
public interface ModelMeshes {
    /** Creates a model of up to 1,000,000 vertices. The contents must have positions, which may be empty. */
    long create(MeshContents contents);

    /**
     * Replaces the lists that the contents have. The other lists are kept if the number of vertices stays the same, and
     * are dropped if it changes. A draw that was made before the call is not affected.
     */
    void set(long model, MeshContents contents);
}
