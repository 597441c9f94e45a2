package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.reload.trace.Ownership;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.module.Services;
import dev.rille.runtime.particle.ParticleOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Brings edits to running particle effects. Only the options that were edited change, so an effect keeps its particles
 * and whatever the game has done to it.
 */
public final class LiveParticles {
    private static final int FIRST_SWEEP = 256;

    private final Services services;
    private final Ownership ownership;
    private final boolean reloads;
    private final Consumer<String> warn;
    private final Map<Long, Origin> origins = new LinkedHashMap<>();
    private int nextSweep = FIRST_SWEEP;

    /** The table that an effect was created from, and what that and the top level have told the effect. */
    private record Origin(Table table, ParticleOptionsTable reader, ParticleValues written) {
        Origin taking(Set<ParticleOption> options, ParticleValues values) {
            return new Origin(table, reader, written.taking(options, values));
        }

        ParticleValues read(Services services) {
            reader.options.read(table, services.handles());
            return reader.values();
        }
    }

    public LiveParticles(Services services, Ownership ownership, boolean reloads, Consumer<String> warn) {
        this.warn = warn;
        this.services = services;
        this.ownership = ownership;
        this.reloads = reloads;
    }

    void created(long particles, Table table, ParticleOptionsTable reader, ParticleValues values) {
        if (!reloads) {
            return;
        }
        origins.put(particles, new Origin(table, reader, values));
        if (origins.size() > nextSweep) {
            origins.keySet().removeIf(each -> !services.handles().isValid(each));
            nextSweep = FIRST_SWEEP + 2 * origins.size();
        }
    }

    /** Returns what a failed reload runs. */
    public Runnable saveState() {
        Map<Long, Origin> saved = new LinkedHashMap<>(origins);
        return () -> {
            origins.clear();
            origins.putAll(saved);
        };
    }

    /** Tells whether the top level is making this call on an effect, and not the running game. */
    boolean isTopLevel() {
        return reloads && ownership.hasOwner();
    }

    /** Notes what the top level has told an effect. */
    void write(long particles, ParticleValues values) {
        origins.computeIfPresent(particles, (same, origin) -> origin.taking(values.given(), values));
    }

    /** Lets an effect that the top level has created again go on from the old one. Returns false for other handles. */
    public boolean handOver(long old, long fresh) {
        Origin before = origins.get(old);
        Origin after = origins.get(fresh);
        if (before == null
                || after == null
                || !services.handles().isValid(old)
                || !services.handles().isValid(fresh)) {
            return false;
        }
        services.particles().copy(old, fresh);
        try {
            services.particles()
                    .setOptions(fresh, after.written.toOptions(after.written.differingFrom(before.written)));
        } catch (ArgumentException e) {
            refuse(e);
        }
        return true;
    }

    /** Runs a reload, and then passes what it changed in a table on to the effects that the game created from that table. */
    public void followTables(Runnable reload) {
        List<Runnable> updates = new ArrayList<>();
        origins.forEach((particles, origin) -> {
            ParticleValues before = readIfValid(origin);
            updates.add(() -> update(particles, origin, before));
        });
        reload.run();
        updates.forEach(Runnable::run);
    }

    /** The game may have put other things into the table since, or an earlier edit a mistake. */
    private @Nullable ParticleValues readIfValid(Origin origin) {
        try {
            ParticleValues values = origin.read(services);
            values.toOptions();
            return values;
        } catch (ArgumentException e) {
            return null;
        }
    }

    private void update(long particles, Origin origin, @Nullable ParticleValues before) {
        if (!services.handles().isValid(particles)) {
            return;
        }
        try {
            ParticleValues after = origin.read(services);
            Set<ParticleOption> edited = after.differingFrom(before == null ? origin.written : before);
            if (before != null) {
                // A game may change one table between the effects that it creates from it.
                edited.removeAll(before.differingFrom(origin.written));
            }
            if (!edited.isEmpty()) {
                services.particles().setOptions(particles, after.toOptions(edited));
                origins.computeIfPresent(particles, (same, latest) -> latest.taking(edited, after));
            }
        } catch (ArgumentException e) {
            if (before != null) {
                refuse(e);
            }
        }
    }

    private void refuse(ArgumentException fault) {
        warn.accept("a particle effect has a bad option '" + fault.argument() + "' (" + fault.reason() + ")");
    }
}
