package dev.rille.runtime.physics.internal;

import dev.rille.runtime.event.EventBus;
import dev.rille.runtime.physics.BodyType;
import dev.rille.runtime.physics.internal.solver.Contact;
import dev.rille.runtime.physics.internal.solver.ContactListener;
import dev.rille.runtime.physics.internal.solver.Manifold;
import dev.rille.runtime.physics.internal.solver.SolverWorld;
import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Queue;
import java.util.function.Predicate;
import org.joml.Vector2f;
import org.jspecify.annotations.Nullable;

/** Which bodies touch. No game code runs while Box2D calls in here: events wait until the step is over. */
final class Contacts implements ContactListener<Collider> {
    /** In metres a second. */
    private static final float SLIDING = 0.01f;

    /** In metres, with Box2D's margin around shapes. A body that is deeper in a one-way platform did not land on it. */
    private static final float DEEPEST_LANDING = 0.05f;

    final GroundCheck groundCheck = new GroundCheck();
    final Seams seams = new Seams();
    final ChangedBodies changedBodies = new ChangedBodies();
    final PairFilter pairs = new PairFilter();
    final StepBudget budget = new StepBudget();
    final FastBodies fastBodies = new FastBodies();
    final BulletSweeps bulletSweeps = new BulletSweeps();
    final CrowdLimit crowdLimit = new CrowdLimit();

    boolean surfacesChanged;
    private final Units units;
    private final Queue<Event> events = new ArrayDeque<>();
    private final Vector2f relative = new Vector2f();
    private final Vector2f ofFirst = new Vector2f();
    private final RampContacts ramps = new RampContacts();
    private int specialBodies;
    private int undecidedTouches;
    private float stepSeconds;

    /** Two bodies that touch, with any number of their colliders. */
    static final class Touch {
        int colliders;
        /** One is on its way through the other, a one-way platform. */
        boolean passing;
        /** It is known whether they pass. That waits while they meet only in a seam. */
        boolean decided;
        /** The game has had its begin event. */
        boolean announced;

        // What GroundCheck found. With concave bodies, each can stand on the other.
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

    void countSpecial(BodySettings old, BodySettings fresh) {
        specialBodies += (fresh.isSpecial() ? 1 : 0) - (old.isSpecial() ? 1 : 0);
    }

    void beforeStep(SolverWorld<Collider> world, float seconds) {
        groundCheck.beforeStep();
        stepSeconds = seconds;
        ramps.beforeStep();
        seams.beforeStep(seconds);
        changedBodies.beforeStep();
        pairs.beforeStep(world);
        budget.beforeStep(world);
        bulletSweeps.beforeStep();
        if (surfacesChanged) {
            surfacesChanged = false;
            for (Contact<Collider> contact : world.contacts()) {
                contact.resetSurface();
            }
        }
    }

    void afterStep(SolverWorld<Collider> world) {
        changedBodies.afterStep();
        budget.afterStep(world.contactCount(), pairs.refused);
        bulletSweeps.afterStep(world, crossing -> {
            float scale = units.pixelsPerMetre;
            Vector2f normal = crossing.normal();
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
    private Vector2f relativeVelocity(RigidBody a, RigidBody b, Vector2f point) {
        return b.body.velocityAt(point, relative).sub(a.body.velocityAt(point, ofFirst));
    }

    @Override
    public void beginContact(Contact<Collider> contact) {
        RigidBody a = contact.first().body;
        RigidBody b = contact.second().body;
        if (a.settings.type != BodyType.STATIC && b.settings.type != BodyType.STATIC) {
            // It cannot be in a seam. Reading a mark is far cheaper than finding the bodies.
            contact.mark();
        }
        Touch touch = a.touches.computeIfAbsent(b, first -> new Touch());
        if (touch.colliders++ > 0) {
            return;
        }
        b.touches.put(a, touch);
        undecidedTouches++;
        if (a.settings.sensor || b.settings.sensor) {
            decideSensor(a, b, touch);
        } else if (a.settings.type != BodyType.STATIC && b.settings.type != BodyType.STATIC) {
            decideSolid(a, b, touch, contact.manifold());
        }
    }

    /** A sensor's contact has no point of its own. */
    private void decideSensor(RigidBody a, RigidBody b, Touch touch) {
        Vector2f point = new Vector2f((a.settings.sensor ? b : a).body.position());
        Vector2f normal = Vectors.normalize(b.body.position().sub(a.body.position(), new Vector2f()));
        touch.passing = false;
        settle(a, b, touch, point, normal, -relativeVelocity(a, b, point).dot(normal));
    }

    private void decideSolid(RigidBody a, RigidBody b, Touch touch, Manifold manifold) {
        Vector2f point =
                new Vector2f(manifold.firstPoint).add(manifold.lastPoint).mul(0.5f);
        Vector2f normal = manifold.normal;
        float closing = -relativeVelocity(a, b, point).dot(normal);
        float depth = -manifold.gap;
        // Box2D stops a body at the surface of a static or kinematic one, but finds a dynamic one a step late.
        boolean late = a.settings.type == BodyType.DYNAMIC && b.settings.type == BodyType.DYNAMIC;
        boolean lands = depth < DEEPEST_LANDING + (late ? Math.max(0, closing) * stepSeconds : 0)
                && (closing >= -0.5f || touch.announced);
        touch.passing = letsThrough(a, normal.x, normal.y, lands) || letsThrough(b, -normal.x, -normal.y, lands);
        settle(a, b, touch, point, normal, closing);
    }

    private void settle(RigidBody a, RigidBody b, Touch touch, Vector2f point, Vector2f normal, float closing) {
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
        if (!platform.settings.oneWay) {
            return false;
        }
        float angle = platform.body.angle();
        return !lands || outX * StrictMath.sin(angle) - outY * StrictMath.cos(angle) < GroundCheck.LEAST_LEVEL;
    }

    /** For when a body becomes a sensor or a one-way platform, or stops being one. */
    void reconsider(RigidBody body) {
        body.touches.forEach((other, touch) -> reconsider(body, other, touch));
    }

    /** For when a body is put somewhere, which may be above or below a platform that it touches. */
    void reconsiderPlatforms(RigidBody body) {
        if (specialBodies > 0) {
            body.touches.forEach((other, touch) -> {
                if (other.settings.oneWay) {
                    reconsider(body, other, touch);
                }
            });
        }
    }

    private void reconsider(RigidBody a, RigidBody b, Touch touch) {
        undecidedTouches += touch.decided ? 1 : 0;
        touch.decided = false;
        if (a.settings.sensor || b.settings.sensor) {
            decideSensor(a, b, touch);
        }
    }

    @Override
    public void endContact(Contact<Collider> contact) {
        RigidBody a = contact.first().body;
        RigidBody b = contact.second().body;
        Touch touch = a.touches.get(b);
        if (touch != null && --touch.colliders == 0) {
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
    public void preSolve(Contact<Collider> contact) {
        budget.contactUpdated();
        if (specialBodies == 0 && undecidedTouches == 0 && !mayBeInSeam(contact)) {
            return;
        }
        Collider first = contact.first();
        Collider second = contact.second();
        Seams.Kind seam = seams.classify(contact, first, second);
        RigidBody a = first.body;
        RigidBody b = second.body;
        boolean special = a.settings.isSpecial() || b.settings.isSpecial();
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
            decideSolid(a, b, touch, contact.manifold());
        }
        if (touch != null && touch.passing) {
            contact.setEnabled(false);
        } else if (special) {
            chooseFriction(contact, a, b);
        }
    }

    private boolean mayBeInSeam(Contact<Collider> contact) {
        return seams.arePossible() && !contact.isMarked();
    }

    private void chooseFriction(Contact<Collider> contact, RigidBody a, RigidBody b) {
        Manifold manifold = contact.manifold();
        boolean slides =
                Math.abs(Vectors.cross(relativeVelocity(a, b, manifold.firstPoint), manifold.normal)) > SLIDING;
        contact.setFriction((float) Math.sqrt(
                slides
                        ? a.settings.slidingFriction * b.settings.slidingFriction
                        : a.settings.restFriction * b.settings.restFriction));
    }

    @Override
    public void postSolve(Contact<Collider> contact) {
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
        return body.settings.type == BodyType.DYNAMIC ? 1.0 / body.mass : 0;
    }
}
