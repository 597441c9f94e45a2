package dev.rille.runtime.physics.internal;

import com.badlogic.gdx.physics.box2d.Joint;
import com.badlogic.gdx.physics.box2d.World;
import dev.rille.runtime.handle.internal.HandlePool;
import dev.rille.runtime.handle.internal.Resource;
import java.util.List;

/** A Box2D joint, and the bodies that it ends with. */
final class Link implements Resource {
    final Joint joint;
    long handle;
    private final World world;
    private final HandlePool<Link> pool;
    private final List<RigidBody> ends;
    boolean released;

    Link(Joint joint, World world, HandlePool<Link> pool, List<RigidBody> ends) {
        this.joint = joint;
        this.world = world;
        this.pool = pool;
        this.ends = ends;
        ends.forEach(body -> body.links.add(this));
    }

    void wake() {
        ends.forEach(end -> end.body.setAwake(true));
    }

    /** Ends the handle, if the game has not. */
    void end() {
        if (pool.find(handle) != null) {
            pool.destroy(handle);
        }
    }

    @Override
    public void release() {
        if (!released) {
            released = true;
            ends.forEach(body -> body.links.remove(this));
            world.destroyJoint(joint);
        }
    }
}
