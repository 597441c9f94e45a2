package dev.rille.runtime.model.internal;

import static java.util.Objects.requireNonNull;

import dev.rille.runtime.model.internal.data.ModelData;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What generated models consisted of at their draws in this frame, by the draws' tags. A later change leaves a draw alone. */
final class GeneratedDraws {
    private final List<@Nullable GeneratedModel> models = new ArrayList<>();
    private final List<@Nullable ModelData> drawn = new ArrayList<>();

    /** Returns null for a tag that is not a generated model's. */
    @Nullable
    ModelData data(int tag) {
        return tag < drawn.size() ? drawn.get(tag) : null;
    }

    /** Tags rise through a frame. */
    void add(int tag, GeneratedModel model) {
        while (drawn.size() < tag) {
            models.add(null);
            drawn.add(null);
        }
        models.add(model);
        drawn.add(model.data());
    }

    void afterDrain() {
        for (int tag = 0; tag < drawn.size(); tag++) {
            GeneratedModel model = models.get(tag);
            if (model != null) {
                model.discardReplaced(requireNonNull(drawn.get(tag)));
            }
        }
        models.clear();
        drawn.clear();
    }
}
