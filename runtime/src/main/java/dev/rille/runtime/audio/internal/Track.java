package dev.rille.runtime.audio.internal;

import dev.rille.runtime.asset.internal.Asset;
import dev.rille.runtime.audio.internal.codec.Decoder;
import dev.rille.runtime.handle.internal.Resource;
import java.util.List;
import org.jspecify.annotations.Nullable;

final class Track implements Resource {
    final Asset<Decoder> file;
    final Transport transport = new Transport();
    long decodedBytes;
    private final List<Track> all;

    Track(Asset<Decoder> file, List<Track> all) {
        this.file = file;
        this.all = all;
        all.add(this);
    }

    double length() {
        return (double) file.data().frames() / file.data().rate();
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
        all.remove(this);
        file.release();
    }
}
