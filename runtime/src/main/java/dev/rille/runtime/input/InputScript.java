package dev.rille.runtime.input;

import dev.rille.loader.LoadException;
import dev.rille.loader.TextFiles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.joml.Vector2i;
import org.joml.Vector2ic;

/** Input events by frame, as in the file of {@code --input}. A recording also has a seed and each frame's length. */
public final class InputScript {
    /** A script with no events. */
    public static final InputScript EMPTY = new InputScript();

    /** The version of the format that recordings are written in. */
    public static final int VERSION = 2;

    private static final Pattern HEADER = Pattern.compile("(version|seed)\\s+(-?\\d{1,19})\\s*");

    private final Map<Long, List<Consumer<InputFeed>>> events = new HashMap<>();
    private final Map<Long, Double> lengths = new HashMap<>();
    private final Map<Long, Vector2ic> sizes = new HashMap<>();
    private final Map<Long, String> requests = new HashMap<>();
    private final List<String> droppedFiles = new ArrayList<>();
    private OptionalLong seed = OptionalLong.empty();
    private long recordedFrames;

    private InputScript() {}

    /**
     * Parses a file with one event on each line, such as {@code 3 key_down SPACE}.
     *
     * @throws LoadException at the first wrong line, whose number follows {@code name} in the message
     */
    public static InputScript parse(String name, byte[] file) {
        InputScript script = new InputScript();
        List<String> lines = TextFiles.decode(file).lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            try {
                script.take(lines.get(i).stripLeading());
            } catch (IllegalArgumentException e) {
                throw new LoadException(name + ":" + (i + 1), String.valueOf(e.getMessage()), e);
            }
        }
        return script;
    }

    private void take(String line) {
        Matcher header = HEADER.matcher(line);
        if (header.matches()) {
            long number = Long.parseLong(header.group(2));
            if (header.group(1).equals("seed")) {
                seed = OptionalLong.of(number);
            } else if (number < 1 || number > VERSION) {
                throw new IllegalArgumentException(
                        "the file has version " + number + ", and this Rille reads up to " + VERSION);
            }
        } else if (!line.isEmpty() && !line.startsWith("#")) {
            InputLine parsed = new InputLine(line);
            switch (parsed.verb()) {
                case "dt" -> {
                    lengths.put(parsed.frame(), parsed.number("a length in seconds", 0, 3600));
                    recordedFrames = Math.max(recordedFrames, parsed.frame());
                }
                case "restart", "replay" -> requests.put(parsed.frame(), parsed.verb());
                case "resize" ->
                    sizes.put(parsed.frame(), new Vector2i((int) parsed.number("a width", 1, 16384), (int)
                            parsed.number("a height", 1, 16384)));
                case "drop" -> {
                    String path = parsed.path();
                    droppedFiles.add(path);
                    add(parsed.frame(), feed -> feed.dropFile(path));
                }
                default -> add(parsed.frame(), parsed.event());
            }
            parsed.requireEnd();
        }
    }

    private void add(long frame, Consumer<InputFeed> event) {
        events.computeIfAbsent(frame, first -> new ArrayList<>()).add(event);
    }

    /** The paths that it drops. A game may read those that are absolute, so check them if you do not trust the script. */
    public List<String> droppedFiles() {
        return List.copyOf(droppedFiles);
    }

    /** Feeds the events of one frame, counted from 1. */
    public void play(long frame, InputFeed feed) {
        if (!events.isEmpty()) {
            events.getOrDefault(frame, List.of()).forEach(event -> event.accept(feed));
        }
    }

    /** A frame's length in seconds, if the script has it. */
    public OptionalDouble dt(long frame) {
        Double length = frame > recordedFrames ? null : lengths.get(frame);
        return length == null ? OptionalDouble.empty() : OptionalDouble.of(length);
    }

    /** The size that the window takes in a frame, if it changes there. */
    public Optional<Vector2ic> size(long frame) {
        return sizes.isEmpty() ? Optional.empty() : Optional.ofNullable(sizes.get(frame));
    }

    /** Tells whether the game restarts before a frame. */
    public boolean restartsAt(long frame) {
        return !requests.isEmpty() && "restart".equals(requests.get(frame));
    }

    /** Tells whether the game is replayed before a frame. */
    public boolean replaysAt(long frame) {
        return !requests.isEmpty() && "replay".equals(requests.get(frame));
    }

    /** The seed of the recorded run. */
    public OptionalLong seed() {
        return seed;
    }

    /** The last frame that has a length, or 0. */
    public long recordedFrames() {
        return recordedFrames;
    }
}
