package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.ValueType;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.input.Key;
import dev.rille.runtime.input.Keystroke;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.luaj.vm2.LuaValue;

/** Repeats, keystrokes and the names of keys, on the page of {@link InputBindings}. */
final class KeyBindings {
    private KeyBindings() {}

    static void declare(Topic<Game> api) {
        isKeyRepeated(api);
        getKeystrokes(api);
        getKeyName(api);
        findKey(api);
        getKeyLabel(api);
        var fields = api.shape("Keystroke", "A key that was pressed or repeated, or a character that was typed.");
        fields.integer("key", "A `KEY_` constant, or nil for a character.").orNil();
        fields.string("text", "One character in UTF-8, or nil for a key.").orNil();
        fields.value(ValueType.BOOLEAN, "is_repeat", "True if the system repeated a key that is held.");
        fields.value(
                ValueType.BOOLEAN,
                "shift control alt super",
                "True if that key was held at the time, on the left or the right.");
    }

    private static void isKeyRepeated(Topic<Game> api) {
        var function = api.function(
                "is_key_repeated",
                "Returns whether a key was pressed or repeated in this frame or fixed step. The system repeats a key while it is held, at the rate that the player has set.");
        var key = function.integer("key", "A `KEY_` constant.");
        function.returnsBoolean(
                "repeated",
                "True on the press and on each repeat.",
                game -> game.services().input().isKeyRepeated(key.get()));
    }

    private static void getKeystrokes(Topic<Game> api) {
        var function = api.function(
                "get_keystrokes",
                "Returns every key press, repeat and typed character of this frame or fixed step, in order. A text field that uses it loses nothing in a slow frame.");
        function.results()
                .value(ValueType.TABLE, "keystrokes", "A new list of `Keystroke` tables, which may be empty.");
        function.returns(game -> game.values()
                .toLua(game.services().input().keystrokes().stream()
                        .map(KeyBindings::fields)
                        .toList()));
    }

    private static Map<String, Object> fields(Keystroke stroke) {
        Map<String, Object> fields = new LinkedHashMap<>();
        if (stroke.isText()) {
            fields.put("text", Character.toString(stroke.codePoint()));
        } else {
            fields.put("key", stroke.key());
        }
        fields.put("is_repeat", stroke.isRepeat());
        fields.put("shift", stroke.shift());
        fields.put("control", stroke.control());
        fields.put("alt", stroke.alt());
        fields.put("super", stroke.superKey());
        return fields;
    }

    private static void getKeyName(Topic<Game> api) {
        var function = api.function(
                "get_key_name",
                "Returns a key's name for saved bindings. The name is the same on every system and layout, and `find_key` turns it back into the key.");
        var key = function.integer("key", "A `KEY_` constant.");
        function.returnsString(
                "name",
                "The constant's name without `KEY_`, such as `\"LEFT_SHIFT\"`. For a key with no constant, it is `#` and the code.",
                game -> Key.nameOf(knownCode(key.get())));
    }

    private static void findKey(Topic<Game> api) {
        var function = api.function("find_key", "Returns the key that has a name from `get_key_name`.");
        var name = function.string("name", "The name, in upper or lower case.");
        function.results()
                .integer("key", "A `KEY_` constant, or nil if no key has this name.")
                .orNil();
        function.returns(game -> {
            OptionalInt code = Key.codeOf(name.get());
            return code.isPresent() && code.getAsInt() < Key.CODE_LIMIT
                    ? LuaValue.valueOf(code.getAsInt())
                    : LuaValue.NIL;
        });
    }

    private static void getKeyLabel(Topic<Game> api) {
        var function = api.function(
                "get_key_label",
                "Returns what to show the player for a key. It follows their keyboard layout, so `KEY_W` is `\"Z\"` on a French keyboard.");
        var key = function.integer("key", "A `KEY_` constant.");
        function.returnsString(
                "label",
                "The key's character, or an English name such as `\"Left Shift\"`.",
                game -> game.services().window().keyLabel(knownCode(key.get())));
    }

    private static int knownCode(int code) {
        if (code < 0 || code >= Key.CODE_LIMIT) {
            throw new ArgumentException("key", "must be a KEY_ constant, got " + code);
        }
        return code;
    }
}
