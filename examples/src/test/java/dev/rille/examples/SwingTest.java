package dev.rille.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.examples.embedding.Editor;
import dev.rille.loader.Mount;
import dev.rille.runtime.host.HostConfig;
import dev.rille.runtime.swing.GamePanel;
import dev.rille.runtime.testing.TestHosts;
import dev.rille.testing.Command;
import dev.rille.testing.Repository;
import dev.rille.testing.VirtualDisplay;
import java.awt.event.WindowEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The panel on a virtual X server, with real events. */
class SwingTest {
    @TempDir
    Path folder;

    static final class Viewer {
        private Viewer() {}

        public static void main(String[] args) {
            SwingUtilities.invokeLater(() -> {
                JFrame frame = new JFrame("viewer");
                GamePanel panel = new GamePanel(
                        new HostConfig().mount(Mount.folder(Path.of(""))).module("lua", Map.of()));
                panel.post(host ->
                        host.services().events().on("done", none -> SwingUtilities.invokeLater(frame::dispose)));
                panel.ended().thenRun(() -> System.out.println("ended"));
                frame.add(panel);
                frame.setUndecorated(true);
                frame.setBounds(0, 0, 300, 200);
                frame.setVisible(true);
            });
        }
    }

    @Test
    void itShowsTheGameForwardsInputAndFollowsItsSize() throws Exception {
        TestHosts.needGraphics();
        Files.writeString(folder.resolve("main.lua"), """
                local size
                function update(frame)
                  local now = frame.screen_w .. "x" .. frame.screen_h
                  if now ~= size then size = now print(size) end
                  if frame.mouse.right == BUTTON_PRESSED then print("right", frame.mouse.x, frame.mouse.y) end
                  if frame.mouse.wheel ~= 0 then print("wheel", frame.mouse.wheel) end
                  for _, key in ipairs(frame.keyboard.pressed_keys) do print("key", key) end
                  if get_typed_text() ~= "" then print("typed", get_typed_text()) end
                  if is_key_pressed(KEY_F5) then event_emit("done") end
                  clear(COLOR_RED)
                  draw_rectangle(frame.screen_w - 10, 0, 10, 10, COLOR_BLUE)
                end
                function shutdown() print("shutdown") end""");
        try (VirtualDisplay display = new VirtualDisplay(folder);
                Command viewer = Command.java(folder, display.environment(), Viewer.class.getName())) {
            viewer.awaitOut("300x200");
            display.awaitPixel(295, 5, 0x0079F1);
            assertThat(display.pixel(295, 195)).isEqualTo(0xE62937);
            display.xdotool("search --onlyvisible --name viewer windowfocus --sync %1 mousemove 120 80 click 3");
            viewer.awaitOut("right\t120\t80");
            display.xdotool("click 4");
            viewer.awaitOut("wheel\t1");
            display.xdotool("key --delay 60 Tab Escape Left shift+h");
            viewer.awaitOut("key\t258\nkey\t256\nkey\t263\nkey\t340\nkey\t72\ntyped\tH");
            display.xdotool("search --onlyvisible --name viewer windowsize %1 400 250");
            viewer.awaitOut("400x250");
            display.awaitPixel(395, 5, 0x0079F1);
            display.xdotool("key F5");
            assertThat(viewer.status()).as(viewer.err()).isZero();
            assertThat(viewer.out()).endsWith("shutdown\nended\n");
        }
    }

    static final class Exiting {
        private Exiting() {}

        public static void main(String[] args) {
            SwingUtilities.invokeLater(() -> {
                JFrame frame = new JFrame();
                GamePanel panel = new GamePanel(
                        new HostConfig().mount(Mount.folder(Path.of(""))).module("lua", Map.of()));
                panel.post(host -> host.services()
                        .events()
                        .on(
                                "done",
                                none -> SwingUtilities.invokeLater(() ->
                                        frame.dispatchEvent(new WindowEvent(frame, WindowEvent.WINDOW_CLOSING)))));
                frame.setDefaultCloseOperation(JFrame.EXIT_ON_CLOSE);
                frame.setFocusableWindowState(false);
                frame.setSize(100, 100);
                frame.setVisible(true);
                int listeners = frame.getWindowListeners().length;
                for (int i = 0; i < 5; i++) {
                    frame.remove(panel);
                    frame.add(panel);
                }
                System.err.println("listeners: " + (frame.getWindowListeners().length - listeners));
            });
        }
    }

    @Test
    void aPanelStartsWithoutFocusListensOnceAndShutsDownOnExit() throws Exception {
        TestHosts.needGraphics();
        Files.writeString(folder.resolve("main.lua"), """
                print(is_window_focused())
                local done
                function update()
                  if not done then done = true print(is_window_focused()) event_emit("done") end
                end
                function shutdown() print("shutdown") end""");
        try (VirtualDisplay display = new VirtualDisplay(folder);
                Command viewer = Command.java(folder, display.environment(), Exiting.class.getName())) {
            assertThat(viewer.status()).as(viewer.err()).isZero();
            assertThat(viewer.out()).isEqualTo("false\nfalse\nshutdown\n");
            assertThat(viewer.err()).contains("listeners: 1\n");
        }
    }

    @Test
    void theEditorsSliderTurnsTheLuaGameRed() throws Exception {
        TestHosts.needGraphics();
        try (VirtualDisplay display = new VirtualDisplay(folder);
                Command editor = Command.java(Repository.root(), display.environment(), Editor.class.getName())) {
            display.awaitPixel(300, 5, 0x002233);
            display.xdotool("mousemove 122 40 mousedown 1 mousemove 60 40 mousemove 0 40 mouseup 1");
            display.awaitPixel(300, 5, 0x330000);
            assertThat(editor.err()).doesNotContain("Exception");
        }
    }
}
