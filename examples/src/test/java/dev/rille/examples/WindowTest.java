package dev.rille.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.testing.TestHosts;
import dev.rille.testing.Command;
import dev.rille.testing.Needs;
import dev.rille.testing.VirtualDisplay;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real window on a virtual X server, with real events. */
class WindowTest {
    @TempDir
    Path folder;

    @Test
    void onADenseDisplayWithAFrenchKeyboardAllAgrees() throws Exception {
        TestHosts.needGraphics();
        Files.writeString(folder.resolve("main.lua"), """
            function get_config() return { width = 200, height = 200, title = "dense", flags = FLAG_WINDOW_HIGHDPI } end
            local cube = create_model_cube(1, 1, 1)
            set_camera3d(CAMERA3D_DEFAULT, 0, 0, 10, 0, 0, 0, 0, 1, 0, 4, CAMERA_ORTHOGRAPHIC)
            function init() set_window_position(0, 0) print("density", get_pixel_density()) end
            function update(frame)
              local x, y = frame.mouse.x, frame.mouse.y
              if frame.mouse.left == BUTTON_PRESSED then print(x, y, pick_model(cube, x, y).hit) end
              if get_typed_text() ~= "" then print(get_typed_text(), frame.keyboard.pressed_key == KEY_Q) end
              draw_model(cube, COLOR_RED)
              begin_scissor(0, 0, 10, 10)
              draw_rectangle(0, 0, 99, 99, COLOR_BLUE)
            end
            """);
        try (VirtualDisplay display = new VirtualDisplay(folder)) {
            display.run("xprop -root -f RESOURCE_MANAGER 8s -set RESOURCE_MANAGER Xft.dpi:192");
            // The server makes xdotool's keyboard when it is first used, with the layout of that moment.
            display.xdotool("key shift");
            display.run("setxkbmap fr");
            try (Command game = Command.rille(folder, display.environment(), "run", ".")) {
                game.awaitOut("density\t2");
                display.awaitPixel(249, 249, 0xE62937);
                assertThat(List.of(display.pixel(250, 249), display.pixel(19, 19), display.pixel(20, 19)))
                        .containsExactly(0, 0x0079F1, 0);
                display.xdotool("search --name dense windowfocus --sync %1 mousemove 248 248 click 1");
                game.awaitOut("124\t124\ttrue");
                display.xdotool("mousemove 252 248 click 1");
                game.awaitOut("126\t124\tfalse");
                // The key beside Tab, which types A in France.
                display.xdotool("key 24");
                game.awaitOut("a\ttrue");
            }
        }
    }

    @Test
    void shiftF5ReplaysRealKeysAndF5Restarts() throws Exception {
        TestHosts.needGraphics();
        Files.writeString(folder.resolve("main.lua"), """
                function get_config() return { width = 200, height = 200, title = "again" } end
                local typed = ""
                function init() print("init") end
                function update()
                  typed = typed .. get_typed_text()
                  if get_typed_text() ~= "" then print("typed " .. typed) end
                end""");
        try (VirtualDisplay display = new VirtualDisplay(folder);
                Command game = Command.rille(folder, display.environment(), "run", ".")) {
            game.awaitOut("init");
            display.xdotool("search --sync --name again windowfocus --sync %1 key a");
            game.awaitOut("typed a");
            display.xdotool("key shift+F5");
            game.awaitErr("replayed");
            display.xdotool("key b");
            game.awaitOut("typed ab");
            display.xdotool("key F5");
            game.awaitErr("restarted");
            display.xdotool("key c");
            game.awaitOut("init\ntyped a\ninit\ntyped a\ntyped ab\ninit\ntyped c\n");
        }
    }

    @Test
    void aClickAndAKeyReachTheGameAndItsFrameReachesTheDisplay() throws Exception {
        Needs.program("xdotool");
        TestHosts.needGraphics();
        Files.writeString(folder.resolve("main.lua"), """
                function get_config() return { width = 300, height = 200, title = "clicked", flags = FLAG_MSAA_4X_HINT + FLAG_WINDOW_RESIZABLE } end
                function init() set_clipboard("é✓") print("ready", get_monitor().width, get_clipboard()) end
                event_on("window.resize", function(size) print("size", size.width, size.height) end)
                event_on("window.close", function() print("asked") refuse_close() end)
                function update(frame)
                  if frame.mouse.left == BUTTON_PRESSED then print("click", frame.mouse.x, frame.mouse.y) end
                  if frame.mouse.left == BUTTON_RELEASED then print("released") end
                  if is_key_pressed(KEY_Q) then quit() end
                  if is_key_pressed(KEY_F) then set_fullscreen(true) end
                  if is_key_pressed(KEY_W) then set_window_size(260, 180) print("full", frame.screen_w) end
                  if is_key_pressed(KEY_L) then set_fullscreen(false) end
                  if get_typed_text():find("H") then print("typed", is_key_down(KEY_H)) end
                  clear(COLOR_RED)
                end
                """);
        try (VirtualDisplay server = new VirtualDisplay(folder)) {
            Map<String, String> display = server.environment();
            try (Command game = Command.rille(folder, display, "run", ".")) {
                game.awaitOut("ready\t640\té✓");
                server.xdotool("search --sync --name clicked mousemove --window %1 120 80 click 1");
                game.awaitOut("click\t120\t80\nreleased");
                assertThat(server.pixels().filter(rgb -> rgb == 0xE62937).count())
                        .isBetween(300 * 200 - 400L, 300 * 200L);
                server.xdotool("search --name clicked windowfocus --sync %1 windowsize %1 320 240");
                game.awaitOut("size\t320\t240");
                // The key stays down until the game has seen it, however long a frame takes.
                server.xdotool("keydown shift+h");
                game.awaitOut("typed\ttrue");
                server.xdotool("keyup shift+h key Escape");
                game.awaitOut("asked");
                server.xdotool("key f");
                game.awaitOut("size\t640\t480");
                server.xdotool("key w");
                game.awaitOut("full\t640");
                server.xdotool("key l");
                game.awaitOut("size\t260\t180");
                server.xdotool("key q");
                assertThat(game.status()).isZero();
                assertThat(game.err()).isEqualTo("[audio] warn: there is no sound card; the game runs without sound\n");
            }
        }
    }
}
