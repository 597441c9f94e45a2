package dev.rille.lua.internal.data;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.testing.ReloadingGameTest;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JsonTest extends ReloadingGameTest {
    private static final String JSON = "json = require 'rille.json' ";

    /** Reads a table of cases, whose two columns are parted by {@code =>}. */
    private static List<String> column(String cases, int index) {
        return cases.lines().map(line -> line.split("=>", -1)[index].strip()).toList();
    }

    private void assertEach(String call, String cases) {
        start(JSON
                + column(cases, 0).stream()
                        .map(input -> "say((select(2, pcall(function() local r = " + call.replace("@", input)
                                + " return r end)):gsub('^.-JSON:? ', '')))\n")
                        .collect(Collectors.joining()));
        assertThat(said).as("logged %s", logged).containsExactlyElementsOf(column(cases, 1));
    }

    /** The numbers are as JavaScript prints them, but for the sign of zero. */
    @Test
    void textComesBackInItsShortestForm() {
        assertEach("json.encode(json.decode(@))", """
                ' { "z" : [ ], "a" : { }, "n" : [null, false, null] } ' => {"z":[],"a":{},"n":[null,false,null]}
                'false' => false
                'null' => null
                '{"a":1,"":2,"a":3}' => {"a":3,"":2}
                '[1.0, 1E2, -0, 0.1, 9007199254740991, 1e20, 1e21]' => [1,100,-0,0.1,9007199254740991,100000000000000000000,1e+21]
                '[0.30000000000000004, 2e-6, 1e-7, 2e23, 1e-999]' => [0.30000000000000004,0.000002,1e-7,2e+23,0]
                [[{"\\ud83d\\ude00":"\\u00e9\\/\\u0000\\n\\"\\ud83d\\ude00"}]] => {"😀":"é/\\u0000\\n\\"😀"}
                [["\\ud83d-\\ude00"]] => "\uFFFD-\uFFFD"
                '\\239\\187\\191[1]' => [1]
                '\\255\\254[\\0]\\0' => []
                """);
    }

    @Test
    void whatTheStandardForbidsIsRefusedWithItsPlace() {
        assertEach("json.decode(@)", """
                '' => at line 1, column 1: the text is empty
                '{\\r\\n  "😀": 1,}' => at line 2, column 10: expected a key in double quotes, got '}'
                '[1,]' => at line 1, column 4: expected a value, got ']'
                '[1 2]' => at line 1, column 4: expected ',' or ']', got '2'
                '{"a" 1}' => at line 1, column 6: expected ':', got '1'
                '{"a":1\\n"b":2}' => at line 2, column 1: expected ',' or '}', got '"'
                "['a']" => at line 1, column 2: expected a value, got '''
                '[1}' => at line 1, column 3: unexpected '}'
                '[1' => at line 1, column 3: the text ends too early
                '"abc' => at line 1, column 5: the text ends too early
                '[] []' => at line 1, column 4: more text follows the value
                '[]\\0' => at line 1, column 3: unexpected U+0000
                '[1, True]' => at line 1, column 5: expected a value, got 'True'
                '[-Infinity]' => at line 1, column 2: expected a value, got '-Infinity'
                '[NaN]' => at line 1, column 2: expected a value, got 'NaN'
                '[01]' => at line 1, column 3: a number cannot begin with an extra 0
                '[1.]' => at line 1, column 3: the number is malformed
                '[+1]' => at line 1, column 3: the number is malformed
                '[.5]' => at line 1, column 2: expected a value, got '.'
                '[1e999]' => at line 1, column 2: the number is too large
                '// note\\n1' => at line 1, column 1: JSON has no comments
                '"a\\nb"' => at line 1, column 3: a string cannot hold a line break without an escape
                [["\\x"]] => at line 1, column 3: the escape is malformed at 'x'
                [["\\u00Ł0"]] => at line 1, column 6: the escape is malformed at U+0141
                '["caf\\233"]' => at line 1, column 6: the text is not UTF-8
                '"\\237\\160\\128"' => at line 1, column 2: the text is not UTF-8
                ('['):rep(100000) => at line 1, column 1001: arrays and objects are nested more than 1000 deep
                """);
    }

    @Test
    void tablesBecomeArraysOrObjects() {
        assertEach("json.encode(@)", """
                { {}, json.object(), json.null } => [[],{},null]
                nil => null
                { [2] = "b", [1] = "a" } => ["a","b"]
                json.object { [10] = 1, [0.5] = 2, x = 3 } => {"10":1,"0.5":2,"x":3}
                { b = 1, a = { d = 1, c = 2 } }, { sort_keys = true } => {"a":{"c":2,"d":1},"b":1}
                require "rille.rect"(1, 2, 3, 4) => {"x":1,"y":2,"width":3,"height":4}
                #json.encode(json.decode(("["):rep(1000) .. ("]"):rep(1000))) => 2000
                """);
    }

    @Test
    void whatJsonCannotHoldIsNamed() {
        String advice = " (json.object makes a table's number keys into strings)";
        assertEach("json.encode(@)", """
                { hero = { 1, print } } => value.hero[2] is a function, which JSON cannot hold
                { x = 0 / 0 } => value.x is NaN, which JSON cannot hold
                -math.huge => value is infinite, which JSON cannot hold
                { "\\255" } => value[1] is a string that is not UTF-8; use encode_base64 for binary data
                { [true] = 1 } => value has a boolean as a key, which JSON cannot hold
                { 1, nil, 3 } => value is a list with a gap at 2; fill the gap with json.null%1$s
                { [1e15] = 1 } => value is a list with a gap at 1; fill the gap with json.null%1$s
                { [0] = 1 } => value has the key 0, which an array cannot have%1$s
                { 1, n = 1 } => value has both list items and the key 'n'%1$s
                json.object { 1, ["1"] = 2 } => value has the key 1 both as a number and as a string
                (function(t) t.me = { t } return t end) {} => value.me[1] is a table that contains itself
                """.formatted(advice));
    }

    /** The layout is that of Python's {@code json.dumps(value, indent=2)}. */
    @Test
    void anIndentPutsEachItemOnItsOwnLine() {
        start(JSON + "say(json.encode({ a = { 1, {} }, b = json.object() }, { indent = 2 }))");
        assertThat(said).containsExactly("""
                {
                  "a": [
                    1,
                    []
                  ],
                  "b": {}
                }""");
    }

    @Test
    void anErrorIsAtTheCallersLine() {
        start(JSON + """
                say(pcall(function() json.decode("[") end))
                say(pcall(function() json.decode(nil) end))
                say(pcall(function() json.encode(1, { pretty = true }) end))""");
        assertThat(said)
                .containsExactly(
                        "false main.lua:1: invalid JSON at line 1, column 2: the text ends too early",
                        "false main.lua:2: bad argument #1 to 'decode' (string expected, got nil)",
                        "false main.lua:3: bad option 'pretty' to 'encode' (the options are indent and sort_keys)");
    }

    @Test
    void anyNumberComesBackAndDamagedTextGetsAPlace() {
        start(JSON + """
                math.randomseed(1)
                local sample = '{"a":[1,-2.5e3,true,null],"é":"x\\\\u00e9\\\\n","c":{"d":[]}}'
                for _ = 1, 2000 do
                  local number = (math.random() - 0.5) * 2 ^ math.random(-1070, 1020)
                  assert(json.decode(json.encode(number)) == number, number)
                  local at = math.random(#sample)
                  local text = sample:sub(1, at - 1) .. string.char(math.random(0, 255)) .. sample:sub(at + math.random(0, 9))
                  local ok, result = pcall(json.decode, text)
                  assert(ok and json.encode(result) or result:find("^invalid JSON at line %d+, column %d+: "), result)
                end
                say("done")""");
        assertThat(said).as("logged %s", logged).containsExactly("done");
    }

    @Test
    void emptinessAndNullSurviveChangesAndASave(@TempDir Path saves) {
        luaOptions.put("save-dir", saves.toString());
        start(JSON + """
                local data = json.decode('{"object":{"a":1},"array":[1],"none":null}')
                data.object.a, data.array[1] = nil, nil
                write_save("data", data)""");
        host.services().restarts().restart();
        writeMain(JSON + "data = read_save('data')");
        tick(2);
        assertThat(ask("json.encode(data), data.none == json.null, data.none"))
                .isEqualTo("{\"object\":{},\"array\":[],\"none\":null} true null");
    }

    @Test
    void anEditedFileIsDecodedAgainAndTheGamesChangesStay() {
        write("level.json", "{\"speed\":1,\"lives\":3,\"a\":{},\"b\":[],\"c\":null}");
        start(JSON + """
                level = json.decode(read_file("level.json"))
                fixed = json.encode(level)
                function init() level.lives = 2 end""");
        tick(1);
        save("level.json", "{\"speed\":5,\"lives\":3,\"a\":[],\"b\":{},\"c\":null,\"d\":{}}");
        assertThat(ask("json.encode(level)"))
                .isEqualTo("{\"speed\":5,\"lives\":2,\"a\":[],\"b\":{},\"c\":null,\"d\":{}}");
        assertThat(ask("fixed")).startsWith("{\"speed\":5,\"lives\":3,");
    }
}
