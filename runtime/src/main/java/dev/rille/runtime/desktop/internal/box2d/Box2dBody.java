package dev.rille.runtime.desktop.internal.box2d;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.BodyDef;
import com.badlogic.gdx.physics.box2d.ChainShape;
import com.badlogic.gdx.physics.box2d.CircleShape;
import com.badlogic.gdx.physics.box2d.Fixture;
import com.badlogic.gdx.physics.box2d.MassData;
import com.badlogic.gdx.physics.box2d.PolygonShape;
import com.badlogic.gdx.physics.box2d.Shape;
import dev.rille.runtime.physics.BodyType;
import dev.rille.runtime.physics.internal.solver.SolverBody;
import org.joml.Vector2f;
import org.joml.Vector2fc;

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

    private void add(Shape shape, T tag) {
        body.createFixture(shape, 0).setUserData(tag);
        shape.dispose();
    }

    @Override
    public void addCircle(float radius, T tag) {
        CircleShape circle = new CircleShape();
        circle.setRadius(radius);
        add(circle, tag);
    }

    @Override
    public void addBox(float halfWidth, float halfHeight, T tag) {
        PolygonShape box = new PolygonShape();
        box.setAsBox(halfWidth, halfHeight);
        add(box, tag);
    }

    @Override
    public void addPolygon(float[] corners, T tag) {
        PolygonShape polygon = new PolygonShape();
        polygon.set(corners);
        add(polygon, tag);
    }

    @Override
    public void addChain(float[] points, boolean closed, T tag) {
        ChainShape chain = new ChainShape();
        if (closed) {
            chain.createLoop(points);
        } else {
            chain.createChain(points);
        }
        add(chain, tag);
    }

    @Override
    public void setSurface(float friction, float restitution, boolean sensor) {
        for (Fixture fixture : body.getFixtureList()) {
            fixture.setRestitution(restitution);
            fixture.setFriction(friction);
            fixture.setSensor(sensor);
        }
    }

    @Override
    public void refilter() {
        body.getFixtureList().forEach(Fixture::refilter);
    }

    @Override
    public boolean contains(Vector2fc point) {
        for (Fixture fixture : body.getFixtureList()) {
            if (fixture.testPoint(point.x(), point.y())) {
                return true;
            }
        }
        return false;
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
    public void setMass(float mass, float inertia) {
        MassData data = new MassData();
        data.mass = mass;
        data.I = inertia;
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
        Vector2 centre = body.getPosition();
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
