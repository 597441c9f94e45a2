package dev.rille.lua.internal.binding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.engine.vm.Builtin;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.luaj.vm2.LuaValue;

/**
 * The names that each topic gives to Lua, which the build writes down. Declaring all topics would take a quarter of a game's
 * start. With their names known, each is declared when one of its functions is first called.
 *
 * <p>A line lists one topic's functions, and then its constants as {@code NAME=value}.
 */
public final class GlobalsIndex {
    public static final String FILE = "globals.txt";

    /** The line of a topic that runs Lua as it is installed. */
    private static final String DECLARED_AT_ONCE = "-";

    private GlobalsIndex() {}

    public static List<String> lines() {
        return GameApi.topics().stream()
                .map(topic -> topic.hasScripts() ? DECLARED_AT_ONCE : line(topic))
                .toList();
    }

    private static String line(Topic<Game> topic) {
        Stream<String> constants = topic.constantGroups().stream()
                .flatMap(group -> group.values().entrySet().stream())
                .map(constant -> constant.getKey() + "=" + constant.getValue());
        return Stream.concat(topic.boundNames().stream(), constants).collect(Collectors.joining(" "));
    }

    /** Returns no lines if the classes were compiled without Maven, as by an editor. */
    static List<String> read() {
        try (InputStream file = GlobalsIndex.class.getResourceAsStream(FILE)) {
            return file == null
                    ? List.of()
                    : new String(file.readAllBytes(), UTF_8).lines().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void install(List<String> lines, List<Supplier<Topic<Game>>> topics, Game game) {
        for (int i = 0; i < topics.size(); i++) {
            if (lines.size() != topics.size() || lines.get(i).equals(DECLARED_AT_ONCE)) {
                topics.get(i).get().install(game.lua(), game, game.services().handles());
            } else {
                installDeferred(lines.get(i), topics.get(i), game);
            }
        }
    }

    private static void installDeferred(String line, Supplier<Topic<Game>> topic, Game game) {
        Map<String, Builtin.Body> bodies = new HashMap<>();
        for (StringTokenizer words = new StringTokenizer(line); words.hasMoreTokens(); ) {
            String word = words.nextToken();
            int equals = word.indexOf('=');
            LuaValue value = equals >= 0
                    ? Results.handle(Long.parseLong(word.substring(equals + 1)))
                    : Builtin.deferred(game.lua(), word, () -> {
                        if (bodies.isEmpty()) {
                            bodies.putAll(topic.get().bind(game, game.services().handles()));
                        }
                        return requireNonNull(bodies.get(word));
                    });
            game.lua().globals().rawset(equals >= 0 ? word.substring(0, equals) : word, value);
        }
    }
}
