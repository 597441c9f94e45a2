package dev.rille.runtime.physics.internal;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.BodyDef;
import com.badlogic.gdx.physics.box2d.CircleShape;
import com.badlogic.gdx.physics.box2d.Fixture;
import com.badlogic.gdx.physics.box2d.FixtureDef;
import com.badlogic.gdx.physics.box2d.PolygonShape;
import com.badlogic.gdx.physics.box2d.Shape;
import com.badlogic.gdx.physics.box2d.World;
import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.internal.HandlePool;
import dev.rille.runtime.handle.internal.HandleRegistry;
import dev.rille.runtime.physics.BodyType;
import dev.rille.runtime.physics.Physics;
import dev.rille.runtime.shape.Shapes;
import java.util.function.Supplier;
import org.joml.Vector2f;
import org.jspecify.annotations.Nullable;

/** The world is made with the first body, so a game without physics does not load Box2D. */
public final class PhysicsWorld implements Physics, AutoCloseable {
    private static final int VELOCITY_ITERATIONS = 8;
    private static final int POSITION_ITERATIONS = 3;
    private static final float FRICTION = 0.4f;

    private final HandlePool<RigidBody> pool;
    private final Shapes shapes;
    private final Vector2 gravity = new Vector2(0, 981 / Units.PIXELS_PER_METRE);
    private @Nullable World world;

    public PhysicsWorld(HandleRegistry handles, Shapes shapes) {
        this.pool = handles.newPool(HandleKind.BODY);
        this.shapes = shapes;
    }

    private World world() {
        if (world == null) {
            // Bodies pass their transforms through libGDX's own native buffers.
            com.badlogic.gdx.utils.GdxNativesLoader.load();
            world = new World(gravity, true);
        }
        return world;
    }

    public void step(double seconds) {
        if (world != null) {
            world.step((float) seconds, VELOCITY_ITERATIONS, POSITION_ITERATIONS);
        }
    }

    @Override
    public void setGravity(float x, float y) {
        setGravity(new Vector2(Units.coordinate("x", x), Units.coordinate("y", y)));
    }

    /** Returns what puts the world's own settings back. */
    public Runnable saveState() {
        Vector2 saved = gravity.cpy();
        return () -> setGravity(saved);
    }

    private void setGravity(Vector2 changed) {
        if (world != null && !changed.equals(gravity)) {
            world.setGravity(changed);
            pool.forEach(body -> body.body().setAwake(true));
        }
        gravity.set(changed);
    }

    @Override
    public long createCircle(float x, float y, float radius, float density) {
        float metres = Units.size("radius", radius);
        Body body = create(x, y, density, () -> {
            CircleShape circle = new CircleShape();
            circle.setRadius(metres);
            return circle;
        });
        return pool.add(new RigidBody(body, true, 2 * radius, 2 * radius, body.getMass()));
    }

    @Override
    public long createRectangle(float x, float y, float width, float height, float density) {
        float halfWidth = Units.size("width", width) / 2;
        float halfHeight = Units.size("height", height) / 2;
        Body body = create(x, y, density, () -> {
            PolygonShape box = new PolygonShape();
            box.setAsBox(halfWidth, halfHeight);
            return box;
        });
        return pool.add(new RigidBody(body, false, width, height, body.getMass()));
    }

    private Body create(float x, float y, float density, Supplier<Shape> makeShape) {
        BodyDef definition = new BodyDef();
        definition.type = BodyDef.BodyType.DynamicBody;
        definition.position.set(Units.coordinate("x", x), Units.coordinate("y", y));
        FixtureDef fixture = new FixtureDef();
        fixture.density = Units.density(density);
        fixture.friction = FRICTION;
        Body body = world().createBody(definition);
        fixture.shape = makeShape.get();
        body.createFixture(fixture);
        fixture.shape.dispose();
        return body;
    }

    @Override
    public void destroy(long body) {
        pool.destroy(body);
    }

    @Override
    public int count() {
        return pool.count();
    }

    @Override
    public void setType(long body, BodyType type) {
        pool.get(body)
                .body()
                .setType(
                        switch (type) {
                            case STATIC -> BodyDef.BodyType.StaticBody;
                            case KINEMATIC -> BodyDef.BodyType.KinematicBody;
                            case DYNAMIC -> BodyDef.BodyType.DynamicBody;
                        });
    }

    @Override
    public Vector2f position(long body, Vector2f out) {
        return Units.toPixels(pool.get(body).body().getPosition(), out);
    }

    @Override
    public void setPosition(long handle, float x, float y) {
        Body body = pool.get(handle).body();
        place(body, Units.coordinate("x", x), Units.coordinate("y", y), body.getAngle());
    }

    @Override
    public Vector2f velocity(long body, Vector2f out) {
        return Units.toPixels(pool.get(body).body().getLinearVelocity(), out);
    }

    @Override
    public void setVelocity(long body, float x, float y) {
        pool.get(body).body().setLinearVelocity(Units.coordinate("x", x), Units.coordinate("y", y));
    }

    @Override
    public float rotation(long body) {
        return (float) Math.toDegrees(pool.get(body).body().getAngle());
    }

    @Override
    public void setRotation(long handle, float degrees) {
        Body body = pool.get(handle).body();
        float radians = (float) Math.toRadians(Check.range("degrees", degrees, -1e7, 1e7));
        place(body, body.getPosition().x, body.getPosition().y, radians);
    }

    private static void place(Body body, float x, float y, float radians) {
        body.setTransform(x, y, radians);
        body.setAwake(true);
    }

    @Override
    public void setRestitution(long body, float restitution) {
        Check.range("restitution", restitution, 0, 1);
        for (Fixture fixture : pool.get(body).body().getFixtureList()) {
            fixture.setRestitution(restitution);
        }
    }

    @Override
    public float mass(long body) {
        return pool.get(body).mass();
    }

    @Override
    public void draw(long body, long color) {
        pool.get(body).draw(shapes, color);
    }

    @Override
    public void close() {
        if (world != null) {
            world.dispose();
            world = null;
        }
    }
}
