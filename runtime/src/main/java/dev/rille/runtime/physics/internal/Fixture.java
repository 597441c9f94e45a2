package dev.rille.runtime.physics.internal;

import dev.rille.runtime.handle.internal.HandlePool;
import dev.rille.runtime.handle.internal.Resource;

/** A further shape on a body. One that a reload destroys is only taken off, because a rollback puts it on again. */
final class Fixture implements Resource {
    final Part part;
    private final HandlePool<Fixture> pool;
    private boolean attached;

    Fixture(Part part, HandlePool<Fixture> pool) {
        this.part = part;
        this.pool = pool;
        part.body.fixtures.add(this);
        attach();
    }

    private void attach() {
        if (!attached) {
            attached = true;
            part.body.attach(part);
        }
    }

    void detach() {
        if (attached) {
            attached = false;
            part.body.detach(part);
        }
    }

    boolean isLive() {
        return pool.find(part.fixture) != null;
    }

    void override(Overrides changed) {
        boolean reweighed = changed.sensor() != part.overrides.sensor();
        part.overrides = changed;
        part.refresh();
        if (reweighed) {
            part.body.weigh();
        }
    }

    /** Ends the handle, if the game has not. */
    void end() {
        if (isLive()) {
            pool.destroy(part.fixture);
        }
    }

    /** For when the solver drops the whole body. */
    void endWithBody() {
        attached = false;
        end();
    }

    @Override
    public Runnable saveState() {
        Overrides saved = part.overrides;
        return () -> {
            attach();
            override(saved);
        };
    }

    @Override
    public void release() {
        detach();
        part.body.fixtures.remove(this);
    }
}
