package dev.rille.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.loader.LoaderSettings;
import dev.rille.loader.Mount;
import dev.rille.lua.testing.GameTest;
import dev.rille.runtime.host.Devices;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.platform.WindowSettings;
import dev.rille.runtime.testing.TestHosts;
import dev.rille.testing.AssetServer;
import dev.rille.testing.Command;
import dev.rille.testing.Fixtures;
import dev.rille.testing.Repository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("slow")
class ExampleGamesTest extends GameTest {
    private void open(String game) {
        TestHosts.needGraphics();
        config.devices(Devices.HEADLESS).window(WindowSettings.DEFAULT).strict(true);
        host = Host.open(config.mount(Mount.folder(Repository.path("examples/games/" + game)))
                .module("lua", Map.of("seed", "1")));
        host.start();
    }

    @Test
    void clickingTheShowcasesAstronautPicksItChimesAndDropsAStar() {
        input("3 mouse_move 435 300\n3 mouse_down left");
        open("showcase");
        tick(2);
        int bodies = host.services().physics().bodies().count();
        int suit = host.screenshot().rgb(420, 192);
        assertThat(left).containsOnly((short) 0);
        tick(1);
        assertThat(host.screenshot().rgb(420, 192) & 0xFF)
                .as("the gold tint takes blue away")
                .isLessThan((suit & 0xFF) / 2);
        assertThat(host.services().physics().bodies().count()).isEqualTo(bodies + 1);
        assertThat(Collections.max(left)).isGreaterThan((short) 1000);
        assertThat(logged).isEmpty();
    }

    @Test
    void theLoadingScreenIsFedByAnAssetHost() throws IOException {
        try (AssetServer server = new AssetServer()) {
            Stream.of("sprites/logo", "sprites/planet", "sprites/star", "textures/ground")
                    .forEach(name -> server.files.put(name + ".png", Fixtures.quadrants()));
            config.assetHost(server.url()).loader(LoaderSettings.DEFAULT.withCacheFolder(folder));
            open("loading");
            tick(2);
            assertThat(host.screenshot().rgb(100, 120)).isEqualTo(0xFF0000);
            assertThat(server.answers).hasSize(4);
        }
    }

    static Stream<Path> gamesWithTests() throws IOException {
        try (Stream<Path> games = Files.list(Repository.path("examples/games"))) {
            return games.sorted().toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("gamesWithTests")
    void aGamesOwnTestsPass(Path game) throws Exception {
        TestHosts.needGraphics();
        try (Command test =
                Command.rille(folder, Map.of(), "test", game.toAbsolutePath().toString())) {
            assertThat(test.status()).as(test.out() + test.err()).isZero();
            assertThat(test.out()).startsWith("ok ");
        }
    }
}
