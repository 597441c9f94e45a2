package dev.rille.lua.internal.binding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.loader.LoaderSettings;
import dev.rille.loader.Mount;
import dev.rille.lua.LuaModule;
import dev.rille.lua.testing.ReloadingGameTest;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.host.Devices;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.host.HostConfig;
import dev.rille.testing.AssetServer;
import dev.rille.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoadingTest extends ReloadingGameTest {
    @TempDir
    Path cache;

    private AssetServer server;

    @BeforeEach
    void openServer() throws IOException {
        server = new AssetServer();
        server.files.put("q.png", Fixtures.quadrants());
        config.assetHost(server.url()).loader(LoaderSettings.DEFAULT.withCacheFolder(cache));
    }

    @AfterEach
    void closeServer() {
        server.close();
    }

    @Test
    void aFetchedTextureReplacesItsStandInAndIsDrawn() {
        startHeadless("""
                local early = load_texture("q.png")
                load_async("texture", "q.png", function(t) say(t == early, is_valid_strict(t)) end)
                function draw() draw_texture(early, 0, 0, 50) end""");
        assertThat(said).isEmpty();
        tick(1);
        assertThat(said).containsExactly("true true");
        assertThat(host.screenshot().rgb(75, 25)).isEqualTo(0x00FF00);
    }

    @Test
    void aLargeTextureArrivesWholeFromTheSecondContext() throws IOException {
        java.awt.image.BufferedImage large =
                new java.awt.image.BufferedImage(1000, 1000, java.awt.image.BufferedImage.TYPE_INT_ARGB);
        large.setRGB(0, 0, 0xFFFF0000);
        large.setRGB(999, 999, 0x8000FF00);
        javax.imageio.ImageIO.write(large, "png", folder.resolve("large.png").toFile());
        startHeadless("""
            cancel_task(load_async("texture", "large.png"))
            load_async("texture", "large.png", function(t) large = t end)
            function draw() draw_texture(large, 5, 5, 1) draw_texture(large, -990, -990) end""");
        tick(1);
        assertThat(host.screenshot().rgb(5, 5)).isEqualTo(0xFF0000);
        assertNear(host.screenshot().rgb(9, 9), 0x008000);
    }

    @Test
    void aCancelledTimerIsNotWokenByItsLoad() {
        CompletableFuture<Boolean> released = new CompletableFuture<>();
        server.mishap("q.png", exchange -> {
            released.join();
            exchange.sendResponseHeaders(404, -1);
        });
        LuaModule lua = new LuaModule();
        host = Host.open(new HostConfig()
                .devices(Devices.NONE)
                .assetHost(server.url())
                .loader(LoaderSettings.DEFAULT.withCacheFolder(cache))
                .module(lua, Map.of("entry", "")));
        host.start();
        lua.eval("process = require('rille.timer').run(function() await_load('texture', 'q.png') woken = true end)");
        tick(3);
        lua.eval("process:cancel()");
        released.complete(true);
        tickUntil(() -> host.services().handles().count(HandleKind.TASK) == 0);
        assertThat(lua.get("woken")).isNull();
    }

    @Test
    void everyKindLoads() {
        startHeadless("""
                for _, each in ipairs { { "model", "models/astronaut.glb" }, { "sprite2d", "sprites/star.png" },
                    { "sprite3d", "sprites/star.png" }, { "sound", "sounds/pop.wav" }, { "music", "sounds/pop.wav" } } do
                  local path = "assets/" .. each[2]
                  load_async(each[1], path, function(handle) say(handle == _G["load_" .. each[1]](path)) end)
                end
                load_async("font", "q.png", say)""");
        tick(1);
        assertThat(said.subList(0, 5)).containsOnly("true");
        assertThat(said.get(5)).startsWith("nil q.png: ");
    }

    @Test
    void aMissingADoubleAndACancelledFileEachSettleOnce() {
        start("""
                local tasks = {}
                for i, path in ipairs { "none.png", "q.png", "q.png", "assets/sprites/star.png" } do
                  tasks[i] = load_async("texture", path, function(t, why) say(i, t ~= nil, why) end)
                end
                local all = create_task_group(tasks)
                cancel_task(tasks[4])
                say(get_task_progress(all))
                function update() say(get_task_state(all), get_task_state(tasks[2]), (get_task_progress(all))) end""");
        assertThat(said.remove(0)).doesNotStartWith("1 ");
        tick(2);
        assertThat(said)
                .containsExactly(
                        "1 false none.png: no such file; the host answered 404",
                        "2 true nil",
                        "3 true nil",
                        "failed freed 1",
                        "failed freed 1");
        assertThat(server.answers).containsExactlyInAnyOrder("none.png 404", "q.png 200");
    }

    @Test
    void aCoroutineAwaitsWhetherOrNotTheGameResumesIt() {
        start("""
                local function body() say(get_texture_size(await_load("texture", "q.png"))) say(await_load("sound", "../x")) end
                coroutine.wrap(body)()
                local own = coroutine.create(body)
                for _ = 1, 3 do coroutine.resume(own) end
                say((pcall(await_load, "texture", "q.png")))""");
        tick(3);
        String refused = "nil ../x: the path leads outside the game's folder";
        assertThat(said).containsExactly("false", "2 2", "2 2", refused, refused);
    }

    @Test
    void aFetchedScriptCanBeRequiredAndReadAndAFolderListed() {
        server.files.put("lib/far.lua", "return 7".getBytes(UTF_8));
        write("lib/b.txt", "");
        write("lib/a/c.txt", "");
        start("""
                say(read_file("lib/far.lua"))
                say(finish_task(import_assets { "lib/far.lua" }))
                say((require "lib.far"), read_file("lib/far.lua"), table.unpack(list_files("lib")))""");
        assertThat(said).containsExactly("nil lib/far.lua: no such file", "true", "7 return 7 a/ b.txt");
    }

    @Test
    void resourceEventsAreAnsweredInALaterFrame() {
        start("""
                event_on("resource.loaded", function(text) say(text == ("7|%d"):format(load_texture("q.png"))) end)
                event_on("resource.error", function(text) say(text:sub(1, 10)) end)
                for _, text in ipairs { "7|texture|q.png", "8|font|no.ttf|12", "9|cake|q.png", "ten" } do event_emit("resource.load", text) end""");
        assertThat(said).isEmpty();
        tick(1);
        assertThat(said).containsExactlyInAnyOrder("true", "8|no.ttf: ", "9|kind: te", "ten|resour");
    }

    @Test
    void inRealTimeFramesGoOnAndReplacedCodeIsNotCalledBack() {
        CompletableFuture<Boolean> released = new CompletableFuture<>();
        server.mishap("q.png", exchange -> {
            released.join();
            exchange.sendResponseHeaders(503, -1);
        });
        String script =
                "event_emit('say', 'ran %1$s') load_async('texture', 'q.png', function() event_emit('say', '%1$s') end)";
        write("main.lua", script.formatted("old"));
        host = Host.open(new HostConfig()
                .devices(Devices.NONE)
                .reload(true)
                .assetHost(server.url())
                .loader(LoaderSettings.DEFAULT.withCacheFolder(cache))
                .mount(Mount.folder(folder))
                .module("lua", Map.of()));
        host.services().events().on("say", text -> said.add((String) text));
        host.start();
        write("main.lua", script.formatted("new"));
        tickUntil(() -> said.contains("ran new"));
        released.complete(true);
        tickUntil(() -> said.contains("new"));
        tick(3);
        assertThat(said).doesNotContain("old");
    }
}
