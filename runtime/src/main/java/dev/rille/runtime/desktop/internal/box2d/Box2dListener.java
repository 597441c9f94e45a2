package dev.rille.runtime.desktop.internal.box2d;

import com.badlogic.gdx.physics.box2d.Contact;
import com.badlogic.gdx.physics.box2d.ContactImpulse;
import com.badlogic.gdx.physics.box2d.Manifold;
import dev.rille.runtime.physics.internal.solver.ContactListener;

/** Passes Box2D's calls on, and turns off those that are not wanted. */
final class Box2dListener<T> implements com.badlogic.gdx.physics.box2d.ContactListener {
    private final ContactListener<T> listener;
    private final CallbackSwitch callbacks;
    private final Box2dContact<T> current = new Box2dContact<>();

    Box2dListener(ContactListener<T> listener, CallbackSwitch callbacks) {
        this.listener = listener;
        this.callbacks = callbacks;
    }

    @Override
    public void beginContact(Contact contact) {
        listener.beginContact(current.of(contact));
        followWishes();
    }

    @Override
    public void endContact(Contact contact) {
        listener.endContact(current.of(contact));
    }

    @Override
    public void preSolve(Contact contact, Manifold previous) {
        listener.preSolve(current.of(contact));
        followWishes();
    }

    @Override
    public void postSolve(Contact contact, ContactImpulse impulse) {
        listener.postSolve(current.of(contact));
        followWishes();
    }

    private void followWishes() {
        callbacks.set(listener.wantsPreSolve(), listener.wantsPostSolve());
    }
}
