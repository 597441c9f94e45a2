package dev.rille.lua.internal.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** Starts Java again where {@code java -jar} lacks what the launchers provide, and no manifest can ask for it. */
final class Relaunch {
    private static final String MARK = "RILLE_RELAUNCHED";

    private static final String UNSAFE = "sun.misc.unsafe.memory.access";
    private static final int FIRST_TO_WARN_OF_UNSAFE = 24;

    private Relaunch() {}

    /** Returns the second process's exit status, or nothing if this one is fit to go on. */
    static OptionalInt ifNeeded(Class<?> main, String[] args) {
        if (System.getenv(MARK) != null) {
            return OptionalInt.empty();
        }
        String system = System.getProperty("os.name");
        List<String> options = missingOptions(system, Runtime.version().feature());
        boolean namesOnlyAscii = "ANSI_X3.4-1968".equals(System.getProperty("sun.jnu.encoding"));
        try {
            if (system.equals("Linux") && namesOnlyAscii) {
                return run(inUtf8Locale(options));
            }
            if (!options.isEmpty()) {
                return run(new ProcessBuilder(again(options, main, args)));
            }
        } catch (IOException e) {
            System.err.println("rille: Java could not be started again: " + e.getMessage());
        }
        return OptionalInt.empty();
    }

    static List<String> missingOptions(String system, int javaVersion) {
        List<String> options = new ArrayList<>();
        // GLFW needs the process's first thread.
        if (system.startsWith("Mac")
                && System.getenv("JAVA_STARTED_ON_FIRST_THREAD_"
                                + ProcessHandle.current().pid())
                        == null) {
            options.add("-XstartOnFirstThread");
        }
        if (javaVersion >= FIRST_TO_WARN_OF_UNSAFE && System.getProperty(UNSAFE) == null) {
            options.add("-D" + UNSAFE + "=allow");
        }
        return options;
    }

    private static List<String> again(List<String> options, Class<?> main, String[] args) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--enable-native-access=ALL-UNNAMED"));
        command.addAll(options);
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        command.addAll(List.of(args));
        return command;
    }

    /** Under LANG=C, Java can name only ASCII files, and has already lost the arguments' other bytes. The kernel has them. */
    private static ProcessBuilder inUtf8Locale(List<String> options) throws IOException {
        List<String> words = new ArrayList<>(List.of(
                Files.readString(Path.of("/proc/self/cmdline"), ISO_8859_1).split("\0", -1)));
        words.remove(words.size() - 1);
        words.addAll(1, options);
        ProcessBuilder shell = new ProcessBuilder(
                "/bin/sh",
                "-c",
                words.stream()
                        .map(word -> word.chars()
                                .mapToObj(c -> "\\" + Integer.toOctalString(c))
                                .collect(Collectors.joining("", "\"$(printf '", "')\"")))
                        .collect(Collectors.joining(" ", "exec ", "")));
        shell.environment().put("LC_ALL", "C.UTF-8");
        return shell;
    }

    private static OptionalInt run(ProcessBuilder builder) throws IOException {
        builder.environment().put(MARK, "1");
        Process second = builder.inheritIO().start();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> end(second)));
        return OptionalInt.of(second.onExit().join().exitValue());
    }

    /** On Windows, destroy kills outright. Ctrl-C has reached the second process too, so it gets time to end by itself. */
    static void end(Process second) {
        try {
            if (second.supportsNormalTermination()
                    || !second.waitFor(2 * CleanExit.PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                second.destroy();
            }
            second.waitFor();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
