package dev.rille.runtime.draw2d.internal;

import dev.rille.runtime.handle.internal.Resource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A mesh. A change after a draw goes to a copy, because the draw is carried out only at the end of the frame. */
final class Mesh2d implements Resource {
    /** The first {@code current + 1} may be drawn in this frame. The rest are kept for use again. */
    private final List<MeshVersion> versions = new ArrayList<>(List.of(new MeshVersion()));

    private int current;
    private long lastDrawnFrame = -1;
    private boolean currentIsDrawn;

    MeshVersion current() {
        return versions.get(current);
    }

    MeshVersion version(int index) {
        return versions.get(index);
    }

    /** Returns the index of the version that a draw in this frame shows. */
    int drawIn(long frame) {
        enter(frame);
        currentIsDrawn = true;
        return current;
    }

    boolean isCopiedByChangeIn(long frame) {
        enter(frame);
        return currentIsDrawn;
    }

    MeshVersion changeIn(long frame) {
        if (isCopiedByChangeIn(frame)) {
            if (++current == versions.size()) {
                versions.add(new MeshVersion());
            }
            current().set(versions.get(current - 1));
            currentIsDrawn = false;
        }
        current().changed();
        return current();
    }

    private void enter(long frame) {
        if (frame != lastDrawnFrame) {
            lastDrawnFrame = frame;
            currentIsDrawn = false;
            Collections.swap(versions, 0, current);
            while (versions.size() > current + 1) {
                versions.remove(versions.size() - 1).setTexture(null);
            }
            current = 0;
        }
    }

    @Override
    public void release() {
        versions.forEach(version -> version.setTexture(null));
    }
}
