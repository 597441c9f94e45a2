package dev.rille.runtime.platform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.input.Key;
import dev.rille.runtime.input.Keystroke;
import dev.rille.runtime.testing.TestHosts;
import dev.rille.runtime.testing.WindowedGame;
import dev.rille.testing.Command;
import dev.rille.testing.VirtualDisplay;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Repeats, labels and the browser in a real window. The game's PATH has only a fake opener. */
@Tag("slow")
class SystemInWindowTest {
    private static final String ADDRESS = "https://a.test/?b=$(c)&d=';e";

    @TempDir
    Path folder;

    static final class Typing extends WindowedGame {
        public static void main(String[] args) {
            new Typing().play();
        }

        @Override
        public WindowSettings config(WindowSettings settings) {
            return settings.withSize(64, 64).withTitle("typing");
        }

        @Override
        public void start() {
            print(game.window().keyLabel(Key.W.code()), game.window().keyLabel(Key.SEMICOLON.code()));
        }

        @Override
        public void update(double dt) {
            for (Keystroke stroke : game.input().keystrokes()) {
                if (stroke.isRepeat() && game.input().isKeyRepeated(Key.BACKSPACE.code())) {
                    game.platform().openUrl(ADDRESS);
                    context.quit();
                }
            }
        }
    }

    @Test
    void aHeldKeyRepeatsAndTheOpenerGetsOneArgumentEvenIfTheGameQuits() throws Exception {
        TestHosts.needGraphics();
        Path opener = Files.writeString(
                Files.createDirectory(folder.resolve("bin")).resolve("xdg-open"),
                "#!/bin/sh\nprintf '%s %s' \"$#\" \"$1\" >> opened\n");
        assertThat(opener.toFile().setExecutable(true)).isTrue();
        Path opened = Files.createFile(folder.resolve("opened"));
        try (VirtualDisplay display = new VirtualDisplay(folder)) {
            display.xdotool("key shift");
            display.run("setxkbmap fr");
            Map<String, String> environment = new HashMap<>(display.environment());
            environment.put("PATH", opener.getParent().toString());
            try (Command game = Command.java(folder, environment, Typing.class.getName())) {
                game.awaitOut("Z\tM");
                display.xdotool("search --name typing windowfocus --sync %1");
                display.xdotool("keydown BackSpace");
                assertThat(game.status()).as(game.err()).isZero();
            }
        }
        for (int waits = 0; waits < 1200 && Files.size(opened) == 0; waits++) {
            Thread.sleep(50);
        }
        assertThat(opened).hasContent("1 " + ADDRESS);
    }
}
