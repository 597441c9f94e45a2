package dev.rille.runtime.physics.internal;

import dev.rille.runtime.physics.BodyType;
import dev.rille.runtime.physics.internal.solver.Contact;
import dev.rille.runtime.physics.internal.solver.ContactListener;
import dev.rille.runtime.physics.internal.solver.Manifold;
import dev.rille.runtime.physics.internal.solver.SolverWorld;
import java.util.LinkedHashMap;
import org.joml.Vector2f;

/** Which parts touch, and which of those pass through each other. */
final class Contacts implements ContactListener<Collider> {
    /** In metres a second. */
    private static final float SLIDING = 0.01f;

    /** In metres, with Box2D's margin around shapes. A body that is deeper in a one-way platform did not land on it. */
    static final float DEEPEST_LANDING = 0.05f;

    final Seams seams = new Seams();
    final ChangedBodies changedBodies = new ChangedBodies();
    final PairFilter pairs = new PairFilter();
    final StepBudget budget = new StepBudget();
    final FastBodies fastBodies = new FastBodies();
    final BulletSweeps bulletSweeps = new BulletSweeps();
    final CrowdLimit crowdLimit = new CrowdLimit();

    final ContactEvents events;

    /** Counts the steps that have begun. */
    long step;

    boolean surfacesChanged;
    private final Vector2f relative = new Vector2f();
    private final Vector2f ofFirst = new Vector2f();
    private final RampContacts ramps = new RampContacts();
    private int specialParts;
    private int undecidedTouches;
    private float stepSeconds;

    Contacts(Units units) {
        events = new ContactEvents(units);
    }

    void countSpecial(BodySettings settings, int change) {
        specialParts += settings.isSpecial() ? change : 0;
    }

    void beforeStep(SolverWorld<Collider> world, float seconds) {
        step++;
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
            float closing = crossing.velocity().dot(crossing.normal());
            events.begin(crossing.bullet(), crossing.other(), crossing.point(), crossing.normal(), closing);
            events.end(crossing.bullet(), crossing.other());
        });
    }

    /** The velocity of b as a sees it. */
    private Vector2f relativeVelocity(Part a, Part b, Vector2f point) {
        return b.body.body.velocityAt(point, relative).sub(a.body.body.velocityAt(point, ofFirst));
    }

    @Override
    public void beginContact(Contact<Collider> contact) {
        Part a = contact.first().part;
        Part b = contact.second().part;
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

    private void decideSensor(Part a, Part b, Touch touch) {
        touch.passing = false;
        if (settle(a, b, touch)) {
            announceSensor(a, b);
        }
    }

    /** A sensor's contact has no point of its own. A terrain has no centre, so it is met where the other part is. */
    void announceSensor(Part a, Part b) {
        boolean isOfTerrain = isTerrain(a) || isTerrain(b);
        Part sensed = isOfTerrain ? (isTerrain(a) ? b : a) : a.settings.sensor ? b : a;
        Vector2f point = sensed.centre(new Vector2f());
        Vector2f normal = Vectors.normalize(
                isOfTerrain
                        ? new Vector2f(relativeVelocity(b, a, point))
                        : b.centre(new Vector2f()).sub(a.centre(new Vector2f())));
        events.begin(a, b, point, normal, -relativeVelocity(a, b, point).dot(normal));
    }

    private static boolean isTerrain(Part part) {
        return part.body.terrain != null && part.fixture == 0;
    }

    private void decideSolid(Part a, Part b, Touch touch, Manifold manifold) {
        Vector2f point =
                new Vector2f(manifold.firstPoint).add(manifold.lastPoint).mul(0.5f);
        Vector2f normal = manifold.normal;
        float closing = -relativeVelocity(a, b, point).dot(normal);
        float depth = -manifold.gap;
        // Box2D stops a body at the surface of a static or kinematic one, but finds a dynamic one a step late.
        boolean late = a.settings.type == BodyType.DYNAMIC && b.settings.type == BodyType.DYNAMIC;
        boolean lands = depth < DEEPEST_LANDING + (late ? Math.max(0, closing) * stepSeconds : 0)
                && (closing >= -0.5f || touch.announced || ContactEvents.touchElsewhere(a, b));
        touch.passing = letsThrough(a, normal.x, normal.y, lands && !isPassedBy(a, b))
                || letsThrough(b, -normal.x, -normal.y, lands && !isPassedBy(b, a));
        if (settle(a, b, touch)) {
            events.begin(a, b, point, normal, closing);
        }
    }

    /** Returns whether the touch must now be announced. */
    private boolean settle(Part a, Part b, Touch touch) {
        touch.decided = true;
        undecidedTouches--;
        boolean wasAnnounced = touch.announced;
        touch.announced = !touch.passing;
        if (wasAnnounced && touch.passing) {
            events.end(a, b);
        }
        return touch.announced && !wasAnnounced;
    }

    /** A body passes through a platform as a whole, or else it could hang by its upper part. */
    private static boolean isPassedBy(Part platform, Part mover) {
        for (int i = 0; i < mover.body.parts.size() && platform.settings.oneWay; i++) {
            Part sibling = mover.body.parts.get(i);
            Touch touch = sibling == mover ? null : sibling.touches.get(platform);
            if (touch != null && touch.decided && touch.passing) {
                return true;
            }
        }
        return false;
    }

    /** The direction is the one in which the platform would push. */
    static boolean letsThrough(Part platform, float outX, float outY, boolean lands) {
        if (!platform.settings.oneWay) {
            return false;
        }
        float angle = platform.body.body.angle();
        return !lands
                || outX * StrictMath.sin(angle) - outY * StrictMath.cos(angle) < GroundCheck.LEAST_LEVEL
                || (platform.edge != null && !platform.edge.facesUp());
    }

    /** For when a part becomes a sensor or a one-way platform, or stops being one. */
    void reconsider(Part part) {
        part.touches.forEach((other, touch) -> reconsider(part, other, touch));
    }

    /** For when a part is put somewhere, which may be above or below a platform that it touches. */
    void reconsiderPlatforms(Part part) {
        if (specialParts > 0) {
            part.touches.forEach((other, touch) -> {
                if (other.settings.oneWay) {
                    reconsider(part, other, touch);
                }
            });
        }
    }

    private void reconsider(Part a, Part b, Touch touch) {
        undecidedTouches += touch.decided ? 1 : 0;
        touch.decided = false;
        if (a.settings.sensor || b.settings.sensor) {
            decideSensor(a, b, touch);
        }
    }

    @Override
    public void endContact(Contact<Collider> contact) {
        Part a = contact.first().part;
        Part b = contact.second().part;
        Touch touch = a.touches.get(b);
        if (touch != null && --touch.colliders == 0) {
            separate(a, b, touch);
        }
    }

    private void separate(Part a, Part b, Touch touch) {
        a.touches.remove(b);
        b.touches.remove(a);
        undecidedTouches -= touch.decided ? 0 : 1;
        if (touch.announced) {
            events.end(a, b);
        }
    }

    /** For when Box2D drops a part's contacts without saying so. */
    void forget(Part part) {
        if (!part.touches.isEmpty()) {
            new LinkedHashMap<>(part.touches).forEach((other, touch) -> separate(part, other, touch));
        }
    }

    @Override
    public void preSolve(Contact<Collider> contact) {
        budget.contactUpdated();
        if (specialParts == 0 && undecidedTouches == 0 && !mayBeInSeam(contact)) {
            return;
        }
        Collider first = contact.first();
        Collider second = contact.second();
        Seams.Kind seam = seams.classify(contact, first, second);
        Part a = first.part;
        Part b = second.part;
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

    private void chooseFriction(Contact<Collider> contact, Part a, Part b) {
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

    @Override
    public boolean wantsPreSolve() {
        return specialParts > 0 || undecidedTouches > 0 || seams.arePossible() || budget.countsUpdates();
    }

    @Override
    public boolean wantsPostSolve() {
        return !ramps.isEmpty() || budget.awaitsSolving();
    }
}
