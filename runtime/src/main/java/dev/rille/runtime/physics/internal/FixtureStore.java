package dev.rille.runtime.physics.internal;

import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.internal.HandlePool;
import dev.rille.runtime.handle.internal.HandleRegistry;
import dev.rille.runtime.physics.BodyShape;
import dev.rille.runtime.physics.FixtureHit;
import dev.rille.runtime.physics.Fixtures;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Vector2f;

final class FixtureStore implements Fixtures {
    private static final int MOST_ON_A_BODY = 1000;
    /** Farther out, a float could not tell the corners of a small shape apart. */
    private static final float FARTHEST = 100_000;

    final HandlePool<Fixture> pool;
    private final HandlePool<RigidBody> bodies;
    private final Terrains terrains;
    private final WorldQueries queries;
    private final BodyPainter painter;

    FixtureStore(
            HandleRegistry handles,
            HandlePool<RigidBody> bodies,
            Terrains terrains,
            WorldQueries queries,
            BodyPainter painter) {
        pool = handles.newPool(HandleKind.FIXTURE);
        this.bodies = bodies;
        this.terrains = terrains;
        this.queries = queries;
        this.painter = painter;
    }

    private long add(long handle, Outline outline, float density) {
        RigidBody body = bodies.get(handle);
        if (body.parts.size() > MOST_ON_A_BODY) {
            throw new ArgumentException("body", "it has 1,000 fixtures, which is the limit");
        }
        Part part = new Part(body, outline, density == 0 ? 0 : Units.density(density));
        part.fixture = pool.add(new Fixture(part, pool));
        return part.fixture;
    }

    private static Outline placed(Outline outline, float x, float y, float degrees) {
        return outline.placedAt(
                Check.range("x", x, -FARTHEST, FARTHEST),
                Check.range("y", y, -FARTHEST, FARTHEST),
                Units.radians("rotation", degrees));
    }

    @Override
    public long createCircle(long body, float x, float y, float radius, float density) {
        return add(body, placed(Outline.circle(radius), x, y, 0), density);
    }

    @Override
    public long createRectangle(long body, float x, float y, float width, float height, float density, float degrees) {
        return add(body, placed(Outline.box(width, height), x, y, degrees), density);
    }

    @Override
    public long createCapsule(long body, float x, float y, float width, float height, float density, float degrees) {
        return add(body, placed(Outline.capsule(width, height), x, y, degrees), density);
    }

    @Override
    public long createPolygon(long body, float[] points, float density) {
        float[] corners = PointLists.polygon(points);
        for (float coordinate : corners) {
            Check.range("points", coordinate, -FARTHEST, FARTHEST);
        }
        Vector2f centre = PointLists.centroid(corners);
        return add(
                body, Outline.polygon(PointLists.relativeTo(corners, centre)).placedAt(centre.x, centre.y, 0), density);
    }

    @Override
    public void destroy(long fixture) {
        pool.get(fixture).detach();
        pool.destroy(fixture);
    }

    @Override
    public long[] of(long body) {
        return bodies.get(body).fixtures.stream()
                .filter(Fixture::isLive)
                .mapToLong(fixture -> fixture.part.fixture)
                .toArray();
    }

    private Part part(long fixture) {
        return pool.get(fixture).part;
    }

    @Override
    public long body(long fixture) {
        return part(fixture).body.handle;
    }

    @Override
    public BodyShape shape(long fixture) {
        return part(fixture).outline.shape;
    }

    @Override
    public float[] vertices(long fixture) {
        return part(fixture).vertices();
    }

    @Override
    public long[] contacts(long fixture) {
        Part part = part(fixture);
        return Stream.concat(
                        part.touches.entrySet().stream()
                                .filter(touch -> touch.getValue().announced)
                                .map(touch -> touch.getKey().body),
                        terrains.touchedBy(part))
                .mapToLong(body -> body.handle)
                .filter(body -> bodies.find(body) != null)
                .distinct()
                .toArray();
    }

    @Override
    public void setSensor(long fixture, boolean sensor) {
        pool.get(fixture).override(part(fixture).overrides.withSensor(sensor));
    }

    @Override
    public boolean isSensor(long fixture) {
        return part(fixture).overrides.sensor();
    }

    @Override
    public void setRestitution(long fixture, float restitution) {
        pool.get(fixture).override(part(fixture).overrides.withRestitution(Units.restitution(restitution)));
    }

    @Override
    public float restitution(long fixture) {
        return part(fixture).settings.restitution;
    }

    @Override
    public void setFriction(long fixture, float atRest, float sliding) {
        var friction = new Overrides.Friction(Units.friction("static", atRest), Units.friction("dynamic", sliding));
        pool.get(fixture).override(part(fixture).overrides.with(friction));
    }

    @Override
    public float restFriction(long fixture) {
        return part(fixture).settings.restFriction;
    }

    @Override
    public float slidingFriction(long fixture) {
        return part(fixture).settings.slidingFriction;
    }

    @Override
    public void setLayers(long fixture, int layers, int mask) {
        var own = new Overrides.Layers(Units.layers("layers", layers), Units.layers("mask", mask));
        pool.get(fixture).override(part(fixture).overrides.with(own));
    }

    @Override
    public int layers(long fixture) {
        return part(fixture).settings.layers;
    }

    @Override
    public int mask(long fixture) {
        return part(fixture).settings.mask;
    }

    @Override
    public Optional<FixtureHit> raycast(float x1, float y1, float x2, float y2, int mask) {
        return Optional.ofNullable(queries.raycast(x1, y1, x2, y2, mask));
    }

    @Override
    public void draw(long fixture, long color) {
        painter.fill(part(fixture), color);
    }
}
