package dev.rille.runtime.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads and changes the materials of models. A change belongs to one handle, and applies to the draws after it. */
public interface Materials {
    /** Returns the names of a model's materials, in the order of its meshes. */
    List<String> names(long model);

    /** Returns the material of a name, or with null the first. It has only the textures and the filter that were set. */
    MaterialSettings get(long model, @Nullable String name);

    /** Changes the given properties of the material of a name, or with null of all. Numbers are clamped. */
    void set(long model, MaterialSettings settings, @Nullable String name);

    /** Undoes all changes to the material of a name, or with null to all. */
    void reset(long model, @Nullable String name);
}
