package dev.rille.lua.internal.reload;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.host.Devices;
import dev.rille.runtime.host.HostConfig;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MaterialReloadTest {
    @TempDir
    Path folder;

    @Test
    void aFailedReloadUndoesItsChangeAndTheNextOneApplies() throws IOException {
        String main = "cube = create_model_cube(1, 1, 1)\nset_model_material(cube, { roughness = 0.3 })\n";
        String edited = main.replace("0.3", "0.7");
        String roughness = "return tostring(get_model_material(cube).roughness)";
        try (Session game = new Session(
                folder,
                Session.bytesOf(Map.of("main.lua", main)),
                new HostConfig().devices(Devices.NONE).reload(true))) {
            game.playTo(2);
            assertThat(game.edit("main.lua", edited + "error('no')")).startsWith("ERROR");
            assertThat(game.lua.eval(roughness)).isEqualTo("0.3");
            game.edit("main.lua", edited);
            assertThat(game.lua.eval(roughness)).isEqualTo("0.7");
        }
    }
}
