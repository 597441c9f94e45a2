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
import org.joml.Vector3f;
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
        return create(options, false);
    }

    @Override
    public long create3d(ParticleOptions options) {
        return create(options, true);
    }

    @Override
    public boolean is3d(long particles) {
        return pool.get(particles).swarm().is3d();
    }

    /** Returns the handle, if the effect has the expected number of dimensions. */
    private long checked(long particles, boolean expects3d) {
        if (is3d(particles) != expects3d) {
            throw new ArgumentException(
                    "particles",
                    expects3d
                            ? "a 3D effect expected, got a 2D effect"
                            : "a 2D effect expected, got a 3D effect; use the 3d function");
        }
        return particles;
    }

    private long create(ParticleOptions options, boolean is3d) {
        pool.checkThread();
        Effect.Settings settings = Effect.Settings.of(new GivenOptions(is3d).with(options, commands::rgba), null);
        Asset<Image> texture = acquireTexture(options);
        Effect effect =
                new Effect(settings, new Emitter(Dice.key(seed, createdSinceSeed++)), new Swarm(budget, is3d), texture);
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
        toChange(checked(particles, false)).emitter.moveTo(coordinate("x", x), coordinate("y", y), 0, jump);
    }

    @Override
    public void setPosition3d(long particles, float x, float y, float z, boolean jump) {
        toChange(checked(particles, true))
                .emitter
                .moveTo(coordinate("x", x), coordinate("y", y), coordinate("z", z), jump);
    }

    private static float coordinate(String name, float value) {
        return Check.range(name, value, -FARTHEST, FARTHEST);
    }

    @Override
    public Vector2f position(long particles, Vector2f out) {
        Emitter emitter = pool.get(checked(particles, false)).emitter;
        return out.set(emitter.x, emitter.y);
    }

    @Override
    public Vector3f position3d(long particles, Vector3f out) {
        Emitter emitter = pool.get(checked(particles, true)).emitter;
        return out.set(emitter.x, emitter.y, emitter.z);
    }

    @Override
    public void emit(long particles, int count, float x, float y) {
        emit(checked(particles, false), count, x, y, 0);
    }

    @Override
    public void emit3d(long particles, int count, float x, float y, float z) {
        emit(checked(particles, true), count, x, y, z);
    }

    private void emit(long particles, int count, float x, float y, float z) {
        Check.range("count", count, 0, Integer.MAX_VALUE);
        Effect effect = toChange(particles);
        effect.emitter.emit(
                effect.swarm(),
                effect.settings.behaviour(),
                count,
                coordinate("x", x),
                coordinate("y", y),
                coordinate("z", z));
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
        float[] all = valuesWith(checked(particles, false), index);
        return out.set(all[index * Swarm.STRIDE + Swarm.X], all[index * Swarm.STRIDE + Swarm.Y]);
    }

    @Override
    public Vector3f particlePosition3d(long particles, int index, Vector3f out) {
        float[] all = valuesWith(checked(particles, true), index);
        int at = index * Swarm.STRIDE_3D;
        return out.set(all[at + Swarm.X], all[at + Swarm.Y], all[at + Swarm.Z]);
    }

    private float[] valuesWith(long particles, int index) {
        Swarm swarm = pool.get(particles).swarm();
        if (index < 0 || index >= swarm.count()) {
            throw new ArgumentException("index", "no such particle: the effect has " + swarm.count());
        }
        return swarm.values();
    }

    @Override
    public void draw(long particles, float x, float y, long tint) {
        pool.pin(checked(particles, false));
        commands.in2d().drawParticles(particles, x, y, commands.rgba(tint));
    }

    @Override
    public void draw3d(long particles, float x, float y, float z, long tint) {
        pool.pin(checked(particles, true));
        commands.in3d().drawParticles3d(particles, x, y, z, commands.rgba(tint));
    }

    @Override
    public void copy(long from, long to) {
        toChange(checked(to, is3d(from))).become(pool.get(from).copy());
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
