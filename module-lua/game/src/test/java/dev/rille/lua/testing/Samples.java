package dev.rille.lua.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rille.lua.internal.binding.GameApi;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.stream.Collectors;

/** Lua that makes handles, arguments and result tables for the tests that go through the whole API. */
public final class Samples {
    private Samples() {}

    /** The samples for one page of the reference. */
    public static String of(String page) {
        return file("all") + file(page);
    }

    /** The samples of all pages. Where two differ, the later page's counts. */
    public static String ofAllPages() {
        return file("all")
                + GameApi.topics().stream()
                        .map(topic -> "do " + file(topic.page()) + " end\n")
                        .collect(Collectors.joining());
    }

    private static String file(String name) {
        try (InputStream file = Samples.class.getResourceAsStream("/declarations/" + name + ".lua")) {
            return file == null ? "" : new String(file.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
