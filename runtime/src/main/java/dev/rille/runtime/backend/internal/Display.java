package dev.rille.runtime.backend.internal;

import dev.rille.runtime.platform.internal.WindowDevice;
import dev.rille.runtime.render.internal.device.GraphicsDevice;
import org.jspecify.annotations.Nullable;

/** A graphics device, and the window that shows its frames if there is one. */
public interface Display extends AutoCloseable {
    GraphicsDevice graphics();

    @Nullable
    WindowDevice window();

    @Override
    void close();
}
