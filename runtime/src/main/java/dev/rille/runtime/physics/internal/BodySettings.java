package dev.rille.runtime.physics.internal;

import dev.rille.runtime.physics.BodyType;
import dev.rille.runtime.physics.Physics;

/** A body's settings. They are kept here so that a failed reload can put them back, and pieces can inherit them. */
final class BodySettings {
    BodyType type = BodyType.DYNAMIC;
    float restitution;
    float restFriction = 0.4f;
    float slidingFriction = 0.4f;
    float linearDamping;
    float angularDamping;
    float gravityScale = 1;
    int layers = 1;
    int mask = Physics.ALL_LAYERS;
    boolean fixedRotation;
    boolean sensor;
    boolean oneWay;
    boolean bullet;

    BodySettings copy() {
        BodySettings copy = new BodySettings();
        copy.type = type;
        copy.restitution = restitution;
        copy.restFriction = restFriction;
        copy.slidingFriction = slidingFriction;
        copy.linearDamping = linearDamping;
        copy.angularDamping = angularDamping;
        copy.gravityScale = gravityScale;
        copy.layers = layers;
        copy.mask = mask;
        copy.fixedRotation = fixedRotation;
        copy.sensor = sensor;
        copy.oneWay = oneWay;
        copy.bullet = bullet;
        return copy;
    }

    boolean meets(BodySettings other) {
        return (layers & other.mask) != 0 && (other.layers & mask) != 0;
    }

    /** Tells whether its contacts must be looked at before each solve. */
    boolean isSpecial() {
        return oneWay || restFriction != slidingFriction;
    }
}
