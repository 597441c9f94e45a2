package dev.rille.runtime.platform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.camera.Cameras;
import dev.rille.runtime.camera.Projection;
import dev.rille.runtime.color.Palette;
import dev.rille.runtime.input.ButtonState;
import dev.rille.runtime.input.Input;
import dev.rille.runtime.input.Key;
import dev.rille.runtime.input.MouseButton;
import dev.rille.runtime.testing.TestHosts;
import dev.rille.runtime.testing.WindowedGame;
import dev.rille.testing.Command;
import dev.rille.testing.Needs;
import dev.rille.testing.VirtualDisplay;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.joml.Vector3f;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real window on a virtual X server, with real events. */
@Tag("slow")
class WindowTest {
    @TempDir
    Path folder;

    static final class Dense extends WindowedGame {
        private long cube;

        public static void main(String[] args) {
            new Dense().play();
        }

        @Override
        public WindowSettings config(WindowSettings settings) {
            return settings.withSize(200, 200).withTitle("dense").withFlags(Set.of(WindowFlag.WINDOW_HIGHDPI));
        }

        @Override
        public void start() {
            cube = game.models().createCube(1, 1, 1);
            game.cameras()
                    .set(
                            Cameras.DEFAULT,
                            new Vector3f(0, 0, 10),
                            new Vector3f(),
                            new Vector3f(0, 1, 0),
                            4,
                            Projection.ORTHOGRAPHIC);
            game.window().setPosition(0, 0);
            print("density", game.window().pixelDensity());
        }

        @Override
        public void update(double dt) {
            Input input = game.input();
            float x = input.mouseX();
            float y = input.mouseY();
            if (input.button(MouseButton.LEFT) == ButtonState.PRESSED) {
                print(x, y, game.picker().pickModel(cube, x, y, Cameras.DEFAULT).isPresent());
            }
            if (input.typedCount() > 0) {
                print(typedText(input), input.pressedKey(0) == Key.Q.code());
            }
            game.models().draw(cube, Palette.RED.color());
            game.drawState().beginScissor(0, 0, 10, 10);
            game.shapes().drawRectangle(0, 0, 99, 99, Palette.BLUE.color());
        }
    }

    @Test
    void onADenseDisplayWithAFrenchKeyboardAllAgrees() throws Exception {
        TestHosts.needGraphics();
        try (VirtualDisplay display = new VirtualDisplay(folder)) {
            display.run("xprop -root -f RESOURCE_MANAGER 8s -set RESOURCE_MANAGER Xft.dpi:192");
            // The server makes xdotool's keyboard when it is first used, with the layout of that moment.
            display.xdotool("key shift");
            display.run("setxkbmap fr");
            try (Command game = Command.java(folder, display.environment(), Dense.class.getName())) {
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

    static final class Clicked extends WindowedGame {
        public static void main(String[] args) {
            new Clicked().play();
        }

        @Override
        public WindowSettings config(WindowSettings settings) {
            return settings.withSize(300, 200)
                    .withTitle("clicked")
                    .withFlags(Set.of(WindowFlag.MSAA_4X_HINT, WindowFlag.WINDOW_RESIZABLE));
        }

        @Override
        public void start() {
            Window window = game.window();
            game.events()
                    .on(
                            "window.resize",
                            size -> print("size", ((Map<?, ?>) size).get("width"), ((Map<?, ?>) size).get("height")));
            game.events().on("window.close", none -> {
                print("asked");
                window.refuseClose();
            });
            window.setClipboard("é✓");
            print("ready", window.monitors().get(0).width(), window.clipboard());
        }

        @Override
        public void update(double dt) {
            Input input = game.input();
            if (input.button(MouseButton.LEFT) == ButtonState.PRESSED) {
                print("click", input.mouseX(), input.mouseY());
            }
            if (input.button(MouseButton.LEFT) == ButtonState.RELEASED) {
                print("released");
            }
            if (isPressed(Key.Q)) {
                context.quit();
            }
            if (isPressed(Key.F) || isPressed(Key.L)) {
                game.window().setFullscreen(isPressed(Key.F), 0);
            }
            if (isPressed(Key.W)) {
                game.window().setSize(260, 180);
                print("full", game.screen().width());
            }
            if (typedText(input).contains("H")) {
                print("typed", input.key(Key.H.code()).isDown());
            }
            game.drawState().clear(Palette.RED.color());
        }
    }

    @Test
    void aClickAndAKeyReachTheGameAndItsFrameReachesTheDisplay() throws Exception {
        Needs.program("xdotool");
        TestHosts.needGraphics();
        try (VirtualDisplay server = new VirtualDisplay(folder)) {
            Map<String, String> display = server.environment();
            try (Command game = Command.java(folder, display, Clicked.class.getName())) {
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
                assertThat(game.err()).isEqualTo("WARN audio: there is no sound card; the game runs without sound\n");
            }
        }
    }
}
