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
    private static final Pattern ESCAPE = Pattern.compile("%(\\p{XDigit}{2})");
    private static final double FAR = 1e9;

    private final long frame;
    private final String verb;
    private final String rest;
    private final Deque<String> words = new ArrayDeque<>();
    private final int wordCount;

    InputLine(String line) {
        Matcher parts = SHAPE.matcher(line);
        if (!parts.matches()) {
            throw new IllegalArgumentException("expected a frame number and an event, such as '3 key_down SPACE'");
        }
        frame = Long.parseLong(parts.group(1));
        verb = parts.group(2).toLowerCase(Locale.ROOT);
        rest = parts.group(3);
        Arrays.stream(rest.split("\\s+", -1)).filter(word -> !word.isEmpty()).forEach(words::add);
        wordCount = words.size();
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
            case "joystick_connect",
                    "joystick_disconnect",
                    "joystick_axis",
                    "joystick_down",
                    "joystick_up",
                    "joystick_hat" -> joystickEvent(whole("a joystick's number", 0, Joysticks.MAX_JOYSTICKS - 1), on);
            default ->
                throw new IllegalArgumentException("unknown event '" + verb
                        + "'; the events include key_down, key_up, mouse_move, mouse_down, mouse_up, wheel and text");
        };
    }

    private Consumer<InputFeed> joystickEvent(int joystick, boolean down) {
        return switch (verb) {
            case "joystick_connect" -> {
                String guid = Objects.requireNonNullElse(words.poll(), "");
                if (!guid.matches("\\p{XDigit}{32}")) {
                    throw new IllegalArgumentException(
                            verb
                                    + " takes a number, a GUID of 32 hexadecimal digits, the counts of axes, buttons and hats, and a name");
                }
                int axes = whole("a count of axes", 0, Joysticks.MAX_AXES);
                int buttons = whole("a count of buttons", 0, Joysticks.MAX_BUTTONS);
                int hats = whole("a count of hats", 0, Joysticks.MAX_HATS);
                Joystick description = new Joystick(remainder(), guid, axes, buttons, hats);
                yield feed -> feed.connectJoystick(joystick, description);
            }
            case "joystick_axis" -> {
                int axis = whole("an axis", 0, Joysticks.MAX_AXES - 1);
                float value = (float) number("a value", -1, 1);
                yield feed -> feed.joystickAxis(joystick, axis, value);
            }
            case "joystick_down", "joystick_up" -> {
                int button = whole("a button", 0, Joysticks.MAX_BUTTONS - 1);
                yield feed -> feed.joystickButton(joystick, button, down);
            }
            case "joystick_hat" -> {
                int hat = whole("a hat", 0, Joysticks.MAX_HATS - 1);
                int x = whole("x and y", -1, 1);
                int y = whole("x and y", -1, 1);
                yield feed -> feed.joystickHat(joystick, hat, x, y);
            }
            default -> feed -> feed.disconnectJoystick(joystick);
        };
    }

    String path() {
        String path = remainder();
        if (path.isEmpty()) {
            throw new IllegalArgumentException(verb + " takes a file's path");
        }
        return path;
    }

    /** The words that are left, with their spaces. Between quotes, {@code %0A} stands for the character with that code. */
    private String remainder() {
        String[] all = rest.strip().split("\\s+", wordCount - words.size() + 1);
        String text = words.isEmpty() ? "" : all[all.length - 1];
        words.clear();
        if (text.length() < 2 || !text.startsWith("\"") || !text.endsWith("\"")) {
            return text;
        }
        return ESCAPE.matcher(text.substring(1, text.length() - 1))
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private int whole(String expected, int min, int max) {
        return (int) number(expected, min, max);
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
