package dev.rille.runtime.swing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.color.Palette;
import dev.rille.runtime.input.ButtonState;
import dev.rille.runtime.input.Input;
import dev.rille.runtime.input.Key;
import dev.rille.runtime.input.MouseButton;
import dev.rille.runtime.module.ModuleContext;
import dev.rille.runtime.platform.Scaling;
import dev.rille.runtime.testing.TestHosts;
import dev.rille.runtime.testing.WindowedGame;
import dev.rille.testing.Command;
import dev.rille.testing.VirtualDisplay;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The panel on a virtual X server, with real events. */
@Tag("slow")
class SwingTest {
    @TempDir
    Path folder;

    static final class Viewer extends WindowedGame {
        private String size = "";

        @Override
        public void update(double dt) {
            Input input = game.input();
            String now = game.screen().width() + "x" + game.screen().height();
            if (!now.equals(size)) {
                size = now;
                print(size);
            }
            if (input.button(MouseButton.RIGHT) == ButtonState.PRESSED) {
                print("right", input.mouseX(), input.mouseY());
            }
            if (input.wheel() != 0) {
                print("wheel", input.wheel());
            }
            for (int i = 0; i < input.pressedKeyCount(); i++) {
                print("key", input.pressedKey(i));
            }
            if (input.typedCount() > 0) {
                print("typed", typedText(input));
            }
            if (isPressed(Key.V)) {
                game.window().setVirtualSize(100, 50, Scaling.WHOLE);
            }
            if (isPressed(Key.F5)) {
                game.events().emit("done", null);
            }
            game.drawState().clear(Palette.RED.color());
            game.shapes().drawRectangle(game.screen().width() - 10, 0, 10, 10, Palette.BLUE.color());
        }

        @Override
        public void stop() {
            print("shutdown");
        }

        public static void main(String[] args) {
            SwingUtilities.invokeLater(() -> {
                JFrame frame = new JFrame("viewer");
                GamePanel panel = new GamePanel(new Viewer().hostConfig());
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

            // Four times the size, with bars of 25 pixels above and below.
            display.xdotool("key v");
            display.awaitPixel(395, 5, 0);
            display.awaitPixel(361, 64, 0x0079F1);
            display.xdotool("mousemove 120 85 click 3");
            viewer.awaitOut("right\t30\t15");

            display.xdotool("key F5");
            assertThat(viewer.status()).as(viewer.err()).isZero();
            assertThat(viewer.out()).endsWith("shutdown\nended\n");
        }
    }

    static final class Exiting extends WindowedGame {
        @Override
        public void init(ModuleContext context) {
            super.init(context);
            print(game.input().isFocused());
        }

        @Override
        public void update(double dt) {
            if (game.time().frame() == 1) {
                print(game.input().isFocused());
                game.events().emit("done", null);
            }
        }

        @Override
        public void stop() {
            print("shutdown");
        }

        public static void main(String[] args) {
            SwingUtilities.invokeLater(() -> {
                JFrame frame = new JFrame();
                GamePanel panel = new GamePanel(new Exiting().hostConfig());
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
        try (VirtualDisplay display = new VirtualDisplay(folder);
                Command viewer = Command.java(folder, display.environment(), Exiting.class.getName())) {
            assertThat(viewer.status()).as(viewer.err()).isZero();
            assertThat(viewer.out()).isEqualTo("false\nfalse\nshutdown\n");
            assertThat(viewer.err()).contains("listeners: 1\n");
        }
    }
}
