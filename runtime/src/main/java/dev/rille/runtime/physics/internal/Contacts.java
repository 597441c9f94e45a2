package dev.rille.runtime.physics.internal;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Contact;
import com.badlogic.gdx.physics.box2d.ContactImpulse;
import com.badlogic.gdx.physics.box2d.ContactListener;
import com.badlogic.gdx.physics.box2d.Manifold;
import com.badlogic.gdx.physics.box2d.World;
import com.badlogic.gdx.physics.box2d.WorldManifold;
import dev.rille.runtime.event.EventBus;
import dev.rille.runtime.physics.BodyType;
import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Queue;
import java.util.function.Predicate;
import org.joml.Vector2fc;
import org.jspecify.annotations.Nullable;

/** Which bodies touch. No game code runs while Box2D calls in here: events wait until the step is over. */
final class Contacts implements ContactListener {
    /** The cosine of 60 degrees. */
    private static final float LEAST_LEVEL = 0.5f;
    /** In metres a second. */
    private static final float SLIDING = 0.01f;

    final Sweeps sweeps = new Sweeps();
    final Crowding crowding = new Crowding();

    boolean surfacesChanged;
    private final Units units;
    private final Queue<Event> events = new ArrayDeque<>();
    private final Vector2 relative = new Vector2();
    private int specialBodies;
    private long step;
    private long groundsOfStep = -1;

    /** Two bodies that touch, with any number of their fixtures. */
    static final class Touch {
        int fixtures;
        /** One is on its way through the other, a one-way platform. */
        boolean passing;
    }

    private record Event(RigidBody a, RigidBody b, @Nullable Impact impact) {}

    private record Impact(float x, float y, float normalX, float normalY, float speed) {}

    Contacts(Units units) {
        this.units = units;
    }

    void countSpecial(Traits old, Traits fresh) {
        specialBodies += (fresh.isSpecial() ? 1 : 0) - (old.isSpecial() ? 1 : 0);
    }

    void beforeStep(World world) {
        step++;
        sweeps.beforeStep();
        if (surfacesChanged) {
            surfacesChanged = false;
            for (Contact contact : world.getContactList()) {
                contact.resetFriction();
                contact.ResetRestitution();
            }
        }
    }

    void afterStep(World world) {
        sweeps.afterStep(world, crossing -> {
            float scale = units.pixelsPerMetre;
            Vector2 normal = crossing.normal();
            events.add(new Event(
                    crossing.bullet(),
                    crossing.other(),
                    new Impact(
                            crossing.point().x * scale,
                            crossing.point().y * scale,
                            normal.x,
                            normal.y,
                            Math.max(0, crossing.velocity().dot(normal)) * scale)));
            events.add(new Event(crossing.bullet(), crossing.other(), null));
        });
    }

    /** The velocity of b as a sees it. */
    private Vector2 relativeVelocity(RigidBody a, RigidBody b, Vector2 point) {
        return relative.set(b.body.getLinearVelocityFromWorldPoint(point))
                .sub(a.body.getLinearVelocityFromWorldPoint(point));
    }

    @Override
    public void beginContact(Contact contact) {
        RigidBody a = RigidBody.of(contact.getFixtureA());
        RigidBody b = RigidBody.of(contact.getFixtureB());
        Touch touch = a.touches.computeIfAbsent(b, first -> new Touch());
        if (touch.fixtures++ > 0) {
            return;
        }
        b.touches.put(a, touch);
        WorldManifold manifold = contact.getWorldManifold();
        boolean solid = manifold.getNumberOfContactPoints() > 0;
        // A sensor's contact has no point of its own.
        Vector2 point = solid
                ? manifold.getPoints()[0]
                        .cpy()
                        .lerp(manifold.getPoints()[manifold.getNumberOfContactPoints() - 1], 0.5f)
                : (a.traits.sensor ? b : a).body.getPosition().cpy();
        Vector2 normal = solid
                ? manifold.getNormal()
                : b.body.getPosition().cpy().sub(a.body.getPosition()).nor();
        float closing = -relativeVelocity(a, b, point).dot(normal);
        touch.passing =
                solid && (letsThrough(a, normal.x, normal.y, closing) || letsThrough(b, -normal.x, -normal.y, closing));
        if (!touch.passing) {
            float scale = units.pixelsPerMetre;
            events.add(new Event(
                    a,
                    b,
                    new Impact(point.x * scale, point.y * scale, normal.x, normal.y, Math.max(0, closing) * scale)));
        }
    }

    private static boolean letsThrough(RigidBody platform, float outX, float outY, float closing) {
        if (!platform.traits.oneWay) {
            return false;
        }
        float angle = platform.body.getAngle();
        return outX * StrictMath.sin(angle) - outY * StrictMath.cos(angle) < LEAST_LEVEL || closing < -0.5f;
    }

    @Override
    public void endContact(Contact contact) {
        RigidBody a = RigidBody.of(contact.getFixtureA());
        RigidBody b = RigidBody.of(contact.getFixtureB());
        Touch touch = a.touches.get(b);
        if (touch != null && --touch.fixtures == 0) {
            part(a, b, touch);
        }
    }

    private void part(RigidBody a, RigidBody b, Touch touch) {
        a.touches.remove(b);
        b.touches.remove(a);
        if (!touch.passing) {
            events.add(new Event(a, b, null));
        }
    }

    /** For when Box2D drops a body's contacts without saying so. */
    void forget(RigidBody body) {
        new LinkedHashMap<>(body.touches).forEach((other, touch) -> part(body, other, touch));
    }

    @Override
    public void preSolve(Contact contact, Manifold previous) {
        if (specialBodies == 0) {
            return;
        }
        RigidBody a = RigidBody.of(contact.getFixtureA());
        RigidBody b = RigidBody.of(contact.getFixtureB());
        if (!a.traits.isSpecial() && !b.traits.isSpecial()) {
            return;
        }
        Touch touch = a.touches.get(b);
        if (touch != null && touch.passing) {
            contact.setEnabled(false);
            return;
        }
        WorldManifold manifold = contact.getWorldManifold();
        boolean slides =
                Math.abs(relativeVelocity(a, b, manifold.getPoints()[0]).crs(manifold.getNormal())) > SLIDING;
        contact.setFriction((float) Math.sqrt(
                slides
                        ? a.traits.slidingFriction * b.traits.slidingFriction
                        : a.traits.restFriction * b.traits.restFriction));
    }

    @Override
    public void postSolve(Contact contact, ContactImpulse impulse) {}

    /** Box2D's binding lists contacts only for the whole world, so all bodies are done at once. */
    boolean isGrounded(RigidBody body, Vector2fc gravity) {
        if (groundsOfStep != step && !body.touches.isEmpty()) {
            groundsOfStep = step;
            Vector2 down =
                    gravity.lengthSquared() < 1e-9f ? new Vector2(0, 1) : new Vector2(gravity.x(), gravity.y()).nor();
            for (Contact contact : body.body.getWorld().getContactList()) {
                WorldManifold manifold =
                        contact.isTouching() && contact.isEnabled() ? contact.getWorldManifold() : null;
                float level = manifold == null || manifold.getNumberOfContactPoints() == 0
                        ? 0
                        : manifold.getNormal().dot(down);
                if (Math.abs(level) > LEAST_LEVEL) {
                    RigidBody.of(level > 0 ? contact.getFixtureA() : contact.getFixtureB()).groundedInStep = step;
                }
            }
        }
        return body.groundedInStep == step && !body.touches.isEmpty();
    }

    /** A listener may do anything, so each event is checked for a body that has gone since. */
    void deliver(EventBus bus, Predicate<RigidBody> isLive) {
        for (Event event = events.poll(); event != null; event = events.poll()) {
            if (!isLive.test(event.a) || !isLive.test(event.b)) {
                continue;
            }
            Impact impact = event.impact;
            if (impact == null) {
                bus.emit("physics.contact_end", Map.of("a", event.a.handle, "b", event.b.handle));
            } else {
                double strength =
                        impact.speed / Math.max(Double.MIN_NORMAL, inverseMass(event.a) + inverseMass(event.b));
                bus.emit(
                        "physics.contact_begin",
                        Map.of(
                                "a",
                                event.a.handle,
                                "b",
                                event.b.handle,
                                "x",
                                impact.x,
                                "y",
                                impact.y,
                                "normal_x",
                                impact.normalX,
                                "normal_y",
                                impact.normalY,
                                "speed",
                                impact.speed,
                                "strength",
                                strength));
            }
        }
    }

    private static double inverseMass(RigidBody body) {
        return body.traits.type == BodyType.DYNAMIC ? 1.0 / body.mass : 0;
    }
}
