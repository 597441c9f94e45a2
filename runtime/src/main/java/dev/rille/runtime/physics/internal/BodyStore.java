package dev.rille.runtime.physics.internal;

import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.internal.HandleRegistry;
import dev.rille.runtime.physics.BodyShape;
import dev.rille.runtime.physics.BodyType;
import dev.rille.runtime.physics.internal.solver.SolverBody;
import dev.rille.runtime.sprite.Sprites2d;
import java.util.List;
import java.util.stream.LongStream;
import org.joml.Vector2f;
import org.joml.Vector2fc;
import org.joml.Vector3f;

final class BodyStore extends BodySettingStore {
    /** In metres or radians. Box2D caps speed far below what this gives, and more could overflow its floats. */
    private static final float MOST_ACCELERATION = 1e7f;

    final AttachedSprites attachedSprites;
    private final Simulation simulation;
    private final Units units;
    private final BodyPainter painter;
    private final GroundCheck groundCheck;
    private final Vector2f centre = new Vector2f();

    BodyStore(
            HandleRegistry handles,
            Simulation simulation,
            BodyPainter painter,
            GroundCheck groundCheck,
            Sprites2d sprites) {
        super(handles.newPool(HandleKind.BODY));
        this.simulation = simulation;
        this.painter = painter;
        this.groundCheck = groundCheck;
        units = simulation.units;
        attachedSprites = new AttachedSprites(pool, handles, sprites, units);
    }

    long add(Vector2f position, Outline outline, double density) {
        pool.checkThread();
        RigidBody body = new RigidBody(simulation, position, outline, density);
        body.handle = pool.add(body);
        return body.handle;
    }

    @Override
    public long createCircle(float x, float y, float radius, float density) {
        return add(units.point(x, y), Outline.circle(radius), Units.density(density));
    }

    @Override
    public long createRectangle(float x, float y, float width, float height, float density) {
        return add(units.point(x, y), Outline.box(width, height), Units.density(density));
    }

    @Override
    public long createCapsule(float x, float y, float width, float height, float density) {
        return add(units.point(x, y), Outline.capsule(width, height), Units.density(density));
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
        return addPolygon(PointLists.polygon(points), Units.density(density));
    }

    private long addPolygon(float[] corners, double density) {
        Vector2f middle = PointLists.centroid(corners);
        return add(
                new Vector2f(middle).mul(1 / units.pixelsPerMetre),
                Outline.polygon(PointLists.relativeTo(corners, middle)),
                density);
    }

    @Override
    public long createChain(float[] points, boolean closed) {
        // Box2D wants 5 mm between points, and far from the first a float is coarser than that.
        float[] kept = PointLists.distinctPoints(
                points, closed, PointLists.MAX_CHAIN_POINTS, 0.5f + units.pixelsPerMetre / 100);
        long chain = add(
                units.point(kept[0], kept[1]),
                Outline.chain(PointLists.relativeTo(kept, new Vector2f(kept[0], kept[1])), closed),
                0);
        setType(chain, BodyType.STATIC);
        return chain;
    }

    @Override
    public void destroy(long body) {
        List.copyOf(pool.get(body).joints).forEach(Joint::end);
        List.copyOf(pool.get(body).fixtures).forEach(Fixture::end);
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
        pool.get(body).forces().add(x, y, 0);
    }

    @Override
    public Vector2f force(long body, Vector2f out) {
        Vector3f forces = pool.get(body).forces();
        return out.set(forces.x, forces.y);
    }

    @Override
    public void addTorque(long body, float torque) {
        body(body)
                .addTorque(capped(
                        Units.effort("torque", torque) / units.pixelsPerMetre / units.pixelsPerMetre,
                        pool.get(body).weight.inertia()));
        pool.get(body).forces().z += torque;
    }

    @Override
    public float torque(long body) {
        return pool.get(body).forces().z;
    }

    @Override
    public void addImpulse(long handle, float x, float y, float atX, float atY) {
        Vector2f impulse = new Vector2f(push("x", x, handle), push("y", y, handle));
        locateCentre(handle);
        double turning = (double) (atX / units.pixelsPerMetre - centre.x) * impulse.y
                - (double) (atY / units.pixelsPerMetre - centre.y) * impulse.x;
        Units.effort("at_x", atX);
        Units.effort("at_y", atY);
        pushed(handle)
                .addImpulse(
                        impulse.x,
                        impulse.y,
                        capped(turning, pool.get(handle).weight.inertia()));
    }

    @Override
    public float mass(long body) {
        return pool.get(body).weight.mass();
    }

    @Override
    public float density(long body) {
        return (float) pool.get(body).own.density;
    }

    @Override
    public float inertia(long body) {
        return pool.get(body).weight.inertia() * units.pixelsPerMetre * units.pixelsPerMetre;
    }

    private Vector2f locateCentre(long handle) {
        RigidBody body = pool.get(handle);
        return body.locate(body.weight.x(), body.weight.y(), centre);
    }

    @Override
    public Vector2f centerOfMass(long body, Vector2f out) {
        return units.toPixels(locateCentre(body), out);
    }

    @Override
    public boolean isGrounded(long body) {
        return groundCheck.isGrounded(pool.get(body));
    }

    @Override
    public boolean isAwake(long body) {
        return body(body).isAwake();
    }

    @Override
    public BodyShape shape(long body) {
        return pool.get(body).own.outline.shape;
    }

    @Override
    public float radius(long body) {
        return pool.get(body).own.outline.radius;
    }

    @Override
    public float[] vertices(long body) {
        Terrain terrain = pool.get(body).terrain;
        return terrain == null ? pool.get(body).own.vertices() : terrain.geometry.allEdges();
    }

    @Override
    public long[] shatter(long handle, float x, float y, float speed) {
        RigidBody whole = pool.get(handle);
        Vector2f blast = units.point(x, y);
        float away = Check.range("force", speed, 0, Units.MAX_COORDINATE) / units.pixelsPerMetre;
        if (whole.own.outline.area == 0) {
            throw new ArgumentException(
                    "body", (whole.terrain == null ? "a chain" : "a tile map's body") + " cannot be shattered");
        }
        List<Shattering.Shard> shards = Shattering.shards(whole, new Vector2f(x, y));
        if (shards.isEmpty()) {
            return new long[] {handle};
        }
        long[] pieces = shards.stream()
                .mapToLong(shard -> addPolygon(shard.corners(), shard.density()))
                .toArray();
        for (int i = 0; i < pieces.length; i++) {
            RigidBody piece = pool.get(pieces[i]);
            piece.setSettings(shards.get(i).settings());
            Vector2fc at = piece.body.position();
            Vector2f velocity = Vectors.normalize(at.sub(blast, new Vector2f()))
                    .mul(away)
                    .add(whole.body.velocityAt(at, new Vector2f()));
            piece.body.setVelocity(velocity.x, velocity.y);
            piece.body.setSpin(whole.body.spin());
        }
        destroy(handle);
        return pieces;
    }

    @Override
    public void attachSprite(long body, long sprite, float scale) {
        attachedSprites.attach(body, sprite, scale);
    }

    @Override
    public void draw(long body, long color) {
        painter.fill(pool.get(body), color);
    }
}
