package dev.rille.runtime.physics.internal;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.BodyDef;
import com.badlogic.gdx.physics.box2d.Filter;
import com.badlogic.gdx.physics.box2d.Fixture;
import com.badlogic.gdx.physics.box2d.MassData;
import com.badlogic.gdx.physics.box2d.QueryCallback;
import com.badlogic.gdx.physics.box2d.Transform;
import dev.rille.runtime.handle.internal.Resource;
import dev.rille.runtime.physics.BodyType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.joml.Vector3f;

/** A Box2D body, with the outline that it was made from. */
final class RigidBody implements Resource {
    final Body body;
    final Outline outline;
    final float mass;
    /** In Box2D's units. */
    final float inertia;

    final List<Link> links = new ArrayList<>(0);
    final Map<RigidBody, Contacts.Touch> touches = new LinkedHashMap<>(0);
    final Vector3f poseBeforeStep = new Vector3f();
    Traits traits = new Traits();
    long handle;
    /** It waits in {@link Disturbances}. */
    boolean disturbed;
    /** It is in {@link FastBodies}. */
    boolean pushed;

    // What PairFilter has counted.
    long pairsOfStep = -1;
    int dynamicPairs;
    int sceneryPairs;

    private final Contacts contacts;
    private final Units units;

    RigidBody(Body body, Outline outline, double mass, Units units, Contacts contacts) {
        this.body = body;
        this.outline = outline;
        this.mass = (float) mass;
        this.units = units;
        this.contacts = contacts;
        inertia = (float) (mass * outline.gyration / units.pixelsPerMetre / units.pixelsPerMetre);
        body.setUserData(this);
        contacts.crowding.placed.add(this);
        Fixtures.addTo(body, outline, units.pixelsPerMetre);
        for (Fixture fixture : body.getFixtureList()) {
            fixture.setFriction(traits.restFriction);
        }
        restoreMass();
    }

    static RigidBody of(Fixture fixture) {
        return (RigidBody) fixture.getBody().getUserData();
    }

    /** Box2D works the mass out again, from fixtures that have none, at some changes. */
    private void restoreMass() {
        MassData data = new MassData();
        data.mass = mass;
        data.I = inertia;
        body.setMassData(data);
    }

    /** Applies only what differs, so that the rest of the world is not disturbed. */
    void setTraits(Traits fresh) {
        Traits old = traits;
        traits = fresh;
        contacts.countSpecial(old, fresh);
        if (fresh.type != old.type) {
            wakeWithNeighbours();
            contacts.forget(this);
            if (fresh.type == BodyType.STATIC || old.type == BodyType.STATIC) {
                contacts.seams.countStatic(this, fresh.type == BodyType.STATIC ? 1 : -1);
            }
            body.setType(
                    switch (fresh.type) {
                        case STATIC -> BodyDef.BodyType.StaticBody;
                        case KINEMATIC -> BodyDef.BodyType.KinematicBody;
                        case DYNAMIC -> BodyDef.BodyType.DynamicBody;
                    });
        }
        if (fresh.type != old.type || fresh.fixedRotation != old.fixedRotation) {
            body.setFixedRotation(fresh.fixedRotation);
            restoreMass();
        }
        body.setLinearDamping(fresh.linearDamping);
        body.setAngularDamping(fresh.angularDamping);
        body.setGravityScale(fresh.gravityScale);
        body.setBullet(fresh.bullet);
        contacts.sweeps.track(this, fresh.bullet);
        boolean refiltered = fresh.layers != old.layers || fresh.mask != old.mask;
        boolean resurfaced = fresh.restitution != old.restitution
                || fresh.restFriction != old.restFriction
                || fresh.slidingFriction != old.slidingFriction;
        if (refiltered || resurfaced || fresh.sensor != old.sensor || fresh.gravityScale != old.gravityScale) {
            applyToFixtures(refiltered);
            contacts.surfacesChanged |= resurfaced;
            contacts.disturbances.needsPairs |= refiltered;
            wakeWithNeighbours();
        }
        if (fresh.sensor != old.sensor || fresh.oneWay != old.oneWay) {
            wakeWithNeighbours();
            contacts.reconsider(this);
        }
        if (refiltered || fresh.type != old.type || fresh.sensor != old.sensor) {
            contacts.disturbances.add(this);
        }
    }

    private void applyToFixtures(boolean refiltered) {
        Filter filter = new Filter();
        filter.categoryBits = (short) traits.layers;
        filter.maskBits = (short) traits.mask;
        for (Fixture fixture : body.getFixtureList()) {
            fixture.setRestitution(traits.restitution);
            fixture.setFriction(traits.restFriction);
            fixture.setSensor(traits.sensor);
            if (refiltered) {
                fixture.setFilterData(filter);
            }
        }
    }

    /** Box2D looks for a body's pairs only when it has moved some way. */
    void findPairsAgain() {
        body.getFixtureList().forEach(Fixture::refilter);
        contacts.disturbances.needsPairs = true;
    }

    /** The joints go at once, even inside a reload. */
    void breakLinks(Predicate<Link> which) {
        for (Link link : links.stream().filter(which).toList()) {
            link.end();
            link.release();
        }
    }

    /** Takes a body out of the world that was destroyed in a transaction, whose rollback would bring it back. */
    void withdraw() {
        if (body.isActive()) {
            wakeWithNeighbours();
            contacts.forget(this);
            body.setActive(false);
            moved();
        }
    }

    void wakeWithNeighbours() {
        body.setAwake(true);
        touches.keySet().forEach(other -> other.body.setAwake(true));
    }

    void place(float x, float y, float radians) {
        body.setTransform(x, y, radians);
        contacts.crowding.placed.add(this);
        wakeWithNeighbours();
        moved();
        contacts.reconsiderPlatforms(this);
    }

    /** For when it comes, goes or is put somewhere, other than by a step. */
    void moved() {
        if (traits.type == BodyType.STATIC) {
            contacts.seams.layoutChanged();
        }
        contacts.disturbances.add(this);
    }

    /** Reports the fixtures in and near the rectangle around it. */
    void queryBounds(QueryCallback callback) {
        float[] pose = body.getTransform().vals;
        float left = -outline.radius;
        float top = -outline.radius;
        float right = outline.radius;
        float bottom = outline.radius;
        float[] own = outline.points;
        for (int i = 0; i < own.length; i += 2) {
            float x = pose[Transform.COS] * own[i] - pose[Transform.SIN] * own[i + 1];
            float y = pose[Transform.SIN] * own[i] + pose[Transform.COS] * own[i + 1];
            left = Math.min(left, x);
            top = Math.min(top, y);
            right = Math.max(right, x);
            bottom = Math.max(bottom, y);
        }
        body.getWorld()
                .QueryAABB(
                        callback,
                        pose[Transform.POS_X] + left / units.pixelsPerMetre,
                        pose[Transform.POS_Y] + top / units.pixelsPerMetre,
                        pose[Transform.POS_X] + right / units.pixelsPerMetre,
                        pose[Transform.POS_Y] + bottom / units.pixelsPerMetre);
    }

    float[] vertices() {
        return vertices(new float[outline.points.length]);
    }

    float[] vertices(float[] placed) {
        float x = body.getPosition().x * units.pixelsPerMetre;
        float y = body.getPosition().y * units.pixelsPerMetre;
        float cos = (float) StrictMath.cos(body.getAngle());
        float sin = (float) StrictMath.sin(body.getAngle());
        float[] own = outline.points;
        for (int i = 0; i < own.length; i += 2) {
            placed[i] = x + cos * own[i] - sin * own[i + 1];
            placed[i + 1] = y + sin * own[i] + cos * own[i + 1];
        }
        return placed;
    }

    @Override
    public Runnable saveState() {
        Traits saved = traits;
        Vector2 position = body.getPosition().cpy();
        Vector2 velocity = body.getLinearVelocity().cpy();
        float angle = body.getAngle();
        float spin = body.getAngularVelocity();
        return () -> {
            if (!body.isActive()) {
                body.setActive(true);
                moved();
            }
            setTraits(saved);
            // Moving a body, even to where it is, would disturb the world.
            if (!position.equals(body.getPosition()) || angle != body.getAngle()) {
                body.setTransform(position, angle);
                moved();
            }
            if (!velocity.equals(body.getLinearVelocity()) || spin != body.getAngularVelocity()) {
                body.setLinearVelocity(velocity);
                body.setAngularVelocity(spin);
            }
        };
    }

    @Override
    public void release() {
        breakLinks(link -> true);
        wakeWithNeighbours();
        contacts.countSpecial(traits, new Traits());
        contacts.sweeps.track(this, false);
        contacts.crowding.placed.remove(this);
        contacts.disturbances.remove(this);
        contacts.fastBodies.remove(this);
        if (traits.type == BodyType.STATIC) {
            contacts.seams.countStatic(this, -1);
        }
        contacts.forget(this);
        body.getWorld().destroyBody(body);
    }
}
