package dev.rille.runtime.model.internal;

import dev.rille.runtime.asset.internal.AssetCache;
import dev.rille.runtime.handle.internal.Resource;
import dev.rille.runtime.model.MaterialProperty;
import dev.rille.runtime.model.MaterialSettings;
import dev.rille.runtime.model.internal.data.Material;
import dev.rille.runtime.model.internal.data.ModelData;
import dev.rille.runtime.model.internal.data.Part;
import dev.rille.runtime.model.internal.data.Primitive;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The source of a model whose parts come from code, and can be replaced. */
abstract class GeneratedModel implements Resource {
    /** It has two sides, so that a triangle shows whichever way its corners go round. */
    static final Material MATERIAL =
            MaterialConversion.changed(Material.PLAIN, MaterialSettings.NONE.with(MaterialProperty.DOUBLE_SIDED, true));

    /** The tag of its latest draw. */
    int tag;

    private final AssetCache<ModelData> devices;
    private ModelData data = dataOf(List.of());

    GeneratedModel(ModelStore models) {
        devices = models.files();
    }

    private static ModelData dataOf(List<Primitive> primitives) {
        return ModelData.of(primitives, 1, 1, 1);
    }

    ModelData data() {
        return data;
    }

    /** Whatever is kept for a primitive, such as buffers and trees, stays right, because a primitive never changes. */
    final void replace(List<Primitive> primitives) {
        ModelData old = data;
        data = dataOf(primitives);
        discardReplaced(old);
    }

    /** Frees the device's copies of those parts of earlier data that the model no longer has. */
    final void discardReplaced(ModelData earlier) {
        if (earlier != data) {
            Set<Part> current = new HashSet<>(data.parts());
            devices.discard(dataOf(earlier.parts().stream()
                    .filter(part -> !current.contains(part))
                    .map(Part::primitive)
                    .toList()));
        }
    }

    @Override
    public void release() {
        devices.discard(data);
    }
}
