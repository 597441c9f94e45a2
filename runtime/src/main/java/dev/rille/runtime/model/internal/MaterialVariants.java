package dev.rille.runtime.model.internal;

import dev.rille.runtime.error.GameException;
import dev.rille.runtime.frame.internal.HandleTags;
import dev.rille.runtime.model.MaterialSettings;
import dev.rille.runtime.model.internal.data.Material;
import dev.rille.runtime.model.internal.data.ModelData;
import dev.rille.runtime.model.internal.data.Primitive;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Gives primitives the materials that a game has changed. A draw command's tag says which changes its model had then, or
 * is 0 for none. Equal changes get the same primitives, so they share a draw call. What a frame does not use is dropped.
 */
public final class MaterialVariants {
    private final Map<MaterialChanges, Look> looks = new HashMap<>();

    /** The looks of this frame. A tag is a place here, counted from 1. */
    private final List<Look> drawn = new ArrayList<>();

    private final GeneratedDraws generated = new GeneratedDraws();
    private final List<Look> allLooks = new ArrayList<>();
    private final List<Variant> allVariants = new ArrayList<>();
    private Consumer<Primitive> discard = primitive -> {};

    private static final class Look {
        final MaterialChanges changes;
        final IdentityHashMap<Primitive, Variant> variants = new IdentityHashMap<>(2);
        int tag;

        Look(MaterialChanges changes) {
            this.changes = changes;
        }
    }

    private static final class Variant {
        final Look look;
        final Primitive original;
        final Primitive changed;
        boolean used;

        Variant(Look look, Primitive original) {
            this.look = look;
            this.original = original;
            Material material = original.material();
            MaterialSettings settings = look.changes.of(material.name());
            changed = settings.equals(MaterialSettings.NONE)
                    ? original
                    : new Primitive(original.mesh(), MaterialConversion.changed(material, settings));
        }
    }

    /** Lets the renderer drop what it keeps for a primitive that is no longer in use. */
    public void onDiscard(Consumer<Primitive> listener) {
        discard = listener;
    }

    /** Returns the handle for a draw command. A stand-in ignores changes, so that it stays easy to notice. */
    long tagged(long handle, Model model) {
        if ((MaterialChanges.NONE.equals(model.materials) || model.isStandIn())
                && !(model.source() instanceof GeneratedModel)) {
            return handle;
        }
        Look look = looks.get(model.materials);
        if (look == null) {
            look = new Look(model.materials);
            looks.put(look.changes, look);
            allLooks.add(look);
        }
        // The next search then needs no comparison of contents.
        model.materials = look.changes;
        if (look.tag == 0) {
            look.tag = newTag(look);
        }
        return HandleTags.tagged(
                handle, model.source() instanceof GeneratedModel source ? tagOf(source, look) : look.tag);
    }

    /** A generated model has a tag of its own, which also says what parts it had. */
    private int tagOf(GeneratedModel model, Look look) {
        if (generated.data(model.tag) != model.data() || drawn.get(model.tag - 1) != look) {
            model.tag = newTag(look);
            generated.add(model.tag, model);
        }
        return model.tag;
    }

    private int newTag(Look look) {
        if (drawn.size() == HandleTags.MAX_TAG) {
            throw new GameException("models are drawn with more than " + HandleTags.MAX_TAG
                    + " different materials and meshes in one frame");
        }
        drawn.add(look);
        return drawn.size();
    }

    /** Returns what a command with this tagged handle draws of its model. */
    public ModelData drawnData(long tagged, Model model) {
        ModelData data = generated.data(HandleTags.tag(tagged));
        return data != null ? data : model.data();
    }

    /** Returns what a command with this tagged handle draws in place of a primitive of its model. */
    public Primitive drawn(long model, Primitive original) {
        int tag = HandleTags.tag(model);
        if (tag == 0) {
            return original;
        }
        Look look = drawn.get(tag - 1);
        Variant variant = look.variants.get(original);
        if (variant == null) {
            variant = new Variant(look, original);
            look.variants.put(original, variant);
            allVariants.add(variant);
        }
        variant.used = true;
        return variant.changed;
    }

    public void afterDrain() {
        drawn.clear();
        generated.afterDrain();
        for (int i = allVariants.size() - 1; i >= 0; i--) {
            Variant variant = allVariants.get(i);
            if (!variant.used) {
                removeUnordered(allVariants, i);
                variant.look.variants.remove(variant.original);
                if (variant.changed != variant.original) {
                    discard.accept(variant.changed);
                }
            }
            variant.used = false;
        }
        for (int i = allLooks.size() - 1; i >= 0; i--) {
            Look look = allLooks.get(i);
            if (look.tag == 0) {
                removeUnordered(allLooks, i);
                looks.remove(look.changes);
            }
            look.tag = 0;
        }
    }

    private static <T> void removeUnordered(List<T> list, int index) {
        list.set(index, list.get(list.size() - 1));
        list.remove(list.size() - 1);
    }
}
