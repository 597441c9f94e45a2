package dev.rille.runtime.audio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.testing.RuntimeTest;
import dev.rille.testing.RareFiles;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compressed WAV and multiplexed Ogg files, against the samples of the reference decoders. */
@Tag("slow")
class AudioEncodingsTest extends RuntimeTest {
    private static final int FRAMES = 22050;

    @BeforeEach
    void writeNoise() throws Exception {
        run("sox -R -n -r 44100 -c 2 -b 16 in.wav synth 0.5 pinknoise sine 300-3000 remix 1v0.5,2v0.2 1v0.25,2v-0.1");
    }

    private byte[] read(String name) throws Exception {
        return Files.readAllBytes(folder.resolve(name));
    }

    /** Plays {@code out} as a sound, and then as music from 0.3 s on. */
    private void assertPlaysAs(String decoded, int tolerance) throws Exception {
        run("sox -D " + decoded + " -c 2 -e signed -b 16 -L back.raw");
        ShortBuffer expected =
                ByteBuffer.wrap(read("back.raw")).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
        startHeadless();
        long sound = sounds.load("out");
        long track = music.load("out");
        sounds.play(sound, 1, 1, 0);
        tickTo(40);
        music.seek(track, 0.3);
        music.play(track, 0);
        tickTo(52);
        assertThat(logged).isEmpty();
        assertThat(List.of(sounds.length(sound), music.length(track))).containsExactly(0.5, 0.5);
        assertThat(largestError(expected, 0, FRAMES, 0)).isLessThanOrEqualTo(tolerance);
        assertThat(largestError(expected, 19 * FRAME, FRAMES, 22 * FRAME)).isLessThanOrEqualTo(tolerance);
    }

    private int largestError(ShortBuffer expected, int from, int to, int delay) {
        return IntStream.range(from, to)
                .map(i -> Math.max(
                        Math.abs(left.get(i + delay) - expected.get(2 * i)),
                        Math.abs(right.get(i + delay) - expected.get(2 * i + 1))))
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "ima-adpcm, 1, false",
        "ima-adpcm, 2, false",
        "ima-adpcm, 2, true",
        "ms-adpcm, 1, false",
        "ms-adpcm, 2, false",
        "ms-adpcm, 2, true",
        "mu-law, 1, false",
        "mu-law, 2, true",
        "a-law, 2, false",
        "a-law, 1, true"
    })
    void aCompressedWav(String encoding, int channels, boolean extensible) throws Exception {
        run("sox -R in.wav -c " + channels + " -e " + encoding + " coded.wav");
        write("out", extensible ? RareFiles.extensible(read("coded.wav")) : read("coded.wav"));
        assertPlaysAs("coded.wav", 0);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anMp3InAWavEndsWithItsChunk(boolean extensible) throws Exception {
        run("lame in.wav coded.mp3");
        run("lame --decode coded.mp3 back.wav");
        byte[] mp3 = RareFiles.wav(0x55, 2, 1, 0, new byte[12], read("coded.mp3"));
        byte[] wav = extensible ? RareFiles.extensible(mp3) : mp3;
        byte[] afterIt = Arrays.copyOf(read("coded.mp3"), 3000);
        write(
                "out",
                ByteBuffer.allocate(wav.length + afterIt.length)
                        .put(wav)
                        .put(afterIt)
                        .array());
        assertPlaysAs("back.wav", 8);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void vorbisIsFoundAmongOtherStreams(boolean comesFirst) throws Exception {
        run("oggenc --serial 1 in.wav -o vorbis.ogg");
        run("flac --ogg --serial-number=2 in.wav -o other.ogg");
        run("oggdec vorbis.ogg -o back.wav");
        byte[] vorbis = read("vorbis.ogg");
        byte[] other = read("other.ogg");
        write("out", comesFirst ? RareFiles.multiplexed(vorbis, other) : RareFiles.multiplexed(other, vorbis));
        assertPlaysAs("back.wav", 3);
    }
}
