package dev.rille.runtime.physics.internal;

import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.error.internal.Owner;
import dev.rille.runtime.physics.BodyShape;
import dev.rille.runtime.physics.FixtureHit;
import dev.rille.runtime.physics.RayHit;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.joml.Intersectionf;
import org.joml.Vector2f;
import org.joml.Vector2fc;
import org.jspecify.annotations.Nullable;

/** Rays and rectangles. Terrains answer for themselves, because the solver has only some of their edges. */
final class WorldQueries {
    private final Owner owner;
    private final Simulation simulation;
    private final Units units;
    private final Predicate<Part> isLive;
    private @Nullable FixtureHit nearest;
    private float nearestFraction;

    WorldQueries(Owner owner, Simulation simulation, Predicate<Part> isLive) {
        this.owner = owner;
        this.simulation = simulation;
        this.isLive = isLive;
        units = simulation.units;
    }

    private boolean matches(Part part, int mask) {
        return part.edge == null && (part.settings.layers & mask) != 0 && isLive.test(part);
    }

    @Nullable
    FixtureHit raycast(float x1, float y1, float x2, float y2, int mask) {
        owner.check();
        Vector2f from = new Vector2f(units.coordinate("x1", x1), units.coordinate("y1", y1));
        Vector2f to = new Vector2f(units.coordinate("x2", x2), units.coordinate("y2", y2));
        if (!simulation.exists() || from.distanceSquared(to) <= 1e-12f) {
            return null;
        }
        nearest = null;
        nearestFraction = 1;
        simulation
                .world()
                .castRay((shape, point, normal, fraction) -> hit(shape.part, mask, point, normal, fraction), from, to);
        for (int i = 0; i < simulation.terrains.all.size(); i++) {
            Terrain terrain = simulation.terrains.all.get(i);
            if (!terrain.body.settings.sensor && matches(terrain.body.own, mask)) {
                Vector2f normal = new Vector2f();
                double fraction = terrain.geometry.castRay(x1, y1, x2, y2, nearestFraction, normal);
                if (fraction <= nearestFraction) {
                    nearestFraction = (float) fraction;
                    float x = (float) (x1 + fraction * (x2 - x1));
                    float y = (float) (y1 + fraction * (y2 - y1));
                    nearest = new FixtureHit(new RayHit(terrain.body.handle, x, y, normal.x, normal.y), 0);
                }
            }
        }
        return nearest;
    }

    private float hit(Part part, int mask, Vector2fc point, Vector2fc normal, float fraction) {
        if (part.settings.sensor || !matches(part, mask)) {
            return -1;
        }
        float scale = units.pixelsPerMetre;
        RayHit hit = new RayHit(part.body.handle, point.x() * scale, point.y() * scale, normal.x(), normal.y());
        nearest = new FixtureHit(hit, part.fixture);
        nearestFraction = fraction;
        return fraction;
    }

    long[] bodiesIn(float x, float y, float width, float height, int mask) {
        owner.check();
        Vector2f corner = units.point(x, y);
        float right = x + Check.range("width", width, 0, 2 * Units.MAX_COORDINATE);
        float bottom = y + Check.range("height", height, 0, 2 * Units.MAX_COORDINATE);
        Set<Part> near = new LinkedHashSet<>();
        if (simulation.exists()) {
            Predicate<Collider> collect = collider -> {
                near.add(collider.part);
                return true;
            };
            float scale = units.pixelsPerMetre;
            simulation.world().query(collect, corner.x, corner.y, right / scale, bottom / scale);
        }
        Stream<RigidBody> bodies = near.stream()
                .filter(part -> matches(part, mask)
                        && (contains(part, corner) || (width + height > 0 && reachesInto(part, x, y, right, bottom))))
                .map(part -> part.body);
        Stream<RigidBody> terrains = simulation.terrains.all.stream()
                .filter(terrain -> matches(terrain.body.own, mask) && terrain.geometry.overlaps(x, y, right, bottom))
                .map(terrain -> terrain.body);
        return Stream.concat(bodies, terrains)
                .mapToLong(body -> body.handle)
                .distinct()
                .sorted()
                .toArray();
    }

    private static boolean contains(Part part, Vector2fc point) {
        for (Collider collider : part.colliders) {
            if (collider.shape.contains(point)) {
                return true;
            }
        }
        return false;
    }

    private boolean reachesInto(Part part, float left, float top, float right, float bottom) {
        Outline outline = part.outline;
        if (outline.shape != BodyShape.CIRCLE) {
            return PointLists.edgeTouches(part.vertices(), outline.closed, left, top, right, bottom);
        }
        Vector2f centre = part.centre(new Vector2f()).mul(units.pixelsPerMetre);
        return Intersectionf.testAarCircle(
                left, top, right, bottom, centre.x, centre.y, outline.radius * outline.radius);
    }
}
