package dev.rille.runtime.light.internal;

import dev.rille.runtime.handle.internal.Subject;
import dev.rille.runtime.light.Lighting;
import org.joml.Vector3f;

/** Puts the light back. {@link Lighting} is public API, so it cannot be a subject itself. */
public record LightSettings(Lighting light) implements Subject {
    @Override
    public Runnable saveForReload() {
        boolean enabled = light.isEnabled();
        float ambient = light.ambient();
        int color = light.color();
        Vector3f direction = new Vector3f(light.direction());
        return () -> {
            light.setEnabled(enabled);
            light.setAmbient(ambient);
            light.setColor(color);
            light.setDirection(direction.x, direction.y, direction.z);
        };
    }
}
