package dev.rille.lua.internal.reload;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.host.Devices;
import dev.rille.runtime.host.HostConfig;
import dev.rille.testing.Repository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Damages the games of the reload cases at random. No edit may crash the host, and one that fails must change nothing. */
@Tag("slow")
class CarelessEditsTest {
    private static final int GAMES = 12 * Integer.getInteger("rille.fuzz", 1);
    private static final Pattern WORD = Pattern.compile("[A-Za-z_]\\w*|\\d+");
    private static final Pattern KEYWORD =
            Pattern.compile("local|function|end|return|if|then|else|for|in|do|while|and|or|not");

    static IntStream seeds() {
        return IntStream.range(0, GAMES);
    }

    private static Map<String, String> game(Random random) throws IOException {
        List<String> cases = new ArrayList<>();
        for (String file : List.of("state", "functions", "registrations", "files", "hooks")) {
            Arrays.stream(Files.readString(
                                    Repository.path("module-lua/game/src/test/resources/reload/" + file + ".txt"))
                            .split("(?m)^== ", -1))
                    .skip(1)
                    // These change from frame to frame, or take long.
                    .filter(text -> !text.matches("(?s).*(update|timer|00000|while).*"))
                    .forEach(text -> cases.add(text.split("(?m)^> ", 2)[0]));
        }
        return Arrays.stream(cases.get(random.nextInt(cases.size())).split("(?m)^-- (?=\\S+\\.\\w+$)", -1))
                .skip(1)
                .map(file -> file.split("\n", 2))
                .collect(Collectors.toMap(file -> file[0], file -> file[1], (a, b) -> a, TreeMap::new));
    }

    private static String damage(String source, Random random) {
        List<String> lines = new ArrayList<>(source.lines().toList());
        List<MatchResult> words = WORD.matcher(source)
                .results()
                .filter(word -> !KEYWORD.matcher(word.group()).matches())
                .toList();
        if (words.isEmpty() || random.nextBoolean()) {
            int at = random.nextInt(lines.size());
            switch (random.nextInt(3)) {
                case 0 -> lines.set(at, "-- " + lines.get(at));
                case 1 -> lines.add(random.nextInt(lines.size()), lines.get(at));
                default -> Collections.swap(lines, at, random.nextInt(lines.size()));
            }
            return String.join("\n", lines);
        }
        MatchResult word = words.get(random.nextInt(words.size()));
        List<String> others = List.of(
                "nil",
                "{}",
                "0/0",
                "_G",
                "print",
                words.get(random.nextInt(words.size())).group());
        return source.substring(0, word.start())
                + others.get(random.nextInt(others.size()))
                + source.substring(word.end());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anEditWorksOrChangesNothing(int seed, @TempDir Path folder) throws IOException {
        Random random = new Random(seed * 7919L);
        Map<String, String> files = game(random);
        try (Session game = new Session(
                folder,
                Session.bytesOf(files),
                new HostConfig().devices(Devices.NONE).reload(true))) {
            for (int edit = 0; edit < 8; edit++) {
                String before = game.state();
                String source = damage(files.get("main.lua"), random);
                String logged = game.edit("main.lua", source + "\n--" + "-".repeat(2000));
                if (logged.startsWith("ERROR")) {
                    assertThat(game.state()).as("%s%n%s", logged, source).isEqualTo(before);
                } else {
                    files.put("main.lua", source);
                }
            }
        }
    }
}
