package dev.rille.lua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rille.loader.Mount;
import dev.rille.runtime.color.Colors;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.GameException;
import dev.rille.runtime.handle.Handles;
import dev.rille.runtime.host.Devices;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.host.HostConfig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LuaOptionsTest {
    private final List<String> logged = new ArrayList<>();
    private final LuaModule lua = new LuaModule();

    @TempDir
    Path folder;

    private Host open(LuaOptions options) {
        return Host.open(new HostConfig()
                .devices(Devices.NONE)
                .reload(true)
                .log((level, subsystem, message) -> logged.add(message))
                .mount(Mount.folder(folder))
                .module(lua, options.toMap()));
    }

    @Test
    void eachMethodSetsItsReleasedKey() {
        LuaOptions options = new LuaOptions()
                .entry("a.lua")
                .seed(-7)
                .saveDir(Path.of("saves"))
                .hookTimeout(0.5)
                .heapGuard(true)
                .console(true)
                .stopOnError(true);
        assertThat(options.toMap())
                .isEqualTo(Map.of(
                        "entry",
                        "a.lua",
                        "seed",
                        "-7",
                        "save-dir",
                        "saves",
                        "hook-timeout",
                        "0.5",
                        "heap-guard",
                        "on",
                        "console",
                        "stdin",
                        "on-error",
                        "stop"));
        assertThat(options.heapGuard(false).console(false).stopOnError(false).toMap())
                .containsOnlyKeys("entry", "seed", "save-dir", "hook-timeout");
        assertThat(new LuaOptions().toMap()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 0.0001, Double.NaN})
    void aTimeoutThatMakesNoSenseIsRefused(double seconds) {
        assertThatThrownBy(() -> new LuaOptions().hookTimeout(seconds)).isInstanceOf(ArgumentException.class);
    }

    @Test
    void theModuleFollowsThem() throws IOException {
        Files.writeString(folder.resolve("other.lua"), """
                local file = io.open("note.txt", "w") file:write("saved") file:close()
                first = math.random()
                function update() error("broken") end
                """);
        try (Host host = open(new LuaOptions()
                .entry("other.lua")
                .saveDir(folder.resolve("saves"))
                .seed(7)
                .hookTimeout(0)
                .stopOnError(true))) {
            assertThat(logged).isEmpty();
            assertThat(folder.resolve("saves/note.txt")).hasContent("saved");
            assertThat(lua.get("first")).isEqualTo(lua.eval("math.randomseed(7) return math.random()"));
            host.start();
            assertThatThrownBy(host::tick).isInstanceOf(GameException.class).hasMessageContaining("broken");
        }
    }

    @Test
    void withNoEntryJavaDrivesLuaAndTakesItsHandles() {
        try (Host host = open(new LuaOptions().noEntry())) {
            long texture = Handles.from(lua.eval("create_texture(3, 5)"));
            assertThat(host.services().textures().height(texture)).isEqualTo(5);
            assertThat(Handles.from(lua.eval("rgba(16, 32, 48, 255)"))).isEqualTo(Colors.rgba(16, 32, 48, 255));
        }
    }
}
