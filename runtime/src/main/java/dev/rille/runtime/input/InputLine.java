package dev.rille.runtime.input;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One line of an input file, read word by word. A mistake is an {@link IllegalArgumentException} that says what was expected. */
final class InputLine {
    private static final Pattern SHAPE = Pattern.compile("(\\d{1,18})\\s+(\\S+)\\s?(.*)", Pattern.DOTALL);
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final double FAR = 1e9;

    private final long frame;
    private final String verb;
    private final String rest;
    private final Deque<String> words = new ArrayDeque<>();

    InputLine(String line) {
        Matcher parts = SHAPE.matcher(line);
        if (!parts.matches()) {
            throw new IllegalArgumentException("expected a frame number and an event, such as '3 key_down SPACE'");
        }
        frame = Long.parseLong(parts.group(1));
        verb = parts.group(2).toLowerCase(Locale.ROOT);
        rest = parts.group(3);
        Arrays.stream(rest.split("\\s+", -1)).filter(word -> !word.isEmpty()).forEach(words::add);
        if (frame == 0) {
            throw new IllegalArgumentException("frames are counted from 1");
        }
    }

    long frame() {
        return frame;
    }

    String verb() {
        return verb;
    }

    Consumer<InputFeed> event() {
        boolean on = verb.endsWith("_down") || verb.equals("focus") || verb.equals("gamepad_connect");
        int pad = verb.startsWith("gamepad_") ? (int) number("a gamepad's number", 0, Input.GAMEPADS - 1) : 0;
        return switch (verb) {
            case "key_down", "key_up" -> {
                int code = key();
                yield feed -> feed.key(code, on);
            }
            case "key_repeat" -> {
                int code = key();
                yield feed -> feed.repeatKey(code);
            }
            case "mouse_down", "mouse_up" -> {
                MouseButton button = named(MouseButton.class, "mouse button", "MOUSE_BUTTON_");
                yield feed -> feed.button(button, on);
            }
            case "mouse_move" -> {
                float x = (float) number("two numbers, x and y", -FAR, FAR);
                float y = (float) number("two numbers, x and y", -FAR, FAR);
                yield feed -> feed.moveMouse(x, y);
            }
            case "wheel" -> {
                float amount = (float) number("one number", -FAR, FAR);
                yield feed -> feed.turnWheel(amount);
            }
            case "text" -> text();
            case "char" -> {
                int code = (int) number("a code point", 0, Character.MAX_CODE_POINT);
                yield feed -> feed.type(code);
            }
            case "focus", "blur" -> feed -> feed.focus(on);
            case "close" -> InputFeed::askToClose;
            case "gamepad_connect", "gamepad_disconnect" -> feed -> feed.gamepad(pad, on);
            case "gamepad_down", "gamepad_up" -> {
                GamepadButton button = named(GamepadButton.class, "gamepad button", "GAMEPAD_BUTTON_");
                yield feed -> feed.gamepadButton(pad, button, on);
            }
            case "gamepad_axis" -> {
                GamepadAxis axis = named(GamepadAxis.class, "gamepad axis", "GAMEPAD_AXIS_");
                float value = (float) number("a value", -1, 1);
                yield feed -> feed.gamepadAxis(pad, axis, value);
            }
            default ->
                throw new IllegalArgumentException("unknown event '" + verb
                        + "'; the events include key_down, key_up, mouse_move, mouse_down, mouse_up, wheel and text");
        };
    }

    private int key() {
        String word = Objects.requireNonNullElse(words.poll(), "");
        return Key.codeOf(word).orElseThrow(() -> new IllegalArgumentException("unknown key '" + word + "'"));
    }

    private Consumer<InputFeed> text() {
        if (rest.indexOf('\uFFFD') >= 0) {
            throw new IllegalArgumentException("the text is not UTF-8; save the file as UTF-8");
        }
        words.clear();
        return feed -> rest.codePoints().forEach(feed::type);
    }

    private <E extends Enum<E>> E named(Class<E> names, String kind, String optionalPrefix) {
        String word = Objects.requireNonNullElse(words.poll(), "");
        for (E candidate : names.getEnumConstants()) {
            if (word.equalsIgnoreCase(candidate.name()) || word.equalsIgnoreCase(optionalPrefix + candidate.name())) {
                return candidate;
            }
        }
        throw new IllegalArgumentException("unknown " + kind + " '" + word + "'");
    }

    double number(String expected, double min, double max) {
        String word = Objects.requireNonNullElse(words.poll(), "");
        double number = NUMBER.matcher(word).matches() ? Double.parseDouble(word) : Double.NaN;
        if (!(number >= min && number <= max)) {
            throw new IllegalArgumentException(verb + " takes " + expected
                    + (max < FAR ? " from " + (long) min + " to " + (long) max : "") + ", got '" + rest.strip() + "'");
        }
        return number;
    }

    void requireEnd() {
        if (!words.isEmpty()) {
            throw new IllegalArgumentException("unexpected '" + words.element() + "' after the event");
        }
    }
}
