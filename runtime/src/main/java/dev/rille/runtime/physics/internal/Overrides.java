package dev.rille.runtime.physics.internal;

import org.jspecify.annotations.Nullable;

/** What a fixture has been given of its own. For the rest it follows its body. */
record Overrides(
        boolean sensor,
        @Nullable Float restitution,
        @Nullable Friction friction,
        @Nullable Layers layers) {
    static final Overrides NONE = new Overrides(false, null, null, null);

    record Friction(float atRest, float sliding) {}

    record Layers(int on, int mask) {}

    Overrides withSensor(boolean changed) {
        return new Overrides(changed, restitution, friction, layers);
    }

    Overrides withRestitution(float changed) {
        return new Overrides(sensor, changed, friction, layers);
    }

    Overrides with(Friction changed) {
        return new Overrides(sensor, restitution, changed, layers);
    }

    Overrides with(Layers changed) {
        return new Overrides(sensor, restitution, friction, changed);
    }

    BodySettings applyTo(BodySettings ofBody) {
        if (!sensor && restitution == null && friction == null && layers == null) {
            return ofBody;
        }
        BodySettings settings = ofBody.copy();
        settings.sensor |= sensor;
        if (restitution != null) {
            settings.restitution = restitution;
        }
        if (friction != null) {
            settings.restFriction = friction.atRest;
            settings.slidingFriction = friction.sliding;
        }
        if (layers != null) {
            settings.layers = layers.on;
            settings.mask = layers.mask;
        }
        return settings;
    }
}
