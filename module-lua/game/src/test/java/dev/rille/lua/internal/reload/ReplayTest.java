package dev.rille.lua.internal.reload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rille.loader.LoaderSettings;
import dev.rille.loader.Mount;
import dev.rille.lua.LuaModule;
import dev.rille.lua.testing.ReloadingGameTest;
import dev.rille.runtime.host.Devices;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.host.HostConfig;
import dev.rille.runtime.input.Key;
import dev.rille.testing.AssetServer;
import dev.rille.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class ReplayTest extends ReloadingGameTest {
    /** Adds to a save in each frame, and once more at its end. */
    private static final String SAVER = """
            local n = read_save("n") or 0
            function update()
              n = n + 1
              write_save("n", n)
              %s
            end
            function shutdown() write_save("last", n) end""";

    @TempDir
    Path saves;

    @BeforeEach
    void giveASaveFolder() {
        luaOptions.put("save-dir", saves.toString());
    }

    /** The tick ends with one new frame. */
    private void replay(double secondsBack) {
        host.services().restarts().replay(secondsBack);
        said.clear();
        tick(1);
    }

    @Test
    void shiftF5PlaysTheInputWithAChangedInit() {
        String game =
                "local x function init() x = %d end function update() x = x + (is_key_down(KEY_RIGHT) and 1 or 0) at = x end";
        input("11 key_down RIGHT\n41 key_up RIGHT\n61 key_down LEFT_SHIFT\n61 key_down F5");
        start(game.formatted(100));
        tick(60);
        writeMain(game.formatted(500));
        tick(1);
        assertThat(ask("at")).isEqualTo("530");
        assertThat(logged).contains("INFO replayed 0:01 of input, up to frame 60");
        assertThat(host.services().time().frame()).isEqualTo(61);
    }

    @Test
    void secondsBackEndsEarlierAndTheRecordGoesOnFromThere() {
        input("10 text a\n100 text b\n125 text c");
        start("typed = '' function update() typed = typed .. get_typed_text() end");
        tick(120);
        replay(1);
        assertThat(ask("typed, math.floor(get_time() * 60 + 0.5)")).isEqualTo("a 61");
        tick(9);
        replay(0);
        assertThat(ask("typed, math.floor(get_time() * 60 + 0.5)")).isEqualTo("ac 71");
        replay(1e30);
        assertThat(host.services().time().frame()).isEqualTo(1);
    }

    @Test
    void theCallThatAskedForTheReplayDoesNotAskAgain() {
        input("3 key_down R");
        start("say('top') function update() if is_key_pressed(KEY_R) then replay() end end");
        tick(9);
        assertThat(said).containsExactly("top", "top");
        assertThat(host.services().time().frame()).isEqualTo(9);
    }

    @Test
    void randomNumbersAndClocksComeAgain() {
        start("""
                seen = { math.random(1e9), os.clock(), get_clock() }
                math.randomseed(os.time() + os.clock() * 1e6)
                function update() if #seen < 15 then seen[#seen + 1] = math.random(1e9) .. os.date("%S") .. get_clock() end end""");
        tick(20);
        String first = ask("table.concat(seen, ' ')");
        replay(0);
        assertThat(ask("table.concat(seen, ' ')")).isEqualTo(first);
    }

    @Test
    void nothingIsHeardButMusicIsWhereItWasAndCanvasesArePainted() {
        write("tone.wav", Fixtures.tone(440, 5, 44100, 1));
        input("30 mouse_move 50 50\n30 mouse_down left\n31 mouse_up left");
        startHeadless("""
                local canvas = create_canvas(200, 200)
                music = load_music("tone.wav")
                play_music(music)
                function draw()
                  if is_mouse_button_pressed(MOUSE_BUTTON_LEFT) then
                    begin_canvas(canvas) draw_circle(50, 50, 9, COLOR_RED) end_canvas()
                  end
                  draw_texture(canvas, 0, 0)
                end""");
        tick(119);
        left.clear();
        replay(0);
        assertThat(left).as("one frame of sound").hasSizeBetween(700, 801).anyMatch(sample -> sample > 8000);
        assertThat(Double.parseDouble(ask("get_music_position(music)"))).isCloseTo(2, within(0.02));
        assertThat(host.screenshot().rgb(50, 50)).isEqualTo(RED);
    }

    @Test
    void theSavesAreAsTheRunFoundThemAndThenAsTheReplayLeftThem() {
        start(SAVER.formatted(""));
        tick(5);
        host.services().restarts().restart();
        tick(60);
        assertThat(ask("read_save('n'), read_save('last')")).isEqualTo("65 5");
        replay(0.5);
        assertThat(ask("read_save('n'), read_save('last'), read_save('.before-replay/1/n')"))
                .isEqualTo("36 5 65");
        assertThat(saves.resolve(".replay")).doesNotExist();
        replay(0.25);
        assertThat(ask("read_save('.before-replay/1/n'), read_save('.before-replay/2/n')"))
                .isEqualTo("65 36");
    }

    @Test
    void filesThatTheRunAppendedToRenamedOrRemovedAreBack() throws IOException {
        Files.writeString(saves.resolve("log"), "old");
        Files.writeString(saves.resolve("a"), "A");
        Files.writeString(saves.resolve("b"), "B");
        start("""
                say(io.open("log"):read("*a"), read_file("a"), read_file("b"), io.open("c") ~= nil)
                local log = io.open("log", "a")
                assert(os.rename("a", "c") and os.remove("b"))
                function update() log:write("+") log:flush() end""");
        tick(3);
        replay(0);
        assertThat(said).containsExactly("old A B false");
        assertThat(saves.resolve("log")).hasContent("old++++");
        assertThat(saves.toFile().list()).containsExactlyInAnyOrder("log", "c");
    }

    @Test
    void anErrorLosesNoSaveAndTheReplayCanBeTriedAgain() throws IOException {
        start(SAVER.formatted(""));
        tick(50);
        writeMain(SAVER.formatted("assert(n < 10, 'too far')"));
        replay(0);
        assertThat(logged)
                .anyMatch(entry -> entry.contains("too far"))
                .anyMatch(entry -> entry.contains("ended at 0:00 of 0:01 by an error"));
        byte[] saved = Files.readAllBytes(saves.resolve("n.sav"));
        tick(5);
        replay(0);
        assertThat(saves.resolve("n.sav")).hasBinaryContent(saved);
        writeMain(SAVER.formatted(""));
        replay(0);
        assertThat(ask("read_save('n')")).isEqualTo("51");
    }

    @Test
    void fixingAReplaysErrorPlaysTheWholeRunAgain() {
        start(SAVER.formatted(""));
        tick(50);
        writeMain(SAVER.formatted("assert(n < 10)"));
        replay(0);
        tick(30);
        saveMain(SAVER.formatted(""));
        tick(1);
        assertThat(logged).contains("INFO replayed 0:01 of input, up to frame 50");
        assertThat(ask("read_save('n')")).isEqualTo("51");
    }

    @Test
    void quittingBehindAReplaysErrorLeavesTheSaves() {
        start(SAVER.formatted(""));
        tick(50);
        writeMain(SAVER.formatted("assert(n < 10)"));
        replay(0);
        host.close();
        write("main.lua", "n, last = read_save('n'), read_save('last')");
        LuaModule lua = new LuaModule();
        host = Host.open(new HostConfig()
                .devices(Devices.NONE)
                .mount(Mount.folder(folder))
                .module(lua, luaOptions));
        assertThat(List.of(lua.get("n"), lua.get("last"))).containsExactly(50.0, 50.0);
        assertThat(saves.resolve(".replay")).doesNotExist();
    }

    @Test
    void escapeCancelsBehindAProgressBarAndTheGameGoesOnFromThere() {
        String game =
                "local n = 0 function update() n = n + 1 if n == 40 then write_save('won', true) end event_emit('frame', n) end";
        startHeadless(game);
        tick(60);
        List<Integer> bar = new ArrayList<>();
        host.services().events().on("frame", n -> {
            if (n.equals(30.0)) {
                host.inputFeed().key(Key.ESCAPE.code(), true);
                // Uses up the slice, at whose end the bar is drawn and the keys are looked at.
                long until = System.nanoTime() + 110_000_000;
                while (System.nanoTime() < until) {
                    LockSupport.parkNanos(5_000_000);
                }
            }
        });
        host.services().events().on("replay.end", complete -> {
            said.add("complete " + complete);
            bar.addAll(List.of(host.screenshot().rgb(97, 91), host.screenshot().rgb(103, 91)));
        });
        replay(0);
        assertThat(said).containsExactly("complete false");
        assertThat(bar).containsExactly(0x968CFF, 0x3C365C);
        assertThat(host.services().time().frame()).isEqualTo(31);
        assertThat(host.tick()).as("Escape has not closed the window").isTrue();
        assertThat(ask("read_save('won')")).isEqualTo("true");
        replay(0.25);
        assertThat(ask("read_save('won')"))
                .as("after a replay that could not win again")
                .isEqualTo("true");
    }

    @ParameterizedTest
    @ValueSource(strings = {"quit()", "os.exit()"})
    void aGameThatQuitsInAReplayEndsOnlyThat(String call) {
        String game = "n = 0 function update() n = n + 1 if n == 5 then %s end end";
        start(game.formatted(""));
        tick(20);
        writeMain(game.formatted(call));
        replay(0);
        assertThat(host.tick()).isTrue();
        assertThat(ask("n")).isEqualTo("7");
    }

    @Test
    void timeBehindTheErrorScreenDoesNotCount() {
        String game = "n = 0 function update() n = n + 1 %s end";
        start(game.formatted("assert(n < 120)"));
        tick(1000);
        writeMain(game.formatted(""));
        replay(1);
        assertThat(ask("n")).isEqualTo("61");
    }

    @Test
    void aRunThatWentOnAfterAnErrorComesOutTheSame() {
        String game = "n = 0 function update(f) n = n + 1 t = get_time() %s end";
        start(game.formatted("assert(n < 5)"));
        tick(50);
        saveMain(game.formatted(""));
        tick(9);
        long frame = host.services().time().frame();
        replay(0);
        assertThat(host.services().time().frame()).isEqualTo(frame + 1);
        assertThat(ask("n, math.floor(t * 60 + 0.5)")).isEqualTo("16 15");
    }

    @Test
    void inputBeyondTheLimitIsRefusedAndTheGameGoesOn() {
        config.replayMemory(4000);
        start("n = 0 function update() n = n + 1 end");
        tick(600);
        replay(0);
        assertThat(lastLogged())
                .isEqualTo("WARN cannot replay: only the first 0:06 of input fit into the 4,000 bytes that are kept");
        assertThat(ask("n")).isEqualTo("601");
        replay(8);
        assertThat(ask("n")).isEqualTo("122");
    }

    @Test
    void inRealTimeALoadEndsInTheFrameInWhichItEnded() throws IOException {
        try (AssetServer server = new AssetServer()) {
            server.files.put("q.png", Fixtures.quadrants());
            write(
                    "main.lua",
                    "n = 0 load_async('texture', 'q.png', function() at = n end) function update() n = n + 1 end");
            LuaModule lua = new LuaModule();
            host = Host.open(new HostConfig()
                    .devices(Devices.NONE)
                    .assetHost(server.url())
                    .loader(LoaderSettings.DEFAULT.withCacheFolder(saves))
                    .mount(Mount.folder(folder))
                    .module(lua));
            host.start();
            tickUntil(() -> lua.get("at") != null);
            Object first = lua.get("at");
            double time = host.services().time().elapsed();
            host.services()
                    .events()
                    .on(
                            "replay.end",
                            complete -> said.add(
                                    lua.get("at") + " " + host.services().time().elapsed()));
            host.services().restarts().replay(0);
            tickUntil(() -> !said.isEmpty());
            assertThat(said).containsExactly(first + " " + time);
        }
    }

    @Test
    void aNegativeTimeIsRefused() {
        start("say(pcall(replay, -1)) say(pcall(replay, 0 / 0))");
        assertThat(said).hasSize(2).allMatch(line -> line.startsWith("false") && line.contains("seconds_back"));
    }
}
