package dev.rille.lua.internal.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.rille.loader.TextFiles;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Numbers;
import dev.rille.lua.internal.engine.value.Table;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Turns JSON text into Lua values. */
final class JsonReader {
    private static final int LONGEST_NUMBER = 2000;
    /** The keys of a list's objects repeat, and so can share their strings. */
    private static final int KEYS_SHARED = 4096;

    private final JsonParser json;
    private final CharBuffer text;
    private final JsonMarks marks;
    private final Runnable poll;
    private final Map<String, LuaString> keys = new HashMap<>();

    private JsonReader(JsonParser json, CharBuffer text, JsonMarks marks, Runnable poll) {
        this.json = json;
        this.text = text;
        this.marks = marks;
        this.poll = poll;
    }

    static LuaValue decode(LuaString bytes, JsonMarks marks, Runnable poll) throws IOException {
        CharBuffer text = characters(TextFiles.toUtf8(LuaText.bytes(bytes)));
        try (JsonParser json = JsonFunctions.JACKSON.createParser(text.array(), 0, text.length())) {
            return new JsonReader(json, text, marks, poll).document();
        }
    }

    private static CharBuffer characters(byte[] utf8) throws JsonException {
        CharBuffer text = CharBuffer.allocate(utf8.length);
        if (UTF_8.newDecoder().decode(ByteBuffer.wrap(utf8), text, true).isError()) {
            throw JsonFaults.at(text.flip(), text.length(), "the text is not UTF-8");
        }
        return text.flip();
    }

    private LuaValue document() throws IOException {
        try {
            if (json.nextToken() == null) {
                throw JsonFaults.at(text, text.length(), "the text is empty");
            }
            LuaValue value = value(0);
            if (json.nextToken() != null) {
                throw fault("more text follows the value");
            }
            checkEscapes();
            return value;
        } catch (JsonProcessingException e) {
            JsonLocation place = e.getLocation() != null ? e.getLocation() : json.currentLocation();
            throw JsonFaults.reword(text, (int) place.getCharOffset(), String.valueOf(e.getOriginalMessage()));
        }
    }

    /** Jackson looks only at the low byte of an escape's digit, and so takes U+0141 for an A. */
    private void checkEscapes() throws JsonException {
        char[] chars = text.array();
        int at = 0;
        while (at < text.length()) {
            boolean isEscape = chars[at++] == '\\';
            for (int end = isEscape && chars[at++] == 'u' ? at + 4 : at; at < end; at++) {
                if (!HexFormat.isHexDigit(chars[at])) {
                    throw JsonFaults.malformedEscape(text, at);
                }
            }
        }
    }

    private LuaValue value(int depth) throws IOException {
        poll.run();
        if (depth == JsonFunctions.MAX_DEPTH && json.currentToken().isStructStart()) {
            throw fault("arrays and objects are nested more than " + JsonFunctions.MAX_DEPTH + " deep");
        }
        return switch (json.currentToken()) {
            case START_OBJECT -> object(depth + 1);
            case START_ARRAY -> array(depth + 1);
            case VALUE_STRING -> string(json.getText());
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> number();
            case VALUE_TRUE -> LuaValue.TRUE;
            case VALUE_FALSE -> LuaValue.FALSE;
            default -> marks.nullValue();
        };
    }

    private Table object(int depth) throws IOException {
        Table object = marks.newObject();
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            if (keys.size() == KEYS_SHARED) {
                keys.clear();
            }
            LuaString key = keys.computeIfAbsent(name, JsonReader::string);
            json.nextToken();
            object.rawset(key, value(depth));
        }
        return object;
    }

    private Table array(int depth) throws IOException {
        Table array = new Table();
        for (int index = 1; json.nextToken() != JsonToken.END_ARRAY; index++) {
            array.rawset(index, value(depth));
        }
        return array;
    }

    /** Jackson's own conversion loses the sign of -0. */
    private LuaValue number() throws IOException {
        if (json.getTextLength() > LONGEST_NUMBER) {
            throw fault("the number has more than " + LONGEST_NUMBER + " digits");
        }
        double number = Double.parseDouble(json.getText());
        if (Double.isInfinite(number)) {
            throw fault("the number is too large");
        }
        return Numbers.box(number);
    }

    /** An escape can name half of a surrogate pair, which UTF-8 cannot hold. */
    private static LuaString string(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isSurrogate(text.charAt(i))) {
                int[] whole = text.codePoints()
                        .map(code -> Character.getType(code) == Character.SURROGATE ? 0xFFFD : code)
                        .toArray();
                return LuaText.of(new String(whole, 0, whole.length));
            }
        }
        return LuaText.of(text);
    }

    private JsonException fault(String cause) {
        return JsonFaults.at(text, (int) json.currentTokenLocation().getCharOffset(), cause);
    }
}
