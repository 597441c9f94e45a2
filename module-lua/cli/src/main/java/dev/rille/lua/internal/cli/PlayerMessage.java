package dev.rille.lua.internal.cli;

import static java.util.Objects.requireNonNull;

import dev.rille.runtime.color.Colors;
import dev.rille.runtime.error.StartException;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.host.HostConfig;
import dev.rille.runtime.module.GameModule;
import dev.rille.runtime.module.ModuleContext;
import dev.rille.runtime.module.Services;
import dev.rille.runtime.platform.WindowSettings;
import dev.rille.runtime.text.Fonts;
import dev.rille.runtime.text.TextAlign;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells a player, who has no terminal to look at, why the game has stopped. */
final class PlayerMessage implements GameModule {
    private static final int MARGIN = 28;
    private static final int LONGEST_CAUSE = 400;

    private final String headline;
    private final String body;
    private @Nullable Services services;

    private PlayerMessage(String headline, String body) {
        this.headline = headline;
        this.body = body;
    }

    /** Keeps the whole report in the save folder, and returns when the player has closed the message. */
    static void show(String game, String report, Path saveFolder) {
        String cause = report.lines().findFirst().orElse("");
        PlayerMessage message = new PlayerMessage(
                game + " has stopped.",
                cause.substring(0, Math.min(cause.length(), LONGEST_CAUSE)) + keep(report, saveFolder));
        try (CleanExit exit = new CleanExit();
                Host host = Host.open(new HostConfig()
                        .window(WindowSettings.DEFAULT
                                .withSize(640, 360)
                                .withTitle(message.headline)
                                .withTargetFps(20))
                        .captureMix((samples, frames) -> {})
                        .log((level, subsystem, text) -> {})
                        .module(message))) {
            exit.quitOnSignal(host);
            host.run();
        } catch (StartException e) {
            if (e.reason() != StartException.Reason.NO_DISPLAY) {
                message.askTheSystem();
            }
        }
    }

    private static String keep(String report, Path saveFolder) {
        try {
            Path file = Files.writeString(Files.createDirectories(saveFolder).resolve("last-error.txt"), report + "\n");
            return "\n\nIts maker can learn more from this file:\n" + file.toAbsolutePath();
        } catch (IOException e) {
            return "";
        }
    }

    /** For when the fault is that nothing can be drawn. The text goes in a variable, so that it needs no quoting. */
    private void askTheSystem() {
        String text = headline + "\n\n" + body;
        String system = System.getProperty("os.name");
        List<List<String>> commands = system.startsWith("Windows")
                ? List.of(
                        List.of(
                                "powershell",
                                "-NoProfile",
                                "-Command",
                                "Add-Type -AssemblyName System.Windows.Forms; [void][Windows.Forms.MessageBox]::Show($env:RILLE_MESSAGE)"))
                : system.startsWith("Mac")
                        ? List.of(List.of("osascript", "-e", "display alert (system attribute \"RILLE_MESSAGE\")"))
                        : List.of(
                                List.of("zenity", "--error", "--no-markup", "--text=" + text),
                                List.of("kdialog", "--error", text),
                                List.of("xmessage", "-center", " " + text));
        for (List<String> command : commands) {
            if (ran(command, text)) {
                return;
            }
        }
    }

    private static boolean ran(List<String> command, String text) {
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("RILLE_MESSAGE", text.replace('\0', ' '));
        try {
            builder.start().onExit().join();
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    @Override
    public String name() {
        return "message";
    }

    @Override
    public void init(ModuleContext context) {
        services = context.services();
    }

    @Override
    public void draw(double alpha) {
        Services game = requireNonNull(services);
        float width = game.screen().width() - 2f * MARGIN;
        game.commands().clear(Colors.rgba(28, 24, 44, 255));
        game.fonts()
                .drawWrapped(
                        Fonts.DEFAULT,
                        headline,
                        MARGIN,
                        MARGIN,
                        width,
                        TextAlign.LEFT,
                        30,
                        0,
                        Colors.rgba(255, 138, 138, 255));
        game.fonts()
                .drawWrapped(
                        Fonts.DEFAULT,
                        body + "\n\nPress Escape to close this.",
                        MARGIN,
                        3 * MARGIN,
                        width,
                        TextAlign.LEFT,
                        19,
                        0,
                        Colors.rgba(240, 238, 255, 255));
    }
}
