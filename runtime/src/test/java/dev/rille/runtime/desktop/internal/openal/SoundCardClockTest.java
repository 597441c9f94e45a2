package dev.rille.runtime.desktop.internal.openal;

import static dev.rille.runtime.testing.Waves.peak;
import static dev.rille.runtime.testing.Waves.roughness;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rille.loader.AssetFiles;
import dev.rille.runtime.asset.internal.AssetLibrary;
import dev.rille.runtime.audio.Bus;
import dev.rille.runtime.audio.Reverb;
import dev.rille.runtime.audio.internal.Mixer;
import dev.rille.runtime.audio.internal.device.AudioDevice;
import dev.rille.runtime.audio.internal.device.AudioOutput;
import dev.rille.runtime.camera.internal.CameraStore;
import dev.rille.runtime.color.internal.ColorStore;
import dev.rille.runtime.debug.internal.ErrorBanner;
import dev.rille.runtime.frame.internal.CommandBuffer;
import dev.rille.runtime.handle.internal.HandleRegistry;
import dev.rille.runtime.log.Log;
import dev.rille.runtime.platform.internal.ScreenSize;
import dev.rille.runtime.platform.internal.VirtualScreen;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A loopback device stands for a sound card that keeps its own time, and that the test can unplug. */
class SoundCardClockTest {
    private final List<Short> heard = new ArrayList<>();
    private final HandleRegistry handles = new HandleRegistry();
    private final CommandBuffer commands = new CommandBuffer(new ColorStore(handles));
    private final AssetFiles files = new AssetFiles(List.of(), warning -> {});
    private final Mixer mixer = new Mixer(
            handles,
            new AssetLibrary(
                    files, new Log((level, subsystem, message) -> {}, "asset"), new ErrorBanner(), true, false),
            commands,
            new CameraStore(handles, new VirtualScreen(new ScreenSize(1))));
    private final long queue = mixer.queues().create(44100, 1, Bus.EFFECTS);
    private OpenAlDevice card;
    private AudioDevice pluggedIn;
    private int generated;

    @BeforeEach
    void connect() {
        plugIn();
        mixer.connect(new AudioOutput() {
            @Override
            public void update() {}

            @Override
            public AudioDevice device() {
                return pluggedIn;
            }

            @Override
            public void close() {}
        });
    }

    private void plugIn() {
        OpenAlDevice opened = OpenAlDevice.openLoopback((samples, frames) -> {
                    for (int i = 0; i < frames; i++) {
                        heard.add(samples[2 * i]);
                    }
                })
                .orElseThrow();
        card = opened;
        pluggedIn = (AudioDevice) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {AudioDevice.class},
                (self, method, arguments) ->
                        method.getName().equals("advance") ? null : method.invoke(opened, arguments));
    }

    @AfterEach
    void close() {
        mixer.close();
        files.close();
    }

    /** Runs frames of 1/60 s that keep 50 ms of a sine queued, while the card plays so many seconds in each. */
    private void run(int frames, double cardSeconds) {
        for (int frame = 0; frame < frames; frame++) {
            commands.beginFrame();
            float[] samples = new float[2205 - mixer.queues().queued(queue)];
            for (int i = 0; i < samples.length; i++) {
                samples[i] = (float) (0.5 * Math.sin(2 * Math.PI * 440 * generated++ / 44100));
            }
            mixer.queues().push(queue, samples);
            mixer.drain(1.0 / 60);
            commands.afterDrain();
            if (pluggedIn != null) {
                card.advance(cardSeconds);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.002, 0.998})
    void aQueueKeepsInStepWithACardThatDrifts(double speed) {
        run(1800, speed / 60);
        assertThat(roughness(heard.subList(200, heard.size()), 440)).isLessThan(20);
        heard.clear();
        for (int i = 0; i < 100; i++) {
            card.advance(0.001);
        }
        assertThat(peak(heard.subList(3000, heard.size())))
                .as("the delay has not grown")
                .isZero();
    }

    @Test
    void aQueueGetsItsLeadBackAfterAStall() {
        run(5, 1.0 / 60);
        run(1, 1);
        run(5, 1.0 / 60);
        heard.clear();
        for (int i = 0; i < 10; i++) {
            run(1, 1.8 / 60);
            run(1, 0.2 / 60);
        }
        assertThat(peak(heard)).isGreaterThan(16000);
        assertThat(roughness(heard, 440)).isLessThan(20);
    }

    @Test
    void aQueueAndItsEffectsComeBackWithTheCard() {
        mixer.effects().setLowPass(Bus.EFFECTS, 440, 0);
        run(5, 1.0 / 60);
        pluggedIn = null;
        run(5, 1.0 / 60);
        mixer.effects().setReverb(Bus.EFFECTS, Reverb.CATHEDRAL, 1);
        run(5, 1.0 / 60);
        plugIn();
        heard.clear();
        run(3, 1.0 / 60);
        assertThat(peak(heard.subList(735, 2205))).isCloseTo((int) (16384 / Math.sqrt(2)), within(100));
        heard.clear();
        card.advance(0.5);
        assertThat(peak(heard.subList(11025, 22050))).as("the tail").isGreaterThan(100);
    }
}
