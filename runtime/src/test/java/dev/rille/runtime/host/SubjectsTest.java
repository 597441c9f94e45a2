package dev.rille.runtime.host;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.audio.Bus;
import dev.rille.runtime.camera.Projection;
import dev.rille.runtime.light.ShadowSettings;
import dev.rille.runtime.module.GameModule;
import dev.rille.runtime.module.ModuleContext;
import dev.rille.runtime.module.Services;
import dev.rille.runtime.module.Transaction;
import dev.rille.runtime.platform.CursorMode;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.joml.Vector3f;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Which settings a failed reload puts back, and that a restart puts back all. */
class SubjectsTest {
    private ModuleContext context;
    private final Host host =
            Host.open(new HostConfig().devices(Devices.NONE).fixedDt(0.1).module(new GameModule() {
                @Override
                public String name() {
                    return "game";
                }

                @Override
                public void init(ModuleContext given) {
                    context = given;
                }

                @Override
                public boolean canRestart() {
                    return true;
                }
            }));
    private final Services game = host.services();

    record Setting(String name, boolean rollsBack, Consumer<Services> change, Function<Services, Object> read) {
        @Override
        public String toString() {
            return name;
        }
    }

    static List<Setting> settings() {
        return List.of(
                new Setting(
                        "time scale",
                        true,
                        game -> game.time().setScale(3),
                        game -> game.time().scale()),
                new Setting(
                        "light",
                        true,
                        game -> game.lighting().setAmbient(1),
                        game -> game.lighting().ambient()),
                new Setting(
                        "shadows",
                        true,
                        game -> game.lights().enableShadows(ShadowSettings.DEFAULT),
                        game -> game.lights().areShadowsEnabled()),
                new Setting(
                        "camera",
                        true,
                        SubjectsTest::activateNewCamera,
                        game -> game.cameras().active()),
                new Setting(
                        "volume",
                        true,
                        game -> game.volumes().set(Bus.MUSIC, 0),
                        game -> game.volumes().get(Bus.MUSIC)),
                new Setting(
                        "cursor",
                        false,
                        game -> game.window().setCursorMode(CursorMode.HIDDEN),
                        game -> game.window().cursorMode()));
    }

    private static void activateNewCamera(Services game) {
        Vector3f up = new Vector3f(0, 1, 0);
        game.cameras()
                .setActive(game.cameras().create(new Vector3f(1), new Vector3f(), up, 45, Projection.PERSPECTIVE));
    }

    @AfterEach
    void close() {
        host.close();
    }

    @ParameterizedTest
    @MethodSource("settings")
    void aFailedReloadPutsBackOnlySome(Setting setting) {
        host.start();
        Object before = setting.read().apply(game);
        Transaction reload = context.beginTransaction();
        setting.change().accept(game);
        Object changed = setting.read().apply(game);
        reload.rollback();
        assertThat(changed).isNotEqualTo(before);
        assertThat(setting.read().apply(game)).isEqualTo(setting.rollsBack() ? before : changed);
    }

    @ParameterizedTest
    @MethodSource("settings")
    void aRestartPutsBackAll(Setting setting) {
        host.start();
        Object before = setting.read().apply(game);
        setting.change().accept(game);
        host.tick();
        assertThat(setting.read().apply(game)).isNotEqualTo(before);
        game.restarts().restart();
        host.tick();
        host.tick();
        assertThat(setting.read().apply(game)).isEqualTo(before);
    }
}
