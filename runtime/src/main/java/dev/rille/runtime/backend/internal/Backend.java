package dev.rille.runtime.backend.internal;

import java.util.ServiceLoader;

/** Hands out the devices of one host. A device loads its libraries when it is first used. */
public interface Backend {
    /** Creates the back end that {@code META-INF/services} names. */
    static Backend find() {
        return ServiceLoader.load(Backend.class, Backend.class.getClassLoader())
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("Rille has no back end: a jar that repacks it must keep"
                        + " META-INF/services/" + Backend.class.getName()));
    }

    /** Starts to load, in the background, the libraries that a host with graphics and audio will need. */
    void preload();
}
