package dev.rille.runtime.particle.internal;

import dev.rille.runtime.asset.internal.Asset;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.frame.internal.CommandBuffer;
import dev.rille.runtime.frame.internal.FrameClock;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.internal.HandlePool;
import dev.rille.runtime.handle.internal.HandleRegistry;
import dev.rille.runtime.handle.internal.Subject;
import dev.rille.runtime.particle.ParticleOption;
import dev.rille.runtime.particle.ParticleOptions;
import dev.rille.runtime.particle.Particles;
import dev.rille.runtime.texture.internal.Image;
import dev.rille.runtime.texture.internal.TextureStore;
import java.util.function.Consumer;
import org.joml.Vector2f;
import org.jspecify.annotations.Nullable;

public final class ParticleStore implements Particles, Subject {
    private static final double FARTHEST = 1e9;

    private final HandleRegistry handles;
    private final HandlePool<Effect> pool;
    private final CommandBuffer commands;
    private final TextureStore textures;
    private final Swarm.Budget budget = new Swarm.Budget();
    private final Consumer<Effect> advanceOne;
    private long seed;
    private long createdSinceSeed;

    public ParticleStore(HandleRegistry handles, CommandBuffer commands, TextureStore textures, FrameClock time) {
        this.handles = handles;
        this.commands = commands;
        this.textures = textures;
        pool = handles.newPool(HandleKind.PARTICLES);
        advanceOne = effect -> effect.advance(time.dt());
    }

    /** Called once a frame, after the modules' update. */
    public void advance() {
        pool.forEach(advanceOne);
    }

    public Effect pinned(long particles) {
        return pool.pinned(particles);
    }

    @Override
    public long create(ParticleOptions options) {
        pool.checkThread();
        Effect.Settings settings = Effect.Settings.of(GivenOptions.NONE.with(options, commands::rgba), null);
        Asset<Image> texture = acquireTexture(options);
        Effect effect =
                new Effect(settings, new Emitter(Dice.key(seed, createdSinceSeed++)), new Swarm(budget), texture);
        effect.configure(settings, options.given());
        // A rollback destroys the new effect, so it needs no saving.
        handles.isFirstChange(effect);
        return pool.add(effect);
    }

    private @Nullable Asset<Image> acquireTexture(ParticleOptions options) {
        double[] texture = options.get(ParticleOption.TEXTURE);
        if (texture.length > 0 && texture[0] != 0) {
            return textures.share((long) texture[0]);
        }
        return options.texturePath().map(textures.images()::acquire).orElse(null);
    }

    /** An effect is saved at its first change, since a copy of all particles would slow each reload. */
    private Effect toChange(long particles) {
        Effect effect = pool.get(particles);
        if (handles.isFirstChange(effect)) {
            Effect saved = effect.copy();
            handles.onCommit(saved::release);
            handles.onRollback(() -> effect.become(saved));
        }
        return effect;
    }

    @Override
    public void destroy(long particles) {
        pool.destroy(particles);
    }

    @Override
    public void setOptions(long particles, ParticleOptions changes) {
        Effect effect = toChange(particles);
        Effect.Settings settings =
                Effect.Settings.of(effect.settings.given().with(changes, commands::rgba), effect.appearance());
        if (changes.given().contains(ParticleOption.TEXTURE)) {
            effect.setTexture(acquireTexture(changes));
        }
        effect.configure(settings, changes.given());
    }

    @Override
    public void setPosition(long particles, float x, float y, boolean jump) {
        toChange(particles).emitter.moveTo(coordinate("x", x), coordinate("y", y), jump);
    }

    private static float coordinate(String name, float value) {
        return Check.range(name, value, -FARTHEST, FARTHEST);
    }

    @Override
    public Vector2f position(long particles, Vector2f out) {
        Emitter emitter = pool.get(particles).emitter;
        return out.set(emitter.x, emitter.y);
    }

    @Override
    public void emit(long particles, int count, float x, float y) {
        Check.range("count", count, 0, Integer.MAX_VALUE);
        Effect effect = toChange(particles);
        effect.emitter.emit(effect.swarm(), effect.settings.behaviour(), count, coordinate("x", x), coordinate("y", y));
    }

    @Override
    public void start(long particles) {
        Effect effect = toChange(particles);
        effect.emitter.start(effect.settings.behaviour());
    }

    @Override
    public void stop(long particles) {
        toChange(particles).emitter.stop();
    }

    @Override
    public boolean isEmitting(long particles) {
        Effect effect = pool.get(particles);
        return effect.emitter.isEmitting(effect.settings.behaviour());
    }

    @Override
    public void clear(long particles) {
        toChange(particles).swarm().keepAtMost(0);
    }

    @Override
    public int count(long particles) {
        return pool.get(particles).swarm().count();
    }

    @Override
    public Vector2f particlePosition(long particles, int index, Vector2f out) {
        Swarm swarm = pool.get(particles).swarm();
        if (index < 0 || index >= swarm.count()) {
            throw new ArgumentException("index", "no such particle: the effect has " + swarm.count());
        }
        return out.set(swarm.values()[index * Swarm.STRIDE + Swarm.X], swarm.values()[index * Swarm.STRIDE + Swarm.Y]);
    }

    @Override
    public void draw(long particles, float x, float y, long tint) {
        pool.pin(particles);
        commands.in2d().drawParticles(particles, x, y, commands.rgba(tint));
    }

    @Override
    public void copy(long from, long to) {
        toChange(to).become(pool.get(from).copy());
    }

    @Override
    public void setSeed(long changed) {
        pool.checkThread();
        seed = changed;
        createdSinceSeed = 0;
    }

    @Override
    public Runnable saveForReload() {
        long savedSeed = seed;
        long savedCount = createdSinceSeed;
        return () -> {
            seed = savedSeed;
            createdSinceSeed = savedCount;
        };
    }
}
