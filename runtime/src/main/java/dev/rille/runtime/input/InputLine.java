package dev.rille.runtime.input;

import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One line of an input file. A mistake is an {@link IllegalArgumentException} that says what was expected. */
final class InputLine {
    private static final Pattern SHAPE = Pattern.compile("(\\d{1,18})\\s+(\\S+)\\s?(.*)", Pattern.DOTALL);
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private final long frame;
    private final String verb;
    private final String rest;

    InputLine(String line) {
        Matcher parts = SHAPE.matcher(line);
        if (!parts.matches()) {
            throw new IllegalArgumentException("expected a frame number and an event, such as '3 key_down SPACE'");
        }
        frame = Long.parseLong(parts.group(1));
        verb = parts.group(2).toLowerCase(Locale.ROOT);
        rest = parts.group(3);
        if (frame == 0) {
            throw new IllegalArgumentException("frames are counted from 1");
        }
    }

    long frame() {
        return frame;
    }

    Consumer<InputFeed> event() {
        boolean down = verb.endsWith("_down");
        return switch (verb) {
            case "key_down", "key_up" -> {
                int code = named(Key.class, "key", "KEY_").code();
                yield feed -> feed.key(code, down);
            }
            case "mouse_down", "mouse_up" -> {
                MouseButton button = named(MouseButton.class, "mouse button", "MOUSE_BUTTON_");
                yield feed -> feed.button(button, down);
            }
            case "mouse_move" -> {
                float[] to = numbers(2, "two numbers, x and y");
                yield feed -> feed.moveMouse(to[0], to[1]);
            }
            case "wheel" -> {
                float amount = numbers(1, "one number")[0];
                yield feed -> feed.turnWheel(amount);
            }
            case "text" -> {
                if (rest.indexOf('\uFFFD') >= 0) {
                    throw new IllegalArgumentException("the text is not UTF-8; save the file as UTF-8");
                }
                yield feed -> rest.codePoints().forEach(feed::type);
            }
            default ->
                throw new IllegalArgumentException("unknown event '" + verb
                        + "'; the events are key_down, key_up, mouse_move, mouse_down, mouse_up, wheel and text");
        };
    }

    private <E extends Enum<E>> E named(Class<E> names, String kind, String optionalPrefix) {
        String name = rest.strip().toUpperCase(Locale.ROOT);
        for (E candidate : names.getEnumConstants()) {
            if (name.equals(candidate.name()) || name.equals(optionalPrefix + candidate.name())) {
                return candidate;
            }
        }
        throw new IllegalArgumentException("unknown " + kind + " '" + rest.strip() + "'");
    }

    private float[] numbers(int count, String expected) {
        String[] words = rest.strip().split("\\s+", -1);
        float[] numbers = new float[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = words.length == count && NUMBER.matcher(words[i]).matches()
                    ? Float.parseFloat(words[i])
                    : Float.NaN;
            if (!Float.isFinite(numbers[i])) {
                throw new IllegalArgumentException(verb + " takes " + expected + ", got '" + rest.strip() + "'");
            }
        }
        return numbers;
    }
}
