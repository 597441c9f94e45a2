package dev.rille.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real window on a virtual X server, with real events. */
class WindowTest {
    @TempDir
    Path folder;

    @Test
    void aClickAndAKeyReachTheGameAndItsFrameReachesTheDisplay() throws Exception {
        Needs.program("xdotool");
        Needs.graphics();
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
                  if get_typed_text() == "H" then print("typed", is_key_down(KEY_H)) end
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
                server.xdotool("key shift+h Escape");
                game.awaitOut("typed\ttrue");
                game.awaitOut("asked");
                server.xdotool("key f");
                game.awaitOut("size\t640\t480");
                server.xdotool("key q");
                assertThat(game.status()).isZero();
                assertThat(game.err()).isEqualTo("[audio] warn: there is no sound card; the game runs without sound\n");
            }
        }
    }
}
