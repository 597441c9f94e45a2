package dev.rille.runtime.input;

import dev.rille.loader.LoadException;
import dev.rille.loader.TextFiles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Input events by frame, as in the file of {@code --input}. */
public final class InputScript {
    /** A script with no events. */
    public static final InputScript EMPTY = new InputScript(Map.of());

    private final Map<Long, List<Consumer<InputFeed>>> events;

    private InputScript(Map<Long, List<Consumer<InputFeed>>> events) {
        this.events = events;
    }

    /**
     * Parses a file with one event on each line, such as {@code 3 key_down SPACE}.
     *
     * @throws LoadException at the first wrong line, whose number follows {@code name} in the message
     */
    public static InputScript parse(String name, byte[] file) {
        Map<Long, List<Consumer<InputFeed>>> events = new HashMap<>();
        List<String> lines = TextFiles.decode(file).lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).stripLeading();
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            try {
                InputLine parsed = new InputLine(line);
                events.computeIfAbsent(parsed.frame(), frame -> new ArrayList<>())
                        .add(parsed.event());
            } catch (IllegalArgumentException e) {
                throw new LoadException(name + ":" + (i + 1), String.valueOf(e.getMessage()), e);
            }
        }
        return new InputScript(events);
    }

    /** Feeds the events of one frame, counted from 1. */
    public void play(long frame, InputFeed feed) {
        if (!events.isEmpty()) {
            events.getOrDefault(frame, List.of()).forEach(event -> event.accept(feed));
        }
    }
}
