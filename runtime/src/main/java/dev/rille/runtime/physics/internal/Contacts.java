package dev.rille.runtime.physics.internal;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Contact;
import com.badlogic.gdx.physics.box2d.ContactImpulse;
import com.badlogic.gdx.physics.box2d.ContactListener;
import com.badlogic.gdx.physics.box2d.Fixture;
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
import org.jspecify.annotations.Nullable;

/** Which bodies touch. No game code runs while Box2D calls in here: events wait until the step is over. */
final class Contacts implements ContactListener {
    /** In metres a second. */
    private static final float SLIDING = 0.01f;

    /** In metres, with Box2D's margin around shapes. A body that is deeper in a one-way platform did not land on it. */
    private static final float DEEPEST_LANDING = 0.05f;

    /** A mark on a contact, as a tangent speed that changes nothing. Reading it is far cheaper than finding the bodies. */
    private static final float NO_STATIC_BODY = -0f;

    final Footing footing = new Footing();
    final Seams seams = new Seams();
    final Disturbances disturbances = new Disturbances();
    final PairFilter pairs = new PairFilter();
    final StepBudget budget = new StepBudget();
    final FastBodies fastBodies = new FastBodies();
    final Sweeps sweeps = new Sweeps();
    final Crowding crowding = new Crowding();

    boolean surfacesChanged;
    private final Units units;
    private final Queue<Event> events = new ArrayDeque<>();
    private final Vector2 relative = new Vector2();
    private final RampContacts ramps = new RampContacts();
    private int specialBodies;
    private int undecidedTouches;
    private float stepSeconds;

    /** Two bodies that touch, with any number of their fixtures. */
    static final class Touch {
        int fixtures;
        /** One is on its way through the other, a one-way platform. */
        boolean passing;
        /** It is known whether they pass. That waits while they meet only in a seam. */
        boolean decided;
        /** The game has had its begin event. */
        boolean announced;

        // What Footing found. With concave bodies, each can stand on the other.
        long survey = -1;

        @Nullable
        RigidBody standing;

        boolean bothStand;
    }

    private record Event(RigidBody a, RigidBody b, @Nullable Impact impact) {}

    private record Impact(float x, float y, float normalX, float normalY, float speed) {}

    Contacts(Units units) {
        this.units = units;
    }

    void countSpecial(Traits old, Traits fresh) {
        specialBodies += (fresh.isSpecial() ? 1 : 0) - (old.isSpecial() ? 1 : 0);
    }

    void beforeStep(World world, float seconds) {
        footing.beforeStep();
        stepSeconds = seconds;
        ramps.beforeStep();
        seams.beforeStep(seconds);
        disturbances.beforeStep();
        pairs.beforeStep(world);
        budget.beforeStep(world);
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
        disturbances.afterStep();
        budget.afterStep(world.getContactCount(), pairs.refused);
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
        if (a.traits.type != BodyType.STATIC && b.traits.type != BodyType.STATIC) {
            contact.setTangentSpeed(NO_STATIC_BODY);
        }
        Touch touch = a.touches.computeIfAbsent(b, first -> new Touch());
        if (touch.fixtures++ > 0) {
            return;
        }
        b.touches.put(a, touch);
        undecidedTouches++;
        if (a.traits.sensor || b.traits.sensor) {
            decideSensor(a, b, touch);
        } else if (a.traits.type != BodyType.STATIC && b.traits.type != BodyType.STATIC) {
            decideSolid(a, b, touch, contact.getWorldManifold());
        }
    }

    /** A sensor's contact has no point of its own. */
    private void decideSensor(RigidBody a, RigidBody b, Touch touch) {
        Vector2 point = (a.traits.sensor ? b : a).body.getPosition().cpy();
        Vector2 normal = b.body.getPosition().cpy().sub(a.body.getPosition()).nor();
        touch.passing = false;
        settle(a, b, touch, point, normal, -relativeVelocity(a, b, point).dot(normal));
    }

    private void decideSolid(RigidBody a, RigidBody b, Touch touch, WorldManifold manifold) {
        int last = Math.max(0, manifold.getNumberOfContactPoints() - 1);
        Vector2 point = manifold.getPoints()[0].cpy().lerp(manifold.getPoints()[last], 0.5f);
        Vector2 normal = manifold.getNormal();
        float closing = -relativeVelocity(a, b, point).dot(normal);
        float depth = -Math.min(manifold.getSeparations()[0], manifold.getSeparations()[last]);
        // Box2D stops a body at the surface of a static or kinematic one, but finds a dynamic one a step late.
        boolean late = a.traits.type == BodyType.DYNAMIC && b.traits.type == BodyType.DYNAMIC;
        boolean lands = depth < DEEPEST_LANDING + (late ? Math.max(0, closing) * stepSeconds : 0)
                && (closing >= -0.5f || touch.announced);
        touch.passing = letsThrough(a, normal.x, normal.y, lands) || letsThrough(b, -normal.x, -normal.y, lands);
        settle(a, b, touch, point, normal, closing);
    }

    private void settle(RigidBody a, RigidBody b, Touch touch, Vector2 point, Vector2 normal, float closing) {
        touch.decided = true;
        undecidedTouches--;
        if (touch.announced == touch.passing) {
            touch.announced = !touch.passing;
            float scale = units.pixelsPerMetre;
            events.add(new Event(
                    a,
                    b,
                    touch.passing
                            ? null
                            : new Impact(
                                    point.x * scale,
                                    point.y * scale,
                                    normal.x,
                                    normal.y,
                                    Math.max(0, closing) * scale)));
        }
    }

    private static boolean letsThrough(RigidBody platform, float outX, float outY, boolean lands) {
        if (!platform.traits.oneWay) {
            return false;
        }
        float angle = platform.body.getAngle();
        return !lands || outX * StrictMath.sin(angle) - outY * StrictMath.cos(angle) < Footing.LEAST_LEVEL;
    }

    /** For when a body becomes a sensor or a one-way platform, or stops being one. */
    void reconsider(RigidBody body) {
        body.touches.forEach((other, touch) -> reconsider(body, other, touch));
    }

    /** For when a body is put somewhere, which may be above or below a platform that it touches. */
    void reconsiderPlatforms(RigidBody body) {
        if (specialBodies > 0) {
            body.touches.forEach((other, touch) -> {
                if (other.traits.oneWay) {
                    reconsider(body, other, touch);
                }
            });
        }
    }

    private void reconsider(RigidBody a, RigidBody b, Touch touch) {
        undecidedTouches += touch.decided ? 1 : 0;
        touch.decided = false;
        if (a.traits.sensor || b.traits.sensor) {
            decideSensor(a, b, touch);
        }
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
        undecidedTouches -= touch.decided ? 0 : 1;
        if (touch.announced) {
            events.add(new Event(a, b, null));
        }
    }

    /** For when Box2D drops a body's contacts without saying so. */
    void forget(RigidBody body) {
        new LinkedHashMap<>(body.touches).forEach((other, touch) -> part(body, other, touch));
    }

    @Override
    public void preSolve(Contact contact, Manifold previous) {
        budget.contactUpdated();
        if (specialBodies == 0 && undecidedTouches == 0 && !mayBeInSeam(contact)) {
            return;
        }
        Fixture first = contact.getFixtureA();
        Fixture second = contact.getFixtureB();
        Seams.Kind seam = seams.classify(contact, first, second);
        RigidBody a = RigidBody.of(first);
        RigidBody b = RigidBody.of(second);
        boolean special = a.traits.isSpecial() || b.traits.isSpecial();
        // Once Box2D looks for impacts, a ramp that is turned off would stay off.
        if (seam == Seams.Kind.FLAT || (seam == Seams.Kind.RAMP && !budget.hasSolved())) {
            contact.setEnabled(false);
            if (seam == Seams.Kind.RAMP) {
                ramps.add(first, second);
            }
            return;
        }
        Touch touch = special || undecidedTouches > 0 ? a.touches.get(b) : null;
        if (touch != null && !touch.decided) {
            decideSolid(a, b, touch, contact.getWorldManifold());
        }
        if (touch != null && touch.passing) {
            contact.setEnabled(false);
        } else if (special) {
            chooseFriction(contact, a, b);
        }
    }

    private boolean mayBeInSeam(Contact contact) {
        return seams.arePossible() && Float.compare(contact.getTangentSpeed(), NO_STATIC_BODY) != 0;
    }

    private void chooseFriction(Contact contact, RigidBody a, RigidBody b) {
        WorldManifold manifold = contact.getWorldManifold();
        boolean slides =
                Math.abs(relativeVelocity(a, b, manifold.getPoints()[0]).crs(manifold.getNormal())) > SLIDING;
        contact.setFriction((float) Math.sqrt(
                slides
                        ? a.traits.slidingFriction * b.traits.slidingFriction
                        : a.traits.restFriction * b.traits.restFriction));
    }

    @Override
    public void postSolve(Contact contact, ContactImpulse impulse) {
        ramps.afterSolving(contact);
        budget.contactSolved();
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
