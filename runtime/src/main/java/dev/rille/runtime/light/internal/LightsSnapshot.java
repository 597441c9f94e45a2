package dev.rille.runtime.light.internal;

import dev.rille.runtime.light.ShadowSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The local lights and the shadows as they were at one time. It can be filled again, and then reuses its copies. */
public final class LightsSnapshot {
    final Consumer<Light> adder = this::add;
    ShadowSettings settings = ShadowSettings.DEFAULT;
    boolean shadowsEnabled;
    int count;
    private final List<Light> copies = new ArrayList<>();

    private void add(Light light) {
        if (count == copies.size()) {
            copies.add(new Light(light.spot));
        }
        copies.get(count++).copy(light);
    }

    void forEach(Consumer<Light> action) {
        for (int i = 0; i < count; i++) {
            action.accept(copies.get(i));
        }
    }
}
