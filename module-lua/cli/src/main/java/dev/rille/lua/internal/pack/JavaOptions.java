package dev.rille.lua.internal.pack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;

/** The options with which the launchers start Java on this system. */
final class JavaOptions {
    private JavaOptions() {}

    /** Returns them in the form of a file for {@code java @FILE}. */
    static String text() throws IOException {
        return resource("jvm.options")
                + resource("memory.options")
                + (NativeLibraries.system().equals("macos") ? "-XstartOnFirstThread\n" : "");
    }

    static String resource(String name) throws IOException {
        try (InputStream in = requireNonNull(JavaOptions.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
