package dev.rille.runtime.desktop.internal;

import dev.rille.runtime.platform.internal.SystemDevice;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Windows, macOS, or Linux and its relatives. */
final class DesktopSystem implements SystemDevice {
    private static final Pattern POSIX_LOCALE = Pattern.compile("([a-z]{2,3}(?:_[A-Z]{2})?)(?:[.@].*)?");
    private static final long LONGEST_START_MILLIS = 2000;

    private final String name;
    private final Map<String, String> environment;
    private @Nullable Thread starter;

    /** The system is the value of {@code os.name}. */
    DesktopSystem(String system, Map<String, String> environment) {
        this.environment = environment;
        name = system.startsWith("Windows") ? "windows" : system.startsWith("Mac") ? "macos" : "linux";
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Locale locale() {
        return choose(Locale.getDefault(Locale.Category.DISPLAY));
    }

    /** The JVM falls back to plain English if the user's locale is not installed, or if a launcher has set C.UTF-8. */
    Locale choose(Locale ofJvm) {
        if (ofJvm.getLanguage().length() >= 2 && !ofJvm.equals(Locale.ENGLISH)) {
            return ofJvm;
        }
        return Stream.of("LC_ALL", "LC_MESSAGES", "LANG")
                .map(variable -> POSIX_LOCALE.matcher(environment.getOrDefault(variable, "")))
                .filter(Matcher::matches)
                .map(found -> Locale.forLanguageTag(found.group(1).replace('_', '-')))
                .findFirst()
                .orElse(Locale.ENGLISH);
    }

    /** The address is one argument of the system's opener. On Windows, {@code start} would need {@code cmd}. */
    List<String> opener(String address) {
        return switch (name) {
            case "windows" ->
                List.of(
                        Objects.requireNonNullElse(System.getenv("SystemRoot"), "C:\\Windows")
                                + "\\System32\\rundll32.exe",
                        "url.dll,FileProtocolHandler",
                        address);
            case "macos" -> List.of("/usr/bin/open", address);
            default -> List.of("xdg-open", address);
        };
    }

    @Override
    public void openInBrowser(String address, Consumer<String> failures) {
        starter = new Thread(() -> run(opener(address), failures), "rille-browser");
        starter.setDaemon(true);
        starter.start();
    }

    @Override
    public void close() {
        try {
            if (starter != null) {
                starter.join(LONGEST_START_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static void run(List<String> command, Consumer<String> failures) {
        try {
            Process opener = new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            opener.getOutputStream().close();
            var unused = opener.onExit().thenAccept(ended -> {
                if (ended.exitValue() != 0) {
                    failures.accept(command.get(0) + " ended with status " + ended.exitValue());
                }
            });
        } catch (IOException e) {
            failures.accept(String.valueOf(e.getMessage()));
        }
    }
}
