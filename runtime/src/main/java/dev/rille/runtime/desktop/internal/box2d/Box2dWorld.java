package dev.rille.runtime.desktop.internal.box2d;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.BodyDef;
import com.badlogic.gdx.physics.box2d.CircleShape;
import com.badlogic.gdx.physics.box2d.JointDef;
import com.badlogic.gdx.physics.box2d.QueryCallback;
import com.badlogic.gdx.physics.box2d.RayCastCallback;
import com.badlogic.gdx.physics.box2d.World;
import com.badlogic.gdx.physics.box2d.joints.DistanceJointDef;
import com.badlogic.gdx.physics.box2d.joints.MouseJointDef;
import com.badlogic.gdx.physics.box2d.joints.PrismaticJointDef;
import com.badlogic.gdx.physics.box2d.joints.RevoluteJointDef;
import com.badlogic.gdx.physics.box2d.joints.WeldJointDef;
import com.badlogic.gdx.utils.GdxNativesLoader;
import dev.rille.runtime.physics.internal.solver.CollisionFilter;
import dev.rille.runtime.physics.internal.solver.Contact;
import dev.rille.runtime.physics.internal.solver.ContactListener;
import dev.rille.runtime.physics.internal.solver.SolverBody;
import dev.rille.runtime.physics.internal.solver.SolverJoint;
import dev.rille.runtime.physics.internal.solver.SolverWorld;
import java.util.Collections;
import java.util.Iterator;
import java.util.function.Predicate;
import org.joml.Vector2f;
import org.joml.Vector2fc;
import org.jspecify.annotations.Nullable;

/** The callbacks and the loop over contacts are made once, because a step uses them many times. */
public final class Box2dWorld<T> implements SolverWorld<T> {
    private final World world = new World(Vector2.Zero, true);
    private final Vector2 argument = new Vector2();
    private final Vector2f hitPoint = new Vector2f();
    private final Vector2f hitNormal = new Vector2f();
    private final ContactLoop loop = new ContactLoop();
    private final Iterable<Contact<T>> contacts = loop::start;
    private Predicate<T> visitor = shape -> false;
    private RayListener<T> rayListener = (shape, point, normal, fraction) -> 0;
    private final QueryCallback visit = fixture -> visitor.test(Box2dBody.tagOf(fixture));
    private final RayCastCallback reportHit = (fixture, point, normal, fraction) -> rayListener.hit(
            Box2dBody.tagOf(fixture), Box2dBody.copy(point, hitPoint), Box2dBody.copy(normal, hitNormal), fraction);
    private @Nullable SolverBody<T> ground;
    private @Nullable CircleShape speck;

    private final class ContactLoop implements Iterator<Contact<T>> {
        private final Box2dContact<T> current = new Box2dContact<>();
        private Iterator<com.badlogic.gdx.physics.box2d.Contact> rest = Collections.emptyIterator();

        ContactLoop start() {
            rest = world.getContactList().iterator();
            return this;
        }

        @Override
        public boolean hasNext() {
            return rest.hasNext();
        }

        @Override
        public Contact<T> next() {
            return current.of(rest.next());
        }
    }

    private Box2dWorld(ContactListener<T> listener, CollisionFilter<T> filter) {
        world.setContactListener(new Box2dListener<>(listener, new CallbackSwitch(world)));
        world.setContactFilter(
                (first, second) -> filter.shouldCollide(Box2dBody.tagOf(first), Box2dBody.tagOf(second)));
    }

    public static <T> SolverWorld<T> create(ContactListener<T> listener, CollisionFilter<T> filter) {
        // Bodies pass their transforms through libGDX's own native buffers.
        GdxNativesLoader.load();
        return new Box2dWorld<>(listener, filter);
    }

    private static Vector2 vector(Vector2fc from) {
        return new Vector2(from.x(), from.y());
    }

    private Body unwrap(SolverBody<T> body) {
        return ((Box2dBody<T>) body).body;
    }

    private SolverJoint add(JointDef joint) {
        return new Box2dJoint(world, world.createJoint(joint));
    }

    @Override
    public void setGravity(Vector2fc gravity) {
        world.setGravity(vector(gravity));
    }

    @Override
    public void step(float seconds, int velocityIterations, int positionIterations) {
        world.step(seconds, velocityIterations, positionIterations);
    }

    @Override
    public void findPairsInNextStep() {
        if (speck == null) {
            speck = new CircleShape();
        }
        // The only way to make Box2D do so is to have added a fixture.
        Body holder = unwrap(ground());
        holder.destroyFixture(holder.createFixture(speck, 0));
    }

    @Override
    public SolverBody<T> newBody(Vector2fc position, boolean allowsSleep) {
        BodyDef definition = new BodyDef();
        definition.type = BodyDef.BodyType.DynamicBody;
        definition.allowSleep = allowsSleep;
        definition.position.set(position.x(), position.y());
        return new Box2dBody<>(world.createBody(definition), argument);
    }

    @Override
    public SolverBody<T> ground() {
        if (ground == null) {
            ground = new Box2dBody<>(world.createBody(new BodyDef()), argument);
        }
        return ground;
    }

    @Override
    public int bodyCount() {
        return world.getBodyCount();
    }

    @Override
    public int contactCount() {
        return world.getContactCount();
    }

    @Override
    public Iterable<Contact<T>> contacts() {
        return contacts;
    }

    @Override
    public void query(Predicate<T> shapeVisitor, float left, float top, float right, float bottom) {
        visitor = shapeVisitor;
        world.QueryAABB(visit, left, top, right, bottom);
    }

    @Override
    public void castRay(RayListener<T> listener, Vector2fc from, Vector2fc to) {
        rayListener = listener;
        world.rayCast(reportHit, from.x(), from.y(), to.x(), to.y());
    }

    @Override
    public SolverJoint newDistanceJoint(
            SolverBody<T> base,
            SolverBody<T> moving,
            Vector2fc onBase,
            Vector2fc onMoving,
            float hertz,
            float damping) {
        DistanceJointDef joint = new DistanceJointDef();
        joint.initialize(unwrap(base), unwrap(moving), vector(onBase), vector(onMoving));
        joint.frequencyHz = hertz;
        joint.dampingRatio = damping;
        joint.collideConnected = true;
        return add(joint);
    }

    @Override
    public SolverJoint newRevoluteJoint(SolverBody<T> base, SolverBody<T> moving, Vector2fc anchor) {
        RevoluteJointDef joint = new RevoluteJointDef();
        joint.initialize(unwrap(base), unwrap(moving), vector(anchor));
        return add(joint);
    }

    @Override
    public SolverJoint newPrismaticJoint(SolverBody<T> base, SolverBody<T> moving, Vector2fc axis) {
        PrismaticJointDef joint = new PrismaticJointDef();
        joint.initialize(unwrap(base), unwrap(moving), vector(moving.position()), vector(axis));
        return add(joint);
    }

    @Override
    public SolverJoint newWeldJoint(SolverBody<T> base, SolverBody<T> moving) {
        WeldJointDef joint = new WeldJointDef();
        joint.initialize(unwrap(base), unwrap(moving), vector(moving.position()));
        return add(joint);
    }

    @Override
    public SolverJoint newMouseJoint(SolverBody<T> base, SolverBody<T> moving, Vector2fc target, float maxForce) {
        MouseJointDef joint = new MouseJointDef();
        joint.bodyA = unwrap(base);
        joint.bodyB = unwrap(moving);
        joint.target.set(target.x(), target.y());
        joint.maxForce = maxForce;
        return add(joint);
    }

    @Override
    public void close() {
        if (speck != null) {
            speck.dispose();
        }
        world.dispose();
    }
}
