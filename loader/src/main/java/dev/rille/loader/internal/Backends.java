package dev.rille.loader.internal;

import java.util.ServiceLoader;

/** Finds a module's back end through {@code META-INF/services}, so that no portable class names a desktop one. */
public final class Backends {
    private Backends() {}

    public static <T> T find(Class<T> type) {
        return ServiceLoader.load(type, type.getClassLoader())
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(
                        "Rille has no back end: a jar that repacks it must keep META-INF/services/" + type.getName()));
    }
}
