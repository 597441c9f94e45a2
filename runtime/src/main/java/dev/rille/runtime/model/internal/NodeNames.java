package dev.rille.runtime.model.internal;

import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.model.internal.data.ModelData;
import dev.rille.runtime.model.internal.data.Node;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds a model's joints and nodes by name. */
final class NodeNames {
    private static final int MAX_NAMES_LISTED = 40;

    private NodeNames() {}

    static List<String> of(ModelData data) {
        return data.nodes().stream()
                .map(Node::name)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    /**
     * Returns -1 if there is none. Exporters often give a bone's name to the mesh that it moves too, and a skinned mesh's
     * own node stays still. So a node with no mesh comes first.
     */
    static int find(String name, ModelData data) {
        int[] named = IntStream.range(0, data.nodes().size())
                .filter(node -> data.nodes().get(node).name().equals(name))
                .toArray();
        return IntStream.of(named)
                .filter(node -> data.parts().stream().noneMatch(part -> part.node() == node))
                .findFirst()
                .orElse(named.length == 0 ? -1 : named[0]);
    }

    static int require(String name, ModelData data) {
        int node = find(name, data);
        if (node < 0) {
            throw unknown("joint", name, of(data));
        }
        return node;
    }

    /** The error for a joint or a clip that a model does not have. */
    static ArgumentException unknown(String argument, String name, List<String> names) {
        List<String> named = names.stream().filter(each -> !each.isEmpty()).toList();
        String known = named.stream().limit(MAX_NAMES_LISTED).collect(Collectors.joining(", "));
        int more = named.size() - MAX_NAMES_LISTED;
        return new ArgumentException(
                argument,
                "the model has no " + argument + " named '" + name + "'"
                        + (known.isEmpty() ? "" : "; it has " + known)
                        + (more > 0 ? " and " + more + " more" : ""));
    }
}
