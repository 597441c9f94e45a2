package dev.rille.lua.internal.reload;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.loader.Mount;
import dev.rille.lua.LuaModule;
import dev.rille.lua.testing.GameTest;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.host.HostConfig;
import dev.rille.runtime.testing.TestHosts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One run of a game from a folder of its own, whose files can be edited. */
final class Session implements AutoCloseable {
    /** Writes out all that the globals lead to, through tables and upvalues. An object that comes again is its number. */
    private static final String DUMP = """
            local numbers, count, out = {}, 0, {}
            local function visit(value)
              local kind = type(value)
              if kind ~= "table" and kind ~= "function" then
                out[#out + 1] = (kind == "thread" or kind == "userdata") and kind or tostring(value)
              elseif kind == "table" and rawget(value, "currentline") then
                out[#out + 1] = "lines"
              elseif numbers[value] then
                out[#out + 1] = "#" .. numbers[value]
              elseif kind == "function" then
                count = count + 1
                numbers[value] = count
                for i = 1, debug.getinfo(value, "S").what == "C" and 0 or 255 do
                  local name, held = debug.getupvalue(value, i)
                  if not name then break end
                  out[#out + 1] = name
                  visit(held)
                end
              else
                count = count + 1
                numbers[value] = count
                local keys = {}
                for key in next, value do
                  if type(key) == "string" or type(key) == "number" then keys[#keys + 1] = key end
                end
                table.sort(keys, function(a, b) return tostring(a) < tostring(b) end)
                out[#out + 1] = "{"
                for _, key in ipairs(keys) do out[#out + 1] = "\\n" .. key visit(rawget(value, key)) end
                visit(getmetatable(value))
                out[#out + 1] = "}"
              end
            end
            visit(_G)
            return (table.concat(out, " "):gsub("[\\128-\\255]", string.byte))""";

    final Host host;
    final LuaModule lua = new LuaModule();
    private final Path folder;
    private final List<String> logged = new CopyOnWriteArrayList<>();
    private boolean started;

    Session(Path parent, Map<String, byte[]> files, HostConfig config) throws IOException {
        Path own = Files.createTempDirectory(parent, "run");
        folder = Files.createDirectory(own.resolve("game"));
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Files.write(folder.resolve(file.getKey()), file.getValue());
        }
        lua.define("frame", arguments -> started ? frame() : 0);
        host = TestHosts.open(new HostConfig(config)
                .fixedDt(1.0 / 60)
                .mount(Mount.folder(folder))
                .log((level, subsystem, message) -> logged.add(level + " " + message))
                .module(
                        lua,
                        Map.of(
                                "seed",
                                "1",
                                "hook-timeout",
                                "120",
                                "save-dir",
                                own.resolve("saves").toString())));
        host.start();
        started = true;
    }

    static Map<String, byte[]> bytesOf(Map<String, String> files) {
        return files.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, file -> file.getValue().getBytes(UTF_8)));
    }

    long frame() {
        return host.services().time().frame();
    }

    void playTo(long frame) {
        while (frame() < frame) {
            host.tick();
        }
    }

    /** Plays up to the end of the first frame with the new text, and returns what the log says of the reload. */
    String edit(String path, String text) throws IOException {
        int before = logged.size();
        GameTest.replace(folder.resolve(path), text.getBytes(UTF_8));
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(2);
        while (logged.size() == before) {
            assertThat(deadline - System.nanoTime()).as("waiting in vain").isPositive();
            LockSupport.parkNanos(8_000_000);
            host.tick();
        }
        return logged.get(before);
    }

    /** Fails with the first lines in which the two games' states differ. */
    void assertSameStateAs(Session other, String context) {
        assertThat(logged).noneMatch(entry -> entry.startsWith("ERROR"));
        String[] own = state().split("\n", -1);
        String[] expected = other.state().split("\n", -1);
        int first = Math.max(0, Arrays.mismatch(own, expected) - 3);
        assertThat(Arrays.stream(own)
                        .skip(first)
                        .limit(first == 0 ? own.length : 8)
                        .toList())
                .as(context)
                .isEqualTo(Arrays.stream(expected)
                        .skip(first)
                        .limit(first == 0 ? expected.length : 8)
                        .toList());
    }

    void assertSameGameAs(Session other) {
        assertSameStateAs(other, "at frame " + frame());
        assertThat(Arrays.mismatch(host.readPixels(new int[0]), other.host.readPixels(new int[0])))
                .isEqualTo(-1);
    }

    String state() {
        // A restart raises the generations of the handles, which are bits 21 to 40. Colours, of kind 31, have none.
        return Pattern.compile("(?<![.\\d])\\d{13,14}(?![.\\d])")
                // rille.ui knows a widget by the line of its call, which an edit moves.
                .matcher(((String) lua.eval(DUMP)).replaceAll("\\bsite -?\\d+", "site"))
                .replaceAll(number -> {
                    long handle = Long.parseLong(number.group());
                    return Long.toString(handle >> 41 == 31 ? handle : handle & ~(0xFFFFFL << 21));
                });
    }

    @Override
    public void close() {
        host.close();
    }
}
