package dev.rille.runtime.audio.internal;

import dev.rille.runtime.asset.internal.AssetFormat;
import dev.rille.runtime.asset.internal.AssetReader;
import dev.rille.runtime.audio.internal.codec.Decoder;
import dev.rille.runtime.audio.internal.codec.EncodedFile;

final class MusicFormat implements AssetFormat<Decoder> {
    @Override
    public Decoder decode(String path, AssetReader files) {
        return Decoder.open(files.onDisk(path)
                .map(file -> new EncodedFile(path, file))
                .orElseGet(() -> new EncodedFile(path, files.read(path))));
    }

    @Override
    public Decoder standIn() {
        return Decoder.empty();
    }
}
