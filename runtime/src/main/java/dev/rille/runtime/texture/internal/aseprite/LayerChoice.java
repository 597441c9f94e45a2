package dev.rille.runtime.texture.internal.aseprite;

import java.util.List;
import java.util.stream.Collectors;

/** Decides which layers are drawn. */
final class LayerChoice {
    private static final int NAMES_IN_A_MESSAGE = 20;

    private LayerChoice() {}

    /**
     * With no names, the visible layers are drawn. Otherwise the named layers are, even if they are hidden, and so are the
     * visible layers of a named group.
     */
    static boolean[] of(AsepriteFile file, List<String> names) {
        List<Layer> layers = file.layers();
        boolean[] drawn = new boolean[layers.size()];
        for (String name : names) {
            boolean found = false;
            for (int i = 0; i < drawn.length; i++) {
                if (isNamed(layers, i, name, name.length())) {
                    drawn[i] = true;
                    found = true;
                }
            }
            if (!found) {
                throw file.source.refused("it has no layer named '" + name + "'; its layers are "
                        + layers.stream()
                                .limit(NAMES_IN_A_MESSAGE)
                                .map(Layer::name)
                                .collect(Collectors.joining(", ")));
            }
        }
        for (int i = 0; i < drawn.length; i++) {
            Layer layer = layers.get(i);
            boolean inDrawnGroup = layer.parent() == Layer.NO_GROUP ? names.isEmpty() : drawn[layer.parent()];
            drawn[i] = (drawn[i] || (inDrawnGroup && layer.isVisible())) && !layer.isReference();
        }
        return drawn;
    }

    /** Whether the path's first characters name the layer, alone or after its groups as in {@code arm/hand}. */
    private static boolean isNamed(List<Layer> layers, int index, String path, int length) {
        Layer layer = layers.get(index);
        int start = length - layer.name().length();
        if (!path.startsWith(layer.name(), start)) {
            return false;
        }
        return start == 0
                || (path.charAt(start - 1) == '/'
                        && layer.parent() != Layer.NO_GROUP
                        && isNamed(layers, layer.parent(), path, start - 1));
    }
}
