package dev.rille.runtime.render.internal.device;

import java.util.function.Supplier;

/** Lets one other thread make, write and mipmap a device's {@link Texture textures}. The host's thread closes it. */
public interface UploadContext extends AutoCloseable {
    /** Does the work on the calling thread. The host's thread may use the textures once this returns. */
    <T> T run(Supplier<T> work);

    @Override
    void close();
}
