package dev.rille.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The {@code rille} command, or another program, as a process. */
public final class Command implements AutoCloseable {
    private final Process process;
    private final Path out;
    private final Path err;

    public Command(Path folder, Map<String, String> environment, List<String> command) throws IOException {
        out = Files.createTempFile("rille-out", ".txt");
        err = Files.createTempFile("rille-err", ".txt");
        out.toFile().deleteOnExit();
        err.toFile().deleteOnExit();
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY", "JAVA_TOOL_OPTIONS"));
        builder.environment().putAll(environment);
        process = builder.start();
    }

    public static Command rille(Path folder, Map<String, String> environment, String... args) throws IOException {
        return java(
                folder,
                environment,
                Stream.concat(Stream.of("dev.rille.lua.internal.cli.Main"), Stream.of(args))
                        .toArray(String[]::new));
    }

    /** A JVM with the tests' class path. */
    public static Command java(Path folder, Map<String, String> environment, String... args) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--enable-native-access=ALL-UNNAMED",
                "-XX:TieredStopAtLevel=1",
                "-Drille.home=" + Repository.root(),
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(List.of(args));
        return new Command(folder, environment, command);
    }

    public int status() throws InterruptedException {
        return statusWithin(Duration.ofMinutes(2));
    }

    public int statusWithin(Duration patience) throws InterruptedException {
        assertThat(process.waitFor(patience.toSeconds(), TimeUnit.SECONDS))
                .as("it ends")
                .isTrue();
        return process.exitValue();
    }

    public String out() throws IOException {
        return read(out);
    }

    public String err() throws IOException {
        return read(err);
    }

    private static String read(Path stream) throws IOException {
        return Files.readString(stream).replace(System.lineSeparator(), "\n");
    }

    public void type(String line) throws IOException {
        process.getOutputStream().write((line + "\n").getBytes(UTF_8));
        process.getOutputStream().flush();
    }

    public void awaitOut(String text) throws IOException, InterruptedException {
        await(out, text);
    }

    public void awaitErr(String text) throws IOException, InterruptedException {
        await(err, text);
    }

    private void await(Path stream, String text) throws IOException, InterruptedException {
        for (int waits = 0; waits < 3000 && process.isAlive() && !read(stream).contains(text); waits++) {
            Thread.sleep(20);
        }
        assertThat(read(stream)).as("stderr: %s", err()).contains(text);
    }

    public void kill() throws InterruptedException {
        process.destroyForcibly().waitFor();
    }

    /** Asks the process to end, as Ctrl-C would. */
    public void terminate() {
        process.destroy();
    }

    @Override
    public void close() {
        process.destroy();
        if (process.onExit().completeOnTimeout(null, 10, TimeUnit.SECONDS).join() == null) {
            process.destroyForcibly();
        }
    }
}
