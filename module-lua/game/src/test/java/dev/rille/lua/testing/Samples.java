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

    /** The samples of all pages. Each page's arguments are in {@code samples[page]}. */
    public static String ofAllPages() {
        return file("all") + "local common = sample\nsamples = {}\n"
                + GameApi.topics().stream()
                        .map(topic ->
                                "do local sample = setmetatable({}, { __index = common }) samples['%s'] = sample\n%s end\n"
                                        .formatted(topic.page(), file(topic.page())))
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
