package dev.rille.lua.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rille.loader.LoadException;
import dev.rille.lua.internal.pack.FileTrees;
import dev.rille.lua.internal.script.ScriptModule;
import dev.rille.lua.internal.script.ScriptTool;
import dev.rille.runtime.error.GameException;
import dev.rille.runtime.event.EventBus;
import dev.rille.runtime.host.Devices;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.host.HostConfig;
import dev.rille.runtime.input.InputScript;
import dev.rille.runtime.platform.Screenshot;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One case of a test file, in a new game with an empty save folder. Its other half is the module {@code rille.test}. */
final class TestCase {
    /** Ten minutes of game time. */
    private static final int MOST_FRAMES = 36_000;

    private final String file;
    private final int index;

    /** Unless its name contains this, only its file runs. */
    private final String part;
    /** Why nothing can be drawn, or null. */
    private final @Nullable String noGraphics;

    private final List<String> names = new ArrayList<>();
    private @Nullable String failure;
    private @Nullable Screenshot picture;
    private boolean passed;

    TestCase(String file, int index, String part, @Nullable String noGraphics) {
        this.part = part;
        this.noGraphics = noGraphics;
        this.file = file;
        this.index = index;
    }

    List<String> namesInFile() {
        return names.stream().map(name -> file + ": " + name).toList();
    }

    String name() {
        return index < names.size() ? namesInFile().get(index) : file;
    }

    /** Returns why it failed, or null. */
    @Nullable
    String play(GameLocation game, ConsoleLog log, List<ScriptTool> tools) throws IOException {
        Path saves = Files.createTempDirectory("rille-test");
        // Reloading is on for its watchdog, which stops a case that never ends.
        HostConfig config = log.attachTo(new HostConfig())
                .mount(game.mount())
                .devices(noGraphics == null ? Devices.HEADLESS : Devices.NONE)
                .fixedDt(1.0 / 60)
                .strict(true)
                .reload(true)
                .replayMemory(0)
                .module(
                        new ScriptModule(tools),
                        Map.of(
                                "entry",
                                game.entry(),
                                "seed",
                                "0",
                                "on-error",
                                "stop",
                                "hook-timeout",
                                "60",
                                "save-dir",
                                saves.toString()));
        try (Host host = Host.open(config)) {
            listen(host);
            host.services().restarts().setKeysEnabled(false);
            host.start();
            drive(host);
        } catch (GameException e) {
            fail(e.getMessage());
        } finally {
            FileTrees.delete(saves);
        }
        return failure;
    }

    private void fail(@Nullable Object reason) {
        failure = failure == null ? String.valueOf(reason) : failure;
    }

    private void listen(Host host) {
        EventBus events = host.services().events();
        events.on("lua.error", this::fail);
        events.on("test.failed", this::fail);
        events.on("lua.ready", none -> {
            if (!names.isEmpty()) {
                fail("the game restarted, which ends the Lua that a case runs in");
            }
        });
        events.on("test.passed", none -> passed = true);
        events.on("test.case", name -> names.add(String.valueOf(name)));
        events.on("test.input", line -> {
            try {
                InputScript input = InputScript.parse(file, ("1 " + line).getBytes(UTF_8));
                // Otherwise a test could read any file on the disk.
                if (input.droppedFiles().stream().anyMatch(path -> new File(path).isAbsolute())) {
                    throw new LoadException(file, "a test can drop only the game's own files");
                }
                input.play(1, host.inputFeed());
            } catch (LoadException e) {
                fail("the input '" + line + "': " + e.reason());
            }
        });
        events.on("test.pixel", place -> {
            if (noGraphics != null) {
                fail("test.pixel has no picture to read: " + noGraphics);
                return;
            }
            picture = picture == null ? host.screenshot() : picture;
            double[] at = Arrays.stream(String.valueOf(place).split(" ", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            if (at[0] >= 0 && at[1] >= 0 && at[0] < picture.width() && at[1] < picture.height()) {
                events.emit("test.color", picture.rgb((int) at[0], (int) at[1]));
            }
        });
    }

    private void drive(Host host) {
        host.services().events().emit("lua.do_file", file);
        if (index >= names.size()) {
            fail("it has no test.case");
        }
        for (int frame = 0; failure == null && name().contains(part); frame++) {
            host.services().events().emit("test.resume", index + 1);
            if (passed || failure != null) {
                return;
            }
            picture = null;
            if (!host.tick() || frame == MOST_FRAMES) {
                fail(frame == MOST_FRAMES ? "it ran for more than " + MOST_FRAMES + " frames" : "the game quit");
            }
        }
    }
}
