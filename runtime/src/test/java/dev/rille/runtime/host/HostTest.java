package dev.rille.runtime.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rille.loader.Mount;
import dev.rille.runtime.asset.internal.AssetCache;
import dev.rille.runtime.color.Palette;
import dev.rille.runtime.error.StartException;
import dev.rille.runtime.frame.CommandReader;
import dev.rille.runtime.frame.Phase;
import dev.rille.runtime.module.GameModule;
import dev.rille.runtime.module.ModuleContext;
import dev.rille.runtime.module.Services;
import dev.rille.runtime.platform.WindowSettings;
import dev.rille.runtime.shape.Shapes;
import dev.rille.runtime.text.Fonts;
import dev.rille.runtime.texture.internal.Image;
import dev.rille.runtime.texture.internal.TextureStore;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HostTest {
    private final List<String> calls = new ArrayList<>();
    private final HostConfig config = new HostConfig()
            .devices(Devices.NONE)
            .fixedDt(1.0 / 60)
            .log((level, subsystem, message) -> calls.add(subsystem + " " + level + " " + message));

    private class Recorder implements GameModule {
        ModuleContext context;

        @Override
        public String name() {
            return "recorder";
        }

        @Override
        public void init(ModuleContext context) {
            this.context = context;
            context.log().info("init");
        }

        @Override
        public WindowSettings config(WindowSettings settings) {
            return settings.withSize(320, 200);
        }

        @Override
        public void start() {
            calls.add("start");
        }

        @Override
        public void fixedUpdate(double dt) {
            calls.add("fixed");
        }

        @Override
        public void update(double dt) {
            calls.add("update");
        }

        @Override
        public void stop() {
            calls.add("stop");
        }

        @Override
        public void deinit() {
            calls.add("deinit");
        }
    }

    private static void assertFails(HostConfig config, StartException.Reason reason, String message) {
        assertThatThrownBy(() -> Host.open(config))
                .isInstanceOfSatisfying(
                        StartException.class, e -> assertThat(e.reason()).isEqualTo(reason))
                .hasMessageContaining(message);
    }

    @Test
    void aModuleIsCalledInOrder() {
        try (Host host =
                Host.open(config.module(new Recorder()).fixedDt(1.0 / 30).frameLimit(1))) {
            host.run();
            assertThat(host.services().screen().width()).isEqualTo(320);
        }
        assertThat(calls).containsExactly("recorder INFO init", "start", "fixed", "fixed", "update", "stop", "deinit");
    }

    @ParameterizedTest
    @CsvSource({"30,300,600", "60,600,600", "144,1440,600", "0.2,1,15"})
    void fixedStepsFollowTimeAndCatchingUpIsBounded(double fps, int frames, int steps) {
        try (Host host =
                Host.open(config.module(new Recorder()).fixedDt(1 / fps).frameLimit(frames))) {
            host.run();
            assertThat(host.services().time().elapsed()).isCloseTo(frames / fps, within(1e-9));
        }
        assertThat(Collections.frequency(calls, "fixed")).isEqualTo(steps);
    }

    @Test
    void aPolledStartTakesSeveralSteps() {
        try (Host host = Host.create(config.module(new Recorder()))) {
            assertThat(calls).isEmpty();
            assertThat(host.poll()).isFalse();
            assertThatThrownBy(host::start).hasMessageContaining("cannot start a host that is opening");
            assertThat(List.of(host.poll(), host.poll(), host.poll())).containsExactly(false, true, true);
            host.start();
            assertThat(host.tick()).isTrue();
            host.quit();
            assertThat(host.tick()).isFalse();
        }
        assertThat(calls).endsWith("start", "fixed", "update", "stop", "deinit");
    }

    @Test
    void eachStartFailureHasItsReason() {
        assertFails(
                new HostConfig().mount(Mount.folder(Path.of("nowhere"))), StartException.Reason.BAD_MOUNT, "nowhere");
        assertFails(new HostConfig().module("perl", Map.of()), StartException.Reason.UNKNOWN_MODULE, "'perl'");
        config.module(new Recorder() {
            @Override
            public void init(ModuleContext context) {
                throw new IllegalStateException("broken");
            }
        });
        assertFails(config, StartException.Reason.MODULE_FAILED, "'recorder' failed");
        assertThat(calls).containsExactly("deinit");
    }

    @Test
    void aHostRefusesOtherThreadsAndUseAfterClose() {
        Host host = Host.open(config);
        assertThatThrownBy(() -> CompletableFuture.runAsync(host::start, task -> new Thread(task).start())
                        .join())
                .hasMessageContaining("belongs to the thread");
        host.close();
        host.close();
        assertThatThrownBy(host::start).hasMessage("this host is closed");
    }

    @Test
    void commandsAreSortedIntoPhasesAndCanBeReadBack() {
        try (Host host = Host.open(config)) {
            Services game = host.services();
            host.start();
            game.fonts().draw(Fonts.DEFAULT, "héllo", 1, 2, 20, 1, Palette.RED.color());
            game.shapes().drawCube(1, 2, 3, 4, 5, 6, 0);
            game.shapes().drawCircle(7, 8, 9, 0);
            game.commands().clear(Palette.RAYWHITE.color());
            host.tick();
            assertThat(describe(game, Phase.CLEAR)).containsExactly("CLEAR f5f5f5ff [] ");
            assertThat(describe(game, Phase.DRAW_3D))
                    .containsExactly("DRAW_CUBE ffffffff [1.0, 2.0, 3.0, 4.0, 5.0, 6.0] ");
            assertThat(describe(game, Phase.DRAW_2D))
                    .containsExactly(
                            "DRAW_TEXT e62937ff [1.0, 2.0, 20.0, 1.0, 0.0, 0.0] héllo",
                            "DRAW_CIRCLE ffffffff [7.0, 8.0, 9.0] ");
            host.tick();
            assertThat(game.commands().count()).isZero();
        }
    }

    private static List<String> describe(Services game, Phase phase) {
        List<String> lines = new ArrayList<>();
        CommandReader command = game.commands().read(phase);
        while (command.next()) {
            List<Float> numbers = IntStream.range(0, command.type().fields().size())
                    .mapToObj(command::number)
                    .toList();
            lines.add(
                    command.type() + " " + Integer.toHexString(command.color()) + " " + numbers + " " + command.text());
        }
        return lines;
    }

    @Test
    void noCommandIsDroppedUpToTheCap() {
        try (Host host = Host.open(config)) {
            Shapes shapes = host.services().shapes();
            for (int i = 0; i < 4_000_000; i++) {
                shapes.drawCircle(0, 0, 1, 0);
            }
            assertThatThrownBy(() -> shapes.drawCircle(0, 0, 1, 0))
                    .hasMessage("more than 4000000 commands in one frame");
            assertThat(host.services().commands().count()).isEqualTo(4_000_000);
        }
    }

    @Test
    void pixelsAreSharedUntilTheirLastHolderGoes() {
        try (Host host = Host.open(config)) {
            Services game = host.services();
            AssetCache<Image> images = ((TextureStore) game.textures()).images();
            long texture = game.textures().load("assets/sprites/star.png");
            assertThat(game.textures().load("./assets\\sprites/star.png")).isEqualTo(texture);
            long sprite = game.sprites2d().create(texture);
            long billboard = game.sprites3d().create("assets/sprites/star.png");
            game.textures().destroy(texture);
            game.sprites2d().destroy(sprite);
            assertThat(images.size()).isOne();
            game.sprites3d().destroy(billboard);
            assertThat(images.size()).isZero();
        }
    }
}
