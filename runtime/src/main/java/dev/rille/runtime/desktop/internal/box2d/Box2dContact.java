package dev.rille.runtime.desktop.internal.box2d;

import com.badlogic.gdx.physics.box2d.WorldManifold;
import dev.rille.runtime.physics.internal.solver.Contact;
import dev.rille.runtime.physics.internal.solver.Manifold;

/** Stands for one contact after another, so that a step makes no garbage. */
final class Box2dContact<T> implements Contact<T> {
    /** A tangent speed that changes nothing. The binding has no other place for a mark. */
    private static final float MARK = -0f;

    private final Manifold manifold = new Manifold();

    @SuppressWarnings("NullAway.Init") // It is handed out only by of.
    private com.badlogic.gdx.physics.box2d.Contact contact;

    Contact<T> of(com.badlogic.gdx.physics.box2d.Contact next) {
        contact = next;
        return this;
    }

    @Override
    public T first() {
        return Box2dBody.tagOf(contact.getFixtureA());
    }

    @Override
    public T second() {
        return Box2dBody.tagOf(contact.getFixtureB());
    }

    @Override
    public int segment() {
        return contact.getChildIndexA();
    }

    @Override
    public Manifold manifold() {
        WorldManifold found = contact.getWorldManifold();
        manifold.points = found.getNumberOfContactPoints();
        int last = Math.max(0, manifold.points - 1);
        Box2dBody.copy(found.getNormal(), manifold.normal);
        Box2dBody.copy(found.getPoints()[0], manifold.firstPoint);
        Box2dBody.copy(found.getPoints()[last], manifold.lastPoint);
        manifold.gap = Math.min(found.getSeparations()[0], found.getSeparations()[last]);
        return manifold;
    }

    @Override
    public boolean isTouching() {
        return contact.isTouching();
    }

    @Override
    public boolean isEnabled() {
        return contact.isEnabled();
    }

    @Override
    public void setEnabled(boolean enabled) {
        contact.setEnabled(enabled);
    }

    @Override
    public void setFriction(float friction) {
        contact.setFriction(friction);
    }

    @Override
    public void resetSurface() {
        contact.resetFriction();
        contact.ResetRestitution();
    }

    @Override
    public void mark() {
        contact.setTangentSpeed(MARK);
    }

    @Override
    public boolean isMarked() {
        return Float.compare(contact.getTangentSpeed(), MARK) == 0;
    }
}
