package dev.rille.lua.internal.desktop;

import dev.rille.loader.AssetPaths;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A set of normalised paths, each of which also covers all that lies under it. */
final class PathTrees {
    private final Set<String> roots = new HashSet<>();

    Set<String> roots() {
        return roots;
    }

    void add(String root) {
        roots.add(root);
    }

    boolean covers(String path) {
        for (String at = path; !at.isEmpty(); at = AssetPaths.parent(at)) {
            if (roots.contains(at)) {
                return true;
            }
        }
        return false;
    }

    List<String> uncovered(List<String> paths) {
        return paths.stream().filter(path -> !covers(path)).toList();
    }

    /** Drops each tree that a path lies in. */
    void uncover(String path) {
        roots.removeIf(root -> (path + "/").startsWith(root + "/"));
    }

    void clear() {
        roots.clear();
    }
}
