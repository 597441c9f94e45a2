package dev.rille.runtime.physics.internal;

import dev.rille.runtime.physics.BodyType;
import dev.rille.runtime.physics.internal.terrain.Area;
import dev.rille.runtime.physics.internal.terrain.EdgeVisitor;
import dev.rille.runtime.physics.internal.terrain.Patch;
import dev.rille.runtime.physics.internal.terrain.PatchGrid;
import dev.rille.runtime.physics.internal.terrain.TerrainGeometry;
import dev.rille.runtime.physics.internal.terrain.TerrainSource;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.joml.Vector2d;
import org.joml.Vector2f;
import org.joml.Vector2fc;
import org.jspecify.annotations.Nullable;

/** A static body of any size, such as a tile map's. The solver has only its edges near bodies that can move. */
public final class Terrain {
    /** A larger terrain is drawn only where it is built. */
    private static final int MOST_DRAWN_PATCHES = 256;

    final RigidBody body;
    final TerrainGeometry geometry;
    final TerrainTouches touches = new TerrainTouches();
    private final Terrains terrains;
    private final Runnable onRelease;
    private final List<BuiltPatch> built = new ArrayList<>();
    private final IntConsumer need = this::need;
    private final Consumer<Part> announceEnd = this::announceEnd;
    private final Predicate<Collider> wake = Terrain::wake;
    private final Vector2f centre = new Vector2f();
    private @Nullable BuiltPatch[] byIndex = {};
    /** What {@link #byIndex} is for. */
    private @Nullable PatchGrid builtGrid;

    private boolean hasStalePatches;
    private boolean wasReset = true;

    Terrain(RigidBody body, Terrains terrains, Supplier<TerrainSource> sources, Runnable onRelease) {
        this.body = body;
        this.terrains = terrains;
        this.onRelease = onRelease;
        geometry = new TerrainGeometry(sources);
        body.terrain = this;
        terrains.all.add(this);
        followBody();
    }

    public long handle() {
        return body.handle;
    }

    /** For when anything about its source may have changed. */
    public void reset() {
        geometry.reset();
        wasReset = true;
    }

    /** For when pieces have come or gone in an area. */
    public void change(Area area) {
        PatchGrid grid = geometry.grid();
        if (!grid.holds(area)) {
            reset();
            return;
        }
        grid.forget(area, index -> {
            BuiltPatch patch = wasReset ? null : byIndex[index];
            if (patch != null) {
                patch.stale = true;
                hasStalePatches = true;
            }
        });
    }

    void followBody() {
        Vector2fc position = body.body.position();
        float scale = body.units.pixelsPerMetre;
        geometry.place(position.x() * scale, position.y() * scale, body.body.angle());
        dropAll();
    }

    private void dropAll() {
        built.forEach(this::drop);
        built.clear();
        terrains.layoutChanged();
    }

    private void drop(BuiltPatch patch) {
        byIndex[patch.index] = null;
        terrains.count(patch, -1);
        patch.destroy();
    }

    /** Brings what is built up to date with the source. */
    void beforeStep() {
        if (wasReset) {
            wasReset = false;
            adopt(geometry.grid());
        }
        for (int i = 0; i < built.size() && hasStalePatches; i++) {
            if (built.get(i).stale) {
                built.set(i, renewed(built.get(i)));
            }
        }
        hasStalePatches = false;
    }

    /** Keeps what it can, so that a reload wakes only the bodies near what has changed. */
    private void adopt(PatchGrid grid) {
        if (builtGrid != null && builtGrid.matches(grid)) {
            built.forEach(patch -> patch.stale = true);
            hasStalePatches = true;
        } else {
            dropAll();
            byIndex = new BuiltPatch[grid.count()];
        }
        builtGrid = grid;
    }

    private BuiltPatch renewed(BuiltPatch old) {
        Patch fresh = geometry.grid().patch(old.index);
        if (fresh.edges().equals(old.patch.edges())) {
            old.patch = fresh;
            old.stale = false;
            return old;
        }
        drop(old);
        return build(old.index);
    }

    /** Takes pixels in the world. */
    void buildAround(double x, double y, double reach) {
        if (body.body.isActive()) {
            geometry.forEachIndexNear(x, y, reach, need);
        }
    }

    private void need(int index) {
        BuiltPatch patch = byIndex[index];
        if (patch != null) {
            patch.needed = true;
        } else if (terrains.hasRoom()) {
            built.add(build(index));
        }
    }

    private BuiltPatch build(int index) {
        BuiltPatch patch = new BuiltPatch(index, geometry.grid().patch(index), body);
        patch.needed = true;
        byIndex[index] = patch;
        terrains.count(patch, 1);
        if (!patch.parts.isEmpty()) {
            Area area = geometry.toWorld(geometry.grid().square(index));
            double scale = body.units.pixelsPerMetre;
            body.world.query(
                    wake,
                    (float) (area.left() / scale),
                    (float) (area.top() / scale),
                    (float) (area.right() / scale),
                    (float) (area.bottom() / scale));
        }
        return patch;
    }

    private static boolean wake(Collider collider) {
        if (collider.body.settings.type == BodyType.DYNAMIC) {
            collider.body.body.setAwake(true);
        }
        return true;
    }

    void forgetNeeds() {
        built.forEach(patch -> patch.needed = false);
    }

    void dropUnneeded() {
        built.stream().filter(patch -> !patch.needed).forEach(this::drop);
        built.removeIf(patch -> !patch.needed);
    }

    void forEachPart(Consumer<Part> action) {
        for (int i = 0; i < built.size(); i++) {
            built.get(i).parts.forEach(action);
        }
    }

    /** Takes pixels in the world, and knows only of what is built. */
    boolean covers(float x, float y) {
        Vector2d own = geometry.toOwn(x, y);
        int index = geometry.grid().indexAt(own.x, own.y);
        BuiltPatch patch = index < 0 ? null : byIndex[index];
        return patch != null && patch.patch.covers(own.x, own.y);
    }

    /** A sensor's touch goes on in the terrain's inside, where there is no edge. */
    void senseInside(Part part) {
        if ((part.settings.sensor || body.settings.sensor) && part.settings.meets(body.settings)) {
            part.centre(centre).mul(body.units.pixelsPerMetre);
            if (covers(centre.x, centre.y)) {
                if (!touches.has(part)) {
                    body.contacts.announceSensor(body.own, part);
                }
                touches.keepInside(part);
            }
        }
    }

    void afterStep() {
        touches.afterStep(announceEnd);
    }

    private void announceEnd(Part other) {
        body.contacts.events.end(body.own, other);
    }

    void forEachShownEdge(EdgeVisitor visitor) {
        PatchGrid grid = geometry.grid();
        if (grid.count() <= MOST_DRAWN_PATCHES) {
            for (int i = 0; i < grid.count(); i++) {
                geometry.forEachEdge(grid.patch(i).edges(), visitor);
            }
        } else {
            for (int i = 0; i < built.size(); i++) {
                geometry.forEachEdge(built.get(i).patch.edges(), visitor);
            }
        }
    }

    void release() {
        dropAll();
        terrains.remove(this);
        onRelease.run();
    }
}
