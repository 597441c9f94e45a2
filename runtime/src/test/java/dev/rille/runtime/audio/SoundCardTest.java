package dev.rille.runtime.audio;

import static dev.rille.runtime.testing.Waves.roughness;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.testing.HostedTest;
import dev.rille.runtime.testing.TestHosts;
import dev.rille.runtime.testing.WindowedGame;
import dev.rille.testing.Command;
import dev.rille.testing.Fixtures;
import dev.rille.testing.VirtualDisplay;
import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** OpenAL's file writer stands for a sound card: it keeps its own time, and is unplugged when its pipe is closed. */
@Tag("slow")
class SoundCardTest extends HostedTest {
    /** Loops a track, and stalls for two seconds in its fifth frame. */
    static final class Stalling extends WindowedGame {
        public static void main(String[] args) {
            new Stalling().play();
        }

        @Override
        public void start() {
            long track = game.music().load("a.wav");
            game.music().setLoop(track, true);
            game.music().play(track, 0);
        }

        @Override
        public void update(double dt) {
            double resume = game.time().clock() + (game.time().frame() == 5 ? 2 : 0);
            while (game.time().clock() < resume) {
                LockSupport.parkNanos(1_000_000);
            }
        }
    }

    /** The game logs that a card has gone before it closes that card, so the first to answer may still be the old one. */
    private List<Short> plugInAndListen(int seconds) throws IOException {
        while (true) {
            try (InputStream card = new BufferedInputStream(
                    new FileInputStream(folder.resolve("card").toFile()))) {
                if (card.readNBytes(44100).length == 44100) {
                    return listen(card, seconds);
                }
            }
        }
    }

    /** Listens from the moment that the music is at its full level, however long the game takes to get there. */
    private static List<Short> listen(InputStream card, int seconds) throws IOException {
        while (Math.abs(pairs(card, 1).get(0)) < 16000) {
            // The music has not started.
        }
        ShortBuffer pairs = pairs(card, 44100 * seconds);
        return IntStream.range(0, pairs.limit() / 2)
                .mapToObj(i -> pairs.get(2 * i))
                .toList();
    }

    private static ShortBuffer pairs(InputStream card, int count) throws IOException {
        return ByteBuffer.wrap(card.readNBytes(4 * count))
                .order(ByteOrder.LITTLE_ENDIAN)
                .asShortBuffer();
    }

    @Test
    @org.junit.jupiter.api.Timeout(
            value = 2,
            unit = TimeUnit.MINUTES,
            threadMode = org.junit.jupiter.api.Timeout.ThreadMode.SEPARATE_THREAD)
    void musicOutlastsAStallAndComesBackWithTheCard() throws Exception {
        TestHosts.needGraphics();
        run("mkfifo card");
        write(
                "alsoft.conf",
                "drivers = wave\nfrequency = 44100\nchannels = stereo\nsample-type = int16\n[wave]\nfile = card\n");
        write("a.wav", Fixtures.tone(441, 1, 44100, 2));
        try (VirtualDisplay display = new VirtualDisplay(folder);
                Command game = Command.java(
                        folder,
                        Map.of("DISPLAY", display.name(), "ALSOFT_CONF", "alsoft.conf", "ALSOFT_LOGLEVEL", "0"),
                        Stalling.class.getName())) {
            for (int seconds : List.of(4, 1)) {
                List<Short> heard = plugInAndListen(seconds);
                assertThat(heard).as(game.err()).hasSizeGreaterThan(22050 * seconds);
                assertThat(roughness(heard, 441)).isLessThan(20);
                game.awaitErr("the sound card has gone");
            }
        }
    }
}
