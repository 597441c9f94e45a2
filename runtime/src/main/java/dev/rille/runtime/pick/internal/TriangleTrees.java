package dev.rille.runtime.pick.internal;

import dev.rille.runtime.model.internal.data.Mesh;
import dev.rille.runtime.model.internal.data.Part;
import dev.rille.runtime.model.internal.data.Pose;
import java.util.Map;
import java.util.WeakHashMap;

/** The trees that picking and collision share. A mesh gets its tree when it is first reached. */
public final class TriangleTrees {
    private final Map<Mesh, Fitted> trees = new WeakHashMap<>();

    /** A tree, and the pose of a deforming part that it was last fitted to. */
    private static final class Fitted {
        final TriangleTree tree;
        int pose;
        long version = -1;
        int node;

        Fitted(Mesh mesh) {
            tree = new TriangleTree(mesh);
        }
    }

    TriangleTree of(Part part, Pose pose) {
        Fitted fitted = trees.computeIfAbsent(part.mesh(), Fitted::new);
        // The pose is known by a number, because holding it would keep the weak key alive.
        int identity = System.identityHashCode(pose);
        if ((part.deforms() || fitted.version >= 0)
                && (fitted.pose != identity || fitted.version != pose.version() || fitted.node != part.node())) {
            fitted.tree.refit((vertex, out) -> pose.deform(part, vertex, out));
            fitted.pose = identity;
            fitted.version = pose.version();
            fitted.node = part.node();
        }
        return fitted.tree;
    }
}
