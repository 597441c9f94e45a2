package dev.rille.runtime.desktop.internal;

import dev.rille.runtime.backend.internal.Backend;
import dev.rille.runtime.platform.internal.NativePreload;

/** The devices of a desktop system, on LWJGL and Box2D. */
public final class DesktopBackend implements Backend {
    @Override
    public void preload() {
        NativePreload.start();
    }
}
