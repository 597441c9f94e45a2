package dev.rille.runtime.physics.internal;

import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.geometry.internal.Polygons;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.internal.HandlePool;
import dev.rille.runtime.handle.internal.HandleRegistry;
import dev.rille.runtime.physics.Bodies;
import dev.rille.runtime.physics.BodyShape;
import dev.rille.runtime.physics.BodyType;
import dev.rille.runtime.physics.Physics;
import dev.rille.runtime.physics.internal.solver.SolverBody;
import dev.rille.runtime.physics.internal.solver.SolverWorld;
import dev.rille.runtime.shape.Shapes;
import dev.rille.runtime.sprite.Sprites2d;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.joml.Vector2f;
import org.joml.Vector2fc;

final class BodyStore implements Bodies {
    private static final double LEAST_AREA = 0.05;
    /** In metres or radians. Box2D caps speed far below what this gives, and more could overflow its floats. */
    private static final float MOST_ACCELERATION = 1e7f;

    final HandlePool<RigidBody> pool;
    final AttachedSprites attachedSprites;
    private final Simulation simulation;
    private final Units units;
    private final Shapes shapes;
    private final float[] corners = new float[2 * Outline.MAX_POLYGON_CORNERS];

    BodyStore(HandleRegistry handles, Simulation simulation, Shapes shapes, Sprites2d sprites) {
        pool = handles.newPool(HandleKind.BODY);
        this.simulation = simulation;
        this.shapes = shapes;
        units = simulation.units;
        attachedSprites = new AttachedSprites(pool, handles, sprites, units);
    }

    private long add(Vector2f position, Outline outline, double density) {
        pool.checkThread();
        SolverWorld<Collider> world = simulation.world();
        RigidBody body = new RigidBody(
                world,
                world.newBody(position, simulation.allowsSleep),
                outline,
                outline.area * density,
                units,
                simulation.contacts);
        body.handle = pool.add(body);
        return body.handle;
    }

    @Override
    public long createCircle(float x, float y, float radius, float density) {
        return add(units.point(x, y), Outline.circle(Units.size("radius", radius)), Units.density(density));
    }

    @Override
    public long createRectangle(float x, float y, float width, float height, float density) {
        return add(
                units.point(x, y),
                Outline.box(Units.size("width", width), Units.size("height", height)),
                Units.density(density));
    }

    @Override
    public long createRegular(float x, float y, float radius, int sides, float density) {
        Check.range("sides", sides, 3, Outline.MAX_SIDES);
        return add(
                units.point(x, y),
                Outline.polygon(Outline.corners(Units.size("radius", radius), sides)),
                Units.density(density));
    }

    @Override
    public long createPolygon(float[] points, float density) {
        float[] corners = Outline.distinctPoints(points, true, Outline.MAX_POLYGON_CORNERS, 0);
        if (Outline.crossesItself(corners)) {
            throw new ArgumentException("points", "the polygon crosses itself");
        }
        if (!hasArea(corners)) {
            throw new ArgumentException("points", "the polygon has no area");
        }
        return addPolygon(corners, Units.density(density));
    }

    /** It must keep its area when moved to its centre, too. */
    private static boolean hasArea(float[] corners) {
        return Math.abs(Polygons.signedArea(corners)) >= LEAST_AREA
                && Math.abs(Polygons.signedArea(Outline.relativeTo(corners, Outline.centroid(corners)))) >= LEAST_AREA;
    }

    private long addPolygon(float[] corners, double density) {
        Vector2f centre = Outline.centroid(corners);
        return add(
                new Vector2f(centre).mul(1 / units.pixelsPerMetre),
                Outline.polygon(Outline.relativeTo(corners, centre)),
                density);
    }

    @Override
    public long createChain(float[] points, boolean closed) {
        // Box2D wants 5 mm between points, and far from the first a float is coarser than that.
        float[] kept =
                Outline.distinctPoints(points, closed, Outline.MAX_CHAIN_POINTS, 0.5f + units.pixelsPerMetre / 100);
        long chain = add(
                units.point(kept[0], kept[1]),
                Outline.chain(Outline.relativeTo(kept, new Vector2f(kept[0], kept[1])), closed),
                0);
        setType(chain, BodyType.STATIC);
        return chain;
    }

    @Override
    public void destroy(long body) {
        List.copyOf(pool.get(body).joints).forEach(Joint::end);
        pool.destroy(body);
    }

    @Override
    public int count() {
        return pool.count();
    }

    @Override
    public long[] all() {
        LongStream.Builder handles = LongStream.builder();
        pool.forEach(body -> handles.add(body.handle));
        return handles.build().toArray();
    }

    private SolverBody<Collider> body(long handle) {
        return pool.get(handle).body;
    }

    private SolverBody<Collider> pushed(long handle) {
        RigidBody body = pool.get(handle);
        simulation.contacts.fastBodies.add(body);
        return body.body;
    }

    private void change(long body, Consumer<BodySettings> edit) {
        BodySettings settings = pool.get(body).settings.copy();
        edit.accept(settings);
        pool.get(body).setSettings(settings);
    }

    @Override
    public BodyType type(long body) {
        return pool.get(body).settings.type;
    }

    @Override
    public void setType(long body, BodyType type) {
        if (type == BodyType.DYNAMIC && shape(body) == BodyShape.CHAIN) {
            throw new ArgumentException("type", "a chain has no mass, so it cannot be dynamic");
        }
        // Box2D aborts on a mouse joint whose body has no mass.
        pool.get(body).breakJoints(joint -> type != BodyType.DYNAMIC && joint.kind == Joint.Kind.MOUSE);

        change(body, settings -> settings.type = type);
    }

    @Override
    public Vector2f position(long body, Vector2f out) {
        return units.toPixels(body(body).position(), out);
    }

    @Override
    public void setPosition(long body, float x, float y) {
        pool.get(body)
                .place(
                        units.coordinate("x", x),
                        units.coordinate("y", y),
                        body(body).angle());
    }

    @Override
    public Vector2f velocity(long body, Vector2f out) {
        return units.toPixels(body(body).velocity(), out);
    }

    @Override
    public void setVelocity(long body, float x, float y) {
        pushed(body).setVelocity(units.coordinate("x", x), units.coordinate("y", y));
    }

    @Override
    public float rotation(long body) {
        return (float) Math.toDegrees(body(body).angle());
    }

    @Override
    public void setRotation(long body, float degrees) {
        Vector2fc position = body(body).position();
        pool.get(body).place(position.x(), position.y(), Units.radians("degrees", degrees));
    }

    @Override
    public float spin(long body) {
        return (float) Math.toDegrees(body(body).spin());
    }

    @Override
    public void setSpin(long body, float degrees) {
        body(body).setSpin(Units.radians("degrees", degrees));
    }

    private static float capped(double effort, float inertia) {
        return (float)
                Math.max(-MOST_ACCELERATION * (double) inertia, Math.min(MOST_ACCELERATION * (double) inertia, effort));
    }

    private float push(String name, float amount, long body) {
        return capped(Units.effort(name, amount) / units.pixelsPerMetre, mass(body));
    }

    @Override
    public void addForce(long body, float x, float y) {
        pushed(body).addForce(push("x", x, body), push("y", y, body));
    }

    @Override
    public void addTorque(long body, float torque) {
        body(body)
                .addTorque(capped(
                        Units.effort("torque", torque) / units.pixelsPerMetre / units.pixelsPerMetre,
                        pool.get(body).inertia));
    }

    @Override
    public void addImpulse(long handle, float x, float y, float atX, float atY) {
        Vector2f impulse = new Vector2f(push("x", x, handle), push("y", y, handle));
        Vector2fc centre = body(handle).position();
        double turning = (double) (atX / units.pixelsPerMetre - centre.x()) * impulse.y
                - (double) (atY / units.pixelsPerMetre - centre.y()) * impulse.x;
        Units.effort("at_x", atX);
        Units.effort("at_y", atY);
        pushed(handle).addImpulse(impulse.x, impulse.y, capped(turning, pool.get(handle).inertia));
    }

    @Override
    public void setRestitution(long body, float restitution) {
        change(body, settings -> settings.restitution = Check.level("restitution", restitution, 0, 1));
    }

    @Override
    public void setFriction(long body, float atRest, float sliding) {
        change(body, settings -> {
            settings.restFriction = Check.level("static", atRest, 0, 1000);
            settings.slidingFriction = Check.level("dynamic", sliding, 0, 1000);
        });
    }

    @Override
    public void setDamping(long body, float linear, float angular) {
        change(body, settings -> {
            settings.linearDamping = Check.level("linear", linear, 0, 1000);
            settings.angularDamping = Check.level("angular", angular, 0, 1000);
        });
    }

    @Override
    public void setGravityScale(long body, float scale) {
        change(body, settings -> settings.gravityScale = Check.range("scale", scale, -1000, 1000));
    }

    @Override
    public void setFixedRotation(long body, boolean fixed) {
        change(body, settings -> settings.fixedRotation = fixed);
    }

    @Override
    public void setSensor(long body, boolean sensor) {
        change(body, settings -> settings.sensor = sensor);
    }

    @Override
    public void setOneWay(long body, boolean oneWay) {
        change(body, settings -> settings.oneWay = oneWay);
    }

    @Override
    public void setBullet(long body, boolean bullet) {
        change(body, settings -> settings.bullet = bullet);
    }

    @Override
    public void setLayers(long body, int layers, int mask) {
        change(body, settings -> {
            settings.layers = (int) Check.range("layers", layers, 0, Physics.ALL_LAYERS);
            settings.mask = (int) Check.range("mask", mask, 0, Physics.ALL_LAYERS);
        });
    }

    @Override
    public float mass(long body) {
        return pool.get(body).mass;
    }

    @Override
    public boolean isGrounded(long body) {
        return simulation.contacts.groundCheck.isGrounded(pool.get(body), simulation.gravity);
    }

    @Override
    public boolean isAwake(long body) {
        return body(body).isAwake();
    }

    @Override
    public BodyShape shape(long body) {
        return pool.get(body).outline.shape;
    }

    @Override
    public float[] vertices(long body) {
        return pool.get(body).vertices();
    }

    @Override
    public long[] shatter(long handle, float x, float y, float speed) {
        RigidBody whole = pool.get(handle);
        Vector2f blast = units.point(x, y);
        float away = Check.range("force", speed, 0, Units.MAX_COORDINATE) / units.pixelsPerMetre;
        if (whole.outline.shape == BodyShape.CHAIN) {
            throw new ArgumentException("body", "a chain cannot be shattered");
        }
        List<float[]> shards =
                ShatterPattern.of(whole.vertices(), new Vector2f(x, y), position(handle, new Vector2f())).stream()
                        .filter(BodyStore::hasArea)
                        .toList();
        if (shards.isEmpty()) {
            return new long[] {handle};
        }
        double density = whole.mass
                / shards.stream()
                        .mapToDouble(shard -> Math.abs(Polygons.signedArea(shard)))
                        .sum();
        BodySettings settings = whole.settings.copy();
        settings.type = BodyType.DYNAMIC;
        long[] pieces =
                shards.stream().mapToLong(shard -> addPolygon(shard, density)).toArray();
        for (long piece : pieces) {
            pool.get(piece).setSettings(settings);
            Vector2fc centre = body(piece).position();
            Vector2f velocity = Vectors.normalize(centre.sub(blast, new Vector2f()))
                    .mul(away)
                    .add(whole.body.velocityAt(centre, new Vector2f()));
            body(piece).setVelocity(velocity.x, velocity.y);
            body(piece).setSpin(whole.body.spin());
        }
        destroy(handle);
        return pieces;
    }

    @Override
    public void attachSprite(long body, long sprite, float scale) {
        attachedSprites.attach(body, sprite, scale);
    }

    @Override
    public void draw(long handle, long color) {
        RigidBody body = pool.get(handle);
        Vector2fc centre = body.body.position();
        switch (body.outline.shape) {
            case CIRCLE ->
                shapes.drawCircle(
                        centre.x() * units.pixelsPerMetre,
                        centre.y() * units.pixelsPerMetre,
                        body.outline.radius,
                        color);
            case POLYGON -> shapes.drawPolygon(body.vertices(corners), body.outline.points.length / 2, color);
            case CHAIN ->
                shapes.drawPolyline(body.vertices(), body.outline.points.length / 2, 2, body.outline.closed, color);
        }
    }
}
