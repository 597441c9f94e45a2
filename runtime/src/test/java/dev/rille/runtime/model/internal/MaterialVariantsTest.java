package dev.rille.runtime.model.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.model.MaterialProperty;
import dev.rille.runtime.model.MaterialSettings;
import dev.rille.runtime.model.internal.data.ModelData;
import dev.rille.runtime.model.internal.data.Primitive;
import dev.rille.runtime.model.internal.data.Solids;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class MaterialVariantsTest {
    private final MaterialVariants variants = new MaterialVariants();
    private final Primitive cube = new Solids().get(Solids.Kind.CUBE);
    private final Model model = new Model(ModelData.of(List.of(cube), 1, 1, 1));

    private Primitive frame(float roughness) {
        model.materials = model.materials.withAll(MaterialSettings.NONE.with(MaterialProperty.ROUGHNESS, roughness));
        Primitive drawn = variants.drawn(variants.tagged(1, model), cube);
        variants.afterDrain();
        return drawn;
    }

    @Test
    void aChangeInEveryFrameLeavesOnlyTheLastOne() {
        Set<Primitive> kept = Collections.newSetFromMap(new IdentityHashMap<>());
        variants.onDiscard(kept::remove);
        for (int i = 0; i <= 100; i++) {
            kept.add(frame(i / 100f));
        }
        assertThat(kept).containsExactly(frame(1));
    }
}
