package dev.rille.lua.internal.save;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.loader.LoaderSettings;
import dev.rille.lua.testing.GameTest;
import dev.rille.testing.AssetServer;
import dev.rille.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Loaders see the save folder. */
class WrittenFilesTest extends GameTest {
    private static final String PUT = """
            function put(path, bytes) assert(io.open(path, "wb")):write(bytes):close() end
            """;

    @TempDir
    Path outside;

    @BeforeEach
    void giveASaveFolderThatDoesNotExistYet() {
        luaOptions.put("save-dir", outside.resolve("saves").toString());
        write("q.png", Fixtures.quadrants());
    }

    @Test
    void everyKindLoadsAtOnceAndInTheBackground() {
        startHeadless(PUT + """
                for _, folder in ipairs { "now/", "later/" } do
                  put(folder .. "t.png", read_file "q.png")
                  put(folder .. "t.mtl", "newmtl m\\nmap_Kd t.png\\n")
                  put(folder .. "t.obj", "mtllib t.mtl\\nusemtl m\\nv 0 0 0\\nv 1 0 0\\nv 0 0 1\\nf 1 2 3\\n")
                  put(folder .. "t.wav", read_file "assets/sounds/pop.wav")
                end
                for kind, name in pairs { texture = "t.png", model = "t.obj", sound = "t.wav", music = "t.wav" } do
                  say(is_valid_strict(_G["load_" .. kind]("now/" .. name)))
                  load_async(kind, "later/" .. name, function(handle) say(is_valid_strict(handle)) end)
                end
                function draw() draw_texture(load_texture("now/t.png"), 0, 0, 50) end""");
        tick(1);
        assertThat(said).hasSize(8).containsOnly("true");
        assertThat(logged).isEmpty();
        assertThat(host.screenshot().rgb(75, 25)).isEqualTo(0x00FF00);
    }

    @Test
    void theGamesOwnFilesAndThoseOfItsHostComeFirst() throws IOException {
        write("own.txt", "own");
        try (AssetServer server = new AssetServer()) {
            server.files.put("far.txt", "hosted".getBytes(UTF_8));
            config.assetHost(server.url()).loader(LoaderSettings.DEFAULT.withCacheFolder(outside.resolve("cache")));
            start(PUT + """
                    local paths = { "own.txt", "far.txt", "new.txt" }
                    for _, path in ipairs(paths) do put(path, "written") end
                    say(finish_task(import_assets(paths)))
                    for _, path in ipairs(paths) do say(read_file(path)) end""");
        }
        assertThat(said).containsExactly("true", "own", "hosted", "written");
    }

    @Test
    void aLoadedFileFollowsWhatTheGameWritesAgain() {
        startHeadless(PUT + """
                local frames = 0
                function draw()
                  frames = frames + 1
                  clear(frames == 1 and COLOR_RED or frames == 3 and COLOR_GREEN or COLOR_BLUE)
                  if frames % 2 == 1 then take_screenshot("shot.png") else draw_texture(load_texture("shot.png"), 100, 0) end
                end""");
        tick(2);
        assertThat(host.screenshot().rgb(150, 50)).isEqualTo(RED);
        tick(2);
        assertThat(host.screenshot().rgb(150, 50)).isEqualTo(GREEN);
        assertThat(host.screenshot().rgb(50, 50)).isEqualTo(BLUE);
    }

    @Test
    void aStandInGivesWayToTheWrittenFileAndAFreshLoadIsNotRepeated() {
        start(PUT + """
                local early = load_texture("early.png")
                put("early.png", read_file "q.png")
                put("fresh.png", read_file "q.png")
                load_texture("fresh.png")
                function update() say(is_valid_strict(early), get_texture_size(early)) end""");
        tick(1);
        assertThat(said).containsExactly("true 2 2");
        assertThat(logged).containsExactly("ERROR early.png: no such file", "INFO reloaded early.png");
    }
}
