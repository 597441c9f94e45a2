package dev.rille.runtime.physics.internal;

import dev.rille.runtime.handle.internal.HandlePool;
import dev.rille.runtime.physics.BodyType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.joml.Vector2fc;

/** Keeps the edges of all terrains built around each dynamic body. Lengths are in metres. */
final class Terrains {
    /** How far a body may move before the edges around it are looked at again. */
    static final float SLACK = 0.5f;

    /** Box2D moves a body at most 2 m in a step. */
    private static final float AHEAD = 2.25f + SLACK;

    // In the weights of patches.
    private static final int FIRST_CLEARING = 20_000;
    private static final int MOST_BUILT = 400_000;

    final List<Terrain> all = new ArrayList<>();
    private final Consumer<RigidBody> surround = this::surround;
    private final Consumer<RigidBody> senseInside = this::senseInside;
    private final Consumer<RigidBody> free = this::free;
    private final BuriedBodies buried = new BuriedBodies();
    private long layout;
    private int built;
    private int nextClearing = FIRST_CLEARING;
    private boolean leftOut;

    /** For when patches may be missing around any body. */
    void layoutChanged() {
        layout++;
    }

    void count(BuiltPatch patch, int change) {
        built += change * patch.weight;
        leftOut |= !patch.patch.isComplete();
    }

    boolean hasRoom() {
        leftOut |= built >= MOST_BUILT;
        return built < MOST_BUILT;
    }

    boolean hasLeftOutEdges() {
        return leftOut;
    }

    void remove(Terrain terrain) {
        all.remove(terrain);
        if (all.isEmpty()) {
            nextClearing = FIRST_CLEARING;
        }
    }

    void beforeStep(HandlePool<RigidBody> bodies) {
        leftOut = false;
        if (all.isEmpty()) {
            return;
        }
        all.forEach(Terrain::beforeStep);
        boolean clears = built >= nextClearing;
        if (clears) {
            all.forEach(Terrain::forgetNeeds);
            layoutChanged();
        }
        bodies.forEach(surround);
        bodies.forEach(free);
        if (clears) {
            all.forEach(Terrain::dropUnneeded);
            nextClearing = Math.min(MOST_BUILT, FIRST_CLEARING + 2 * built);
            // What had no room may have some now.
            layoutChanged();
        }
    }

    private void surround(RigidBody body) {
        if (body.settings.type != BodyType.DYNAMIC) {
            return;
        }
        Vector2fc position = body.body.position();
        if (body.surroundedFor == layout
                && position.distanceSquared(body.surroundedX, body.surroundedY) < SLACK * SLACK) {
            return;
        }
        body.surroundedFor = layout;
        body.surroundedX = position.x();
        body.surroundedY = position.y();
        float farthest = 0;
        for (int i = 0; i < body.parts.size(); i++) {
            farthest = Math.max(farthest, body.parts.get(i).outline.farthest());
        }
        float scale = body.units.pixelsPerMetre;
        // It turns about its centre of mass, and not about its position.
        float reach = farthest + 2 * (Math.abs(body.weight.x()) + Math.abs(body.weight.y())) + AHEAD * scale;
        for (int i = 0; i < all.size(); i++) {
            all.get(i).buildAround(body.surroundedX * scale, body.surroundedY * scale, reach);
        }
    }

    private void free(RigidBody body) {
        if (body.settings.type != BodyType.DYNAMIC || !body.body.isAwake()) {
            return;
        }
        for (int i = 0; i < body.parts.size(); i++) {
            for (int j = 0; j < all.size(); j++) {
                buried.free(body.parts.get(i), all.get(j));
            }
        }
        if (body.displacedBefore == body.contacts.step) {
            surround(body);
        }
    }

    void afterStep(HandlePool<RigidBody> bodies) {
        if (!all.isEmpty()) {
            bodies.forEach(senseInside);
            all.forEach(Terrain::afterStep);
        }
    }

    private void senseInside(RigidBody body) {
        for (int i = 0; i < body.parts.size() && body.settings.type == BodyType.DYNAMIC; i++) {
            for (int j = 0; j < all.size(); j++) {
                all.get(j).senseInside(body.parts.get(i));
            }
        }
    }

    Stream<RigidBody> touchedBy(Part part) {
        return all.stream().filter(terrain -> terrain.touches.has(part)).map(terrain -> terrain.body);
    }
}
