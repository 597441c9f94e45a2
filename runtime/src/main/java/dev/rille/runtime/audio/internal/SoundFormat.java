package dev.rille.runtime.audio.internal;

import dev.rille.loader.LoadException;
import dev.rille.runtime.asset.internal.AssetFormat;
import dev.rille.runtime.asset.internal.AssetReader;
import dev.rille.runtime.audio.MixListener;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;

/** Decodes WAV with the JDK's readers. */
final class SoundFormat implements AssetFormat<Samples> {
    private static final int LOWEST_RATE = 1000;
    private static final int HIGHEST_RATE = 768_000;

    @Override
    public Samples decode(String path, AssetReader files) {
        try (AudioInputStream file = AudioSystem.getAudioInputStream(new ByteArrayInputStream(files.read(path)))) {
            int channels = file.getFormat().getChannels();
            int rate = Math.round(file.getFormat().getSampleRate());
            if (channels < 1 || channels > 2 || rate < LOWEST_RATE || rate > HIGHEST_RATE) {
                throw new LoadException(
                        path,
                        "it has " + channels + " channels at " + rate + " Hz; mono or stereo from " + LOWEST_RATE
                                + " to " + HIGHEST_RATE + " Hz is supported");
            }
            AudioFormat floats = new AudioFormat(
                    AudioFormat.Encoding.PCM_FLOAT, (float) rate, 32, channels, 4 * channels, (float) rate, false);
            byte[] bytes = AudioSystem.getAudioInputStream(floats, file).readAllBytes();
            FloatBuffer decoded =
                    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
            float[] values = new float[decoded.remaining() / channels * channels];
            for (int i = 0; i < values.length; i++) {
                // One NaN would stay in the mixer's filters and silence everything.
                values[i] = Float.isFinite(decoded.get(i)) ? decoded.get(i) : 0;
            }
            return new Samples(channels, rate, values);
        } catch (UnsupportedAudioFileException | IOException e) {
            throw new LoadException(path, "not a WAV file, or a damaged one", e);
        }
    }

    @Override
    public Samples standIn() {
        return new Samples(1, MixListener.SAMPLE_RATE, new float[0]);
    }
}
