package dev.rille.lua.internal.cli;

import dev.rille.lua.internal.profile.Profile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag {@code --profile}, which a packaged game lacks. */
final class ProfileOption {
    @Option(
            names = "--profile",
            paramLabel = "FILE.json",
            description = "Write where Lua spends its time, for speedscope, and print the ten costliest functions.")
    @Nullable
    Path file;

    private final CountDownLatch ended = new CountDownLatch(1);
    private boolean reported;

    /** Plays a game, which gets a profile to fill if the flag was given. That is reported however the game ends. */
    void around(String title, Consumer<@Nullable Profile> play) {
        Path target = file;
        if (target == null) {
            play.accept(null);
            return;
        }
        OutputFile.requireWritable(target);
        Profile profile = new Profile();
        Runnable report = () -> report(profile, title, target);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> reportIfStuck(report)));
        try {
            play.accept(profile);
        } finally {
            try {
                report.run();
            } finally {
                ended.countDown();
            }
        }
    }

    /** A game in an endless loop cannot follow Ctrl-C, and its profile says where the loop is. */
    private void reportIfStuck(Runnable report) {
        try {
            if (!ended.await(CleanExit.PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                report.run();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void report(Profile profile, String title, Path target) {
        if (reported || !profile.hasBegun()) {
            return;
        }
        reported = true;
        System.out.print(profile.summary());
        System.out.flush();
        try (OutputFile out = new OutputFile(target)) {
            profile.writeSpeedscope(title, out.stream());
        } catch (IOException e) {
            throw WrongCall.about(target, e);
        }
    }
}
