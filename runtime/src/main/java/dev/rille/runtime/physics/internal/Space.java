package dev.rille.runtime.physics.internal;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.BodyDef;
import com.badlogic.gdx.physics.box2d.CircleShape;
import com.badlogic.gdx.physics.box2d.World;
import org.joml.Vector2f;
import org.jspecify.annotations.Nullable;

/** The Box2D world. It is made with the first body, so a game without physics does not load Box2D. */
final class Space implements AutoCloseable {
    final Units units = new Units();
    final Contacts contacts = new Contacts(units);
    /** In pixels. */
    final Vector2f gravity = new Vector2f(0, 981);

    boolean allowsSleep = true;
    private @Nullable World world;
    private @Nullable Body ground;
    private @Nullable CircleShape speck;

    boolean exists() {
        return world != null;
    }

    World world() {
        if (world == null) {
            // Bodies pass their transforms through libGDX's own native buffers.
            com.badlogic.gdx.utils.GdxNativesLoader.load();
            world = new World(Vector2.Zero, true);
            world.setContactListener(contacts);
            world.setContactFilter(contacts.pairs);
            applyGravity();
        }
        return world;
    }

    void applyGravity() {
        if (world != null) {
            world.setGravity(units.point(gravity.x, gravity.y));
        }
    }

    /** What a joint to the world holds on to. */
    Body ground() {
        if (ground == null) {
            ground = world().createBody(new BodyDef());
        }
        return ground;
    }

    /** The only way to make Box2D look for pairs at the start of a step is to have added a fixture. */
    void findPairsInNextStep() {
        if (speck == null) {
            speck = new CircleShape();
        }
        ground().destroyFixture(ground().createFixture(speck, 0));
    }

    @Override
    public void close() {
        if (speck != null) {
            speck.dispose();
            speck = null;
        }
        if (world != null) {
            world.dispose();
            world = null;
            ground = null;
        }
    }
}
