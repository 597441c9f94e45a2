package dev.rille.runtime.light.internal;

import dev.rille.runtime.handle.internal.Subject;
import dev.rille.runtime.light.Lighting;

/** Puts the light back. {@link Lighting} is public API, so it cannot be a subject itself. */
public record LightSettings(Lighting light) implements Subject {
    @Override
    public Runnable saveForReload() {
        Lighting saved = new Lighting();
        saved.copyFrom(light);
        return () -> light.copyFrom(saved);
    }
}
