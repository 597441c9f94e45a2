package dev.rille.runtime.model.internal;

import dev.rille.runtime.model.MaterialSettings;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a game has changed in the materials of one model. It is immutable, and goes by name so that it fits an edited file. */
final class MaterialChanges {
    static final MaterialChanges NONE = new MaterialChanges(MaterialSettings.NONE, Map.of());

    private final MaterialSettings ofOthers;
    private final Map<String, MaterialSettings> byName;
    private final int hash;

    private MaterialChanges(MaterialSettings ofOthers, Map<String, MaterialSettings> byName) {
        this.ofOthers = ofOthers;
        this.byName = byName;
        hash = 31 * ofOthers.hashCode() + byName.hashCode();
    }

    MaterialSettings of(String name) {
        return byName.getOrDefault(name, ofOthers);
    }

    MaterialChanges withAll(MaterialSettings settings) {
        Map<String, MaterialSettings> named = new HashMap<>(byName);
        named.replaceAll((name, old) -> old.with(settings));
        return tidied(ofOthers.with(settings), named);
    }

    /** Replaces all changes to one material. */
    MaterialChanges with(String name, MaterialSettings settings) {
        Map<String, MaterialSettings> named = new HashMap<>(byName);
        named.put(name, settings);
        return tidied(ofOthers, named);
    }

    /** Changes that have the same effect must be equal, so that their models are drawn together. */
    private static MaterialChanges tidied(MaterialSettings ofOthers, Map<String, MaterialSettings> named) {
        named.values().removeIf(ofOthers::equals);
        return new MaterialChanges(ofOthers, named);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MaterialChanges changes
                && hash == changes.hash
                && ofOthers.equals(changes.ofOthers)
                && byName.equals(changes.byName);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
