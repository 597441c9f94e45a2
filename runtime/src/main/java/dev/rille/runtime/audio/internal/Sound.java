package dev.rille.runtime.audio.internal;

import dev.rille.runtime.asset.internal.Asset;
import dev.rille.runtime.audio.internal.codec.Samples;
import dev.rille.runtime.handle.internal.Resource;
import org.jspecify.annotations.Nullable;

/** A sound, and the settings that all its voices share. */
final class Sound implements Resource {
    final Asset<Samples> file;
    float volume = 1;
    float pitch = 1;
    float pan;
    boolean loops;
    boolean released;

    Sound(Asset<Samples> file) {
        this.file = file;
    }

    @Override
    public @Nullable String path() {
        return file.path();
    }

    @Override
    public boolean isStandIn() {
        return file.isStandIn();
    }

    @Override
    public void release() {
        released = true;
        file.release();
    }
}
