package dev.rille.runtime.desktop.internal.box2d;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.BodyDef;
import com.badlogic.gdx.physics.box2d.ChainShape;
import com.badlogic.gdx.physics.box2d.CircleShape;
import com.badlogic.gdx.physics.box2d.EdgeShape;
import com.badlogic.gdx.physics.box2d.Fixture;
import com.badlogic.gdx.physics.box2d.MassData;
import com.badlogic.gdx.physics.box2d.PolygonShape;
import com.badlogic.gdx.physics.box2d.Shape;
import dev.rille.runtime.physics.BodyType;
import dev.rille.runtime.physics.internal.solver.SolverBody;
import dev.rille.runtime.physics.internal.solver.SolverShape;
import org.joml.Vector2f;
import org.joml.Vector2fc;
import org.jspecify.annotations.Nullable;

final class Box2dBody<T> implements SolverBody<T> {
    final Body body;
    private final Vector2f position = new Vector2f();
    private final Vector2f velocity = new Vector2f();
    private final Vector2 argument;

    /** The vector is for passing points to libGDX, and the world's bodies share it. */
    Box2dBody(Body body, Vector2 argument) {
        this.body = body;
        this.argument = argument;
    }

    static Vector2f copy(Vector2 from, Vector2f to) {
        return to.set(from.x, from.y);
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Only add sets it.
    static <T> T tagOf(Fixture fixture) {
        return (T) fixture.getUserData();
    }

    private SolverShape add(Shape shape, T tag) {
        Fixture fixture = body.createFixture(shape, 0);
        fixture.setUserData(tag);
        shape.dispose();
        return new Box2dShape(fixture);
    }

    @Override
    public SolverShape addCircle(float x, float y, float radius, T tag) {
        CircleShape circle = new CircleShape();
        circle.setRadius(radius);
        circle.setPosition(argument.set(x, y));
        return add(circle, tag);
    }

    @Override
    public SolverShape addBox(float x, float y, float halfWidth, float halfHeight, float angle, T tag) {
        PolygonShape box = new PolygonShape();
        box.setAsBox(halfWidth, halfHeight, argument.set(x, y), angle);
        return add(box, tag);
    }

    @Override
    public SolverShape addPolygon(float[] corners, T tag) {
        PolygonShape polygon = new PolygonShape();
        polygon.set(corners);
        return add(polygon, tag);
    }

    @Override
    public SolverShape addChain(float[] points, boolean closed, T tag) {
        ChainShape chain = new ChainShape();
        if (closed) {
            chain.createLoop(points);
        } else {
            chain.createChain(points);
        }
        return add(chain, tag);
    }

    @Override
    public SolverShape addEdge(float[] ends, @Nullable Vector2fc before, @Nullable Vector2fc after, T tag) {
        EdgeShape edge = new EdgeShape();
        edge.set(ends[0], ends[1], ends[2], ends[3]);
        if (before != null) {
            edge.setVertex0(before.x(), before.y());
            edge.setHasVertex0(true);
        }
        if (after != null) {
            edge.setVertex3(after.x(), after.y());
            edge.setHasVertex3(true);
        }
        return add(edge, tag);
    }

    @Override
    public void setType(BodyType type) {
        body.setType(
                switch (type) {
                    case STATIC -> BodyDef.BodyType.StaticBody;
                    case KINEMATIC -> BodyDef.BodyType.KinematicBody;
                    case DYNAMIC -> BodyDef.BodyType.DynamicBody;
                });
    }

    @Override
    public void setFixedRotation(boolean fixed) {
        body.setFixedRotation(fixed);
    }

    @Override
    public void setMass(float mass, float inertia, float centreX, float centreY) {
        MassData data = new MassData();
        data.mass = mass;
        data.center.set(centreX, centreY);
        data.I = inertia + mass * data.center.len2();
        body.setMassData(data);
    }

    @Override
    public void setDamping(float linear, float angular) {
        body.setLinearDamping(linear);
        body.setAngularDamping(angular);
    }

    @Override
    public void setGravityScale(float scale) {
        body.setGravityScale(scale);
    }

    @Override
    public void setBullet(boolean bullet) {
        body.setBullet(bullet);
    }

    @Override
    public Vector2fc position() {
        return copy(body.getPosition(), position);
    }

    @Override
    public float angle() {
        return body.getAngle();
    }

    @Override
    public float[] transform() {
        return body.getTransform().vals;
    }

    @Override
    public void setTransform(float x, float y, float angle) {
        body.setTransform(x, y, angle);
    }

    @Override
    public Vector2fc velocity() {
        return copy(body.getLinearVelocity(), velocity);
    }

    @Override
    public Vector2f velocityAt(Vector2fc point, Vector2f out) {
        return copy(body.getLinearVelocityFromWorldPoint(argument.set(point.x(), point.y())), out);
    }

    @Override
    public void setVelocity(float x, float y) {
        body.setLinearVelocity(x, y);
    }

    @Override
    public float spin() {
        return body.getAngularVelocity();
    }

    @Override
    public void setSpin(float spin) {
        body.setAngularVelocity(spin);
    }

    @Override
    public void addForce(float x, float y) {
        body.applyForceToCenter(x, y, true);
    }

    @Override
    public void addTorque(float torque) {
        body.applyTorque(torque, true);
    }

    @Override
    public void addImpulse(float x, float y, float turning) {
        Vector2 centre = body.getWorldCenter();
        body.applyLinearImpulse(x, y, centre.x, centre.y, true);
        body.applyAngularImpulse(turning, true);
    }

    @Override
    public boolean isAwake() {
        return body.isAwake();
    }

    @Override
    public void setAwake(boolean awake) {
        body.setAwake(awake);
    }

    @Override
    public boolean allowsSleep() {
        return body.isSleepingAllowed();
    }

    @Override
    public void setAllowsSleep(boolean allowed) {
        body.setSleepingAllowed(allowed);
    }

    @Override
    public boolean isActive() {
        return body.isActive();
    }

    @Override
    public void setActive(boolean active) {
        body.setActive(active);
    }

    @Override
    public void destroy() {
        body.getWorld().destroyBody(body);
    }
}
