package dev.rille.runtime.audio.internal;

import dev.rille.runtime.asset.internal.AssetFormat;
import dev.rille.runtime.asset.internal.AssetReader;
import dev.rille.runtime.audio.MixListener;
import dev.rille.runtime.audio.internal.codec.Decoder;
import dev.rille.runtime.audio.internal.codec.EncodedFile;
import dev.rille.runtime.audio.internal.codec.Samples;

final class SoundFormat implements AssetFormat<Samples> {
    @Override
    public Samples decode(String path, AssetReader files) {
        return Samples.of(Decoder.open(new EncodedFile(path, files.read(path))));
    }

    @Override
    public Samples standIn() {
        return new Samples(MixListener.SAMPLE_RATE, new float[0]);
    }
}
