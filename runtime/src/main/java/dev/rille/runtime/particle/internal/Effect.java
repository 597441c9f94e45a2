package dev.rille.runtime.particle.internal;

import static dev.rille.runtime.particle.ParticleOption.EMITTING;
import static dev.rille.runtime.particle.ParticleOption.X;
import static dev.rille.runtime.particle.ParticleOption.Y;
import static dev.rille.runtime.particle.ParticleOption.Z;

import dev.rille.runtime.asset.internal.Asset;
import dev.rille.runtime.handle.internal.Resource;
import dev.rille.runtime.particle.ParticleOption;
import dev.rille.runtime.texture.internal.Image;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An emitter with its options, its texture and its living particles. It knows nothing of how they are painted. */
public final class Effect implements Resource {
    Settings settings;
    Emitter emitter;
    private Swarm swarm;
    private @Nullable Asset<Image> texture;

    /** Options in the forms in which they are used. Making them checks that the options fit together. */
    record Settings(GivenOptions given, Behaviour behaviour, Appearance appearance) {
        static Settings of(GivenOptions given, @Nullable Appearance earlier) {
            return new Settings(given, new Behaviour(given), new Appearance(given, earlier));
        }
    }

    /** Takes over the holding of the texture. */
    Effect(Settings settings, Emitter emitter, Swarm swarm, @Nullable Asset<Image> texture) {
        this.settings = settings;
        this.emitter = emitter;
        this.swarm = swarm;
        this.texture = texture;
    }

    Effect copy() {
        return new Effect(settings, emitter.copy(), swarm.copy(), texture == null ? null : texture.retain());
    }

    /** Takes over all that another holds. That one must not be used or released afterwards. */
    void become(Effect other) {
        release();
        settings = other.settings;
        emitter = other.emitter;
        swarm = other.swarm;
        texture = other.texture;
    }

    void setTexture(@Nullable Asset<Image> changed) {
        if (texture != null) {
            texture.release();
        }
        texture = changed;
    }

    /** The position and the switch have functions of their own too, so they apply only when they are given anew. */
    void configure(Settings changed, Set<ParticleOption> givenAnew) {
        settings = changed;
        GivenOptions given = changed.given();
        swarm.keepAtMost(changed.behaviour().max);
        if (givenAnew.contains(X) || givenAnew.contains(Y) || givenAnew.contains(Z)) {
            emitter.moveTo(
                    givenAnew.contains(X) ? (float) given.number(X, 0) : emitter.x,
                    givenAnew.contains(Y) ? (float) given.number(Y, 0) : emitter.y,
                    givenAnew.contains(Z) ? (float) given.number(Z, 0) : emitter.z,
                    true);
        }
        if (givenAnew.contains(EMITTING) && given.number(EMITTING, 1) != 0) {
            emitter.start(changed.behaviour());
        } else if (givenAnew.contains(EMITTING)) {
            emitter.stop();
        }
    }

    void advance(double dt) {
        Behaviour how = settings.behaviour();
        if (dt > 0) {
            swarm.advance((float) dt, how.gravityX, how.gravityY, how.gravityZ);
        }
        emitter.advance(swarm, how, dt);
    }

    public Swarm swarm() {
        return swarm;
    }

    public Appearance appearance() {
        return settings.appearance();
    }

    /** Returns null for an effect that has no texture. */
    public @Nullable Image image() {
        return texture == null ? null : texture.data();
    }

    @Override
    public boolean isStandIn() {
        return texture != null && texture.isStandIn();
    }

    @Override
    public void release() {
        swarm.release();
        setTexture(null);
    }
}
