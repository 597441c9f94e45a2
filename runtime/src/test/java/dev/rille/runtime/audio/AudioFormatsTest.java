package dev.rille.runtime.audio;

import static dev.rille.runtime.testing.Waves.peak;
import static dev.rille.runtime.testing.Waves.risingCrossings;
import static dev.rille.runtime.testing.Waves.roughness;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rille.runtime.testing.RuntimeTest;
import dev.rille.testing.Fixtures;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files from the reference encoders. */
@Tag("slow")
class AudioFormatsTest extends RuntimeTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            22050 | 1 | sox -D in.wav -b 8 -t wav out
            96000 | 2 | sox in.wav -b 24 -t wav out
            48000 | 1 | sox in.wav -b 32 -t wav out
            44100 | 2 | sox in.wav -e float -b 64 -t wav out
            44100 | 2 | flac -8 in.wav -o out
            11025 | 1 | flac -0 in.wav -o out
            48000 | 2 | oggenc -q 8 in.wav -o out
            22050 | 1 | oggenc -q 8 in.wav -o out
            44100 | 2 | lame -V 2 --tt title --add-id3v2 in.wav out
            22050 | 1 | lame -V 2 in.wav out
            24000 | 2 | lame -V 2 in.wav out
            8000  | 1 | lame -V 2 in.wav out
            """)
    void aFileKeepsItsLengthPitchAndLevelAndLoopsWithNoGap(int rate, int channels, String encoder) throws Exception {
        write("in.wav", Fixtures.tone(200, 1, rate, channels));
        run(encoder);
        startHeadless();
        long sound = sounds.load("out");
        long track = music.load("out");
        sounds.play(sound, 1, 1, 0);
        tickTo(60);
        music.setLoop(track, true);
        music.seek(track, 0.5);
        music.play(track, 0);
        tickTo(180);
        assertThat(logged).isEmpty();
        assertThat(List.of(sounds.length(sound), music.length(track))).containsExactly(1.0, 1.0);
        for (int second = 0; second < 3; second++) {
            assertThat(risingCrossings(frames(60 * second, 60 * second + 60))).isCloseTo(200, within(6.0));
            assertThat(peak(frames(60 * second + 5, 60 * second + 20))).isCloseTo(16384, within(700));
        }
        assertThat(roughness(frames(62, 180), 200)).isLessThan(900);
    }

    private void writeNoise() throws Exception {
        run("sox -R -n -r 44100 -c 2 -b 16 in.wav synth 3 pinknoise sine 300-3000 remix 1v0.3,2v0.2 1v0.25,2v-0.1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            flac -8 in.wav -o out                | flac -d out -o back.wav       | 0
            flac -l 0 -M -b 1000 in.wav -o out   | flac -d out -o back.wav       | 0
            oggenc in.wav -o out                 | oggdec out -o back.wav        | 3
            lame -b 64 --resample 44.1 in.wav out | lame --mp3input --decode out back.wav | 8
            """)
    void aSeekGivesTheSamplesOfTheReferenceDecoder(String encoder, String decoder, int tolerance) throws Exception {
        writeNoise();
        run(encoder);
        run(decoder);
        startHeadless();
        long track = music.load("out");
        music.seek(track, 1.7);
        music.play(track, 0);
        tick(60);
        byte[] reference = Files.readAllBytes(folder.resolve("back.wav"));
        java.nio.ShortBuffer pairs = ByteBuffer.wrap(reference, reference.length - 4 * 3 * 44100, 4 * 3 * 44100)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asShortBuffer();
        assertThat(IntStream.range(FRAME, 44100)
                        .map(i -> Math.max(
                                Math.abs(left.get(i) - pairs.get(2 * (74970 + i))),
                                Math.abs(right.get(i) - pairs.get(2 * (74970 + i) + 1))))
                        .max()
                        .orElseThrow())
                .isLessThanOrEqualTo(tolerance);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 200_000})
    void aTagIsSkippedEvenIfItsPictureLooksLikeSound(int size) throws Exception {
        write("in.wav", Fixtures.tone(200, 1, 44100, 1));
        run("lame in.wav plain.mp3");
        byte[] plain = Files.readAllBytes(folder.resolve("plain.mp3"));
        ByteBuffer tagged = ByteBuffer.allocate(10 + size + plain.length).put(new byte[] {
            'I', 'D', '3', 3, 0, 0, 0, (byte) (size >> 14), (byte) ((size >> 7) & 127), (byte) (size & 127)
        });
        write(
                "out",
                tagged.put(Arrays.copyOfRange(plain, 1000, 1000 + size))
                        .put(plain)
                        .array());
        start();
        assertThat(sounds.length(sounds.load("out"))).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sox in.wav -t wav out", "flac in.wav -o out", "oggenc in.wav -o out", "lame in.wav out"})
    void aCutFileIsReportedAndNoDamageStopsTheGame(String encoder) throws Exception {
        write("in.wav", Fixtures.tone(200, 0.3, 44100, 2));
        run(encoder);
        byte[] whole = Files.readAllBytes(folder.resolve("out"));
        write("cut", Arrays.copyOf(whole, whole.length - 1000));
        Random random = new Random(7);
        for (int i = 0; i < 60; i++) {
            byte[] damaged = whole.clone();
            for (int change = 0; change < 4; change++) {
                damaged[random.nextInt(i % 2 == 0 ? 64 : whole.length)] = (byte) random.nextInt();
            }
            write("bad" + i, damaged);
        }
        startHeadless();
        sounds.play(sounds.load("cut"), 1, 1, 0);
        tickTo(2);
        for (int i = 0; i < 60; i++) {
            sounds.play(sounds.load("bad" + i), 1, 1, 0);
            music.play(music.load("bad" + i), 0);
        }
        tickTo(29);
        assertThat(host.tick()).as("alive").isTrue();
        assertThat(peak(frames(0, 2))).isZero();
        assertThat(logged.get(0)).startsWith("ERROR cut: ").contains("cut short");
        assertThat(logged).allMatch(line -> line.matches("ERROR (cut|bad\\d+): .*"));
    }
}
