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
        Set<Primitive> staying = new HashSet<>(primitives);
        devices.discard(dataOf(data.parts().stream()
                .map(Part::primitive)
                .filter(primitive -> !staying.contains(primitive))
                .toList()));
        data = dataOf(primitives);
    }

    @Override
    public void release() {
        devices.discard(data);
    }
}
