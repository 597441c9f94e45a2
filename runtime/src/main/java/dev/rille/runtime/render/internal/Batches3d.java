package dev.rille.runtime.render.internal;

import dev.rille.runtime.model.internal.data.Primitive;
import dev.rille.runtime.texture.TextureFilter;
import dev.rille.runtime.texture.internal.Image;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps the 3D batches from frame to frame, and finds one without making garbage. */
final class Batches3d {
    private static final int MOST_SHADED = 100_000;

    private final IdentityHashMap<Primitive, IdentityHashMap<@Nullable Image, List<Batch3d>>> batches =
            new IdentityHashMap<>();
    private final int shaderUse;
    /** Those for each use of a game's shader. */
    private final List<Batches3d> shaded = new ArrayList<>();

    private int made;

    Batches3d(int shaderUse) {
        this.shaderUse = shaderUse;
    }

    Batches3d withShader(int use) {
        while (shaded.size() <= use) {
            shaded.add(new Batches3d(shaded.size()));
        }
        return shaded.get(use);
    }

    /** A use's number may fall to other models in every frame, so its batches would pile up. Call it before a view. */
    void trim() {
        int all = 0;
        for (int i = 0; i < shaded.size(); i++) {
            all += shaded.get(i).made;
        }
        if (all > MOST_SHADED) {
            shaded.clear();
        }
    }

    Batch3d get(
            Primitive primitive,
            @Nullable Image image,
            @Nullable TextureFilter filter,
            Batch3d.Texels texels,
            boolean mirrored,
            boolean skinMirrors) {
        List<Batch3d> alike = batches.computeIfAbsent(primitive, first -> new IdentityHashMap<>(2))
                .computeIfAbsent(image, first -> new ArrayList<>(2));
        for (int i = 0; i < alike.size(); i++) {
            Batch3d batch = alike.get(i);
            if (batch.filter == filter
                    && batch.texels == texels
                    && batch.mirrored == mirrored
                    && batch.skinMirrors == skinMirrors) {
                return batch;
            }
        }
        Batch3d added = new Batch3d(primitive, image, filter, texels, mirrored, skinMirrors, shaderUse);
        made++;
        alike.add(added);
        return added;
    }

    void discard(Primitive primitive) {
        batches.remove(primitive);
        for (int i = 0; i < shaded.size(); i++) {
            shaded.get(i).discard(primitive);
        }
    }

    void discard(Image image) {
        batches.values().forEach(byImage -> byImage.remove(image));
        shaded.forEach(each -> each.discard(image));
    }
}
