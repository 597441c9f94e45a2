package dev.rille.lua.internal.debug;

import static dev.rille.lua.internal.debug.Editor.await;
import static dev.rille.lua.internal.debug.Editor.line;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rille.runtime.testing.TestHosts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.DisconnectArguments;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.ExceptionBreakMode;
import org.eclipse.lsp4j.debug.ExceptionInfoArguments;
import org.eclipse.lsp4j.debug.ExceptionInfoResponse;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.SourceArguments;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import org.eclipse.lsp4j.debug.TerminateArguments;
import org.eclipse.lsp4j.debug.VariablesArgumentsFilter;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each test starts a process, so each follows one session through several things. */
@Tag("slow")
class DebugAdapterTest {
    private static final String SAYS_BYE = "\nfunction shutdown() print('bye') end";

    @TempDir
    Path folder;

    @BeforeAll
    static void needGraphics() {
        TestHosts.needGraphics();
    }

    private void write(String file, String text) throws IOException {
        Files.createDirectories(folder.resolve(file).getParent());
        Files.writeString(folder.resolve(file), text);
    }

    @Test
    void aBreakpointInHotCodeShowsAndChangesTheVariablesOfEachFrame() throws Exception {
        write("main.lua", """
                local rounds, hero = 0, load_texture("hero.png")
                local function double(n, ...)
                  local twice = n * 2
                  -- no code here
                  return twice
                end
                function update()
                  for i = 1, 100 do
                    local half = i / 2
                    last = double(i, "extra") + half
                    if last > 1000 then print("got " .. last) end
                  end
                  rounds = rounds + 1
                  if rounds == 5 then io.write("h\\195") io.flush() print("\\182t") end
                end
                local function hang() while true do end end
                odd = setmetatable({ 10, 20, ["a b"] = "\\255é\\n" }, { __index = hang, __tostring = hang, __len = hang })
                odd.self = odd
                big = {} for i = 1, 20000 do big[i] = i * i end""" + SAYS_BYE);
        try (Editor editor = new Editor(folder)) {
            editor.launch(Map.of(), "--hook-timeout", "1.5");
            editor.awaitOutput("höt\n");
            assertThat(editor.valueOf(null, "rounds >= 5")).isEqualTo("true");
            SourceBreakpoint seventh = line(4);
            seventh.setCondition("n == 7");
            assertThat(editor.breakAt("main.lua", seventh)[0].getLine()).isEqualTo(5);

            assertThat(editor.awaitStop()).isEqualTo("breakpoint double:5 update:10");
            assertThat(editor.variables(editor.scope(0, "Locals")))
                    .containsExactly("n = 7", "twice = 14", "... = {\"extra\"}");
            assertThat(editor.variables(editor.scope(1, "Locals"))).containsExactly("i = 7", "half = 3.5");
            assertThat(editor.variables(editor.scope(1, "Upvalues"))).contains("double = function <main.lua:2>");
            assertThat(editor.variables(editor.scope(1, "Globals")))
                    .contains("last = 15")
                    .noneMatch(global -> global.startsWith("KEY_"));
            assertThat(editor.valueOf(0, "twice + 1, ...")).isEqualTo("15, \"extra\"");
            assertThat(editor.valueOf(0, "hero")).startsWith("texture \"hero.png\" (");
            assertThat(editor.valueOf(0, "rgba(255, 0, 16)")).startsWith("color #ff0010ff");
            assertThat(editor.valueOf(0, "('x'):rep(2e6)")).endsWith("\"... (2000000 bytes)");

            assertThat(editor.variables(editor.evaluate(0, "odd").getVariablesReference()))
                    .hasSize(5)
                    .startsWith("[1] = 10", "[2] = 20", "[\"a b\"] = \"\\xFFé\\n\"")
                    .anyMatch(field -> field.startsWith("(metatable) = {__index = function"));
            EvaluateResponse big = editor.evaluate(0, "big");
            assertThat(List.of(big.getIndexedVariables(), big.getNamedVariables()))
                    .containsExactly(20000, 0);
            assertThat(editor.variables(big.getVariablesReference(), VariablesArgumentsFilter.INDEXED, 99, 2))
                    .containsExactly("[100] = 10000", "[101] = 10201");
            assertThat(editor.variables(big.getVariablesReference()))
                    .hasSize(10001)
                    .endsWith("(more) = ...");

            // This takes longer than the hook may.
            editor.evaluate(0, "before = get_time()");
            assertThatThrownBy(() -> editor.evaluate(0, "odd.missing")).hasMessageContaining("more than 2 s");
            assertThatThrownBy(() -> editor.evaluate(0, "n +")).hasMessageContaining("near");
            assertThat(editor.set(editor.scope(0, "Locals"), "twice", "n * 1000"))
                    .isEqualTo("7000");
            editor.evaluate(1, "half = 1");
            editor.resume();
            editor.awaitOutput("got 7001\n");
            editor.awaitStop();
            assertThat(Double.parseDouble(editor.valueOf(0, "get_time() - before")))
                    .isLessThan(2);

            await(editor.server.disconnect(new DisconnectArguments()));
            assertThat(editor.output()).endsWith("bye\n").doesNotContain("--hook-timeout");
            assertThat(editor.exitCode).isCompletedWithValue(0);
            assertThat(editor.terminated).isCompleted();
            assertThat(editor.status()).isZero();
        }
    }

    @Test
    void aCoroutinesErrorThatIsPassedOnShowsItsMethodAndTheLocalsOfItsOwnFile() throws Exception {
        write("enemy.lua", """
                local width, Enemy = 800, {}
                function Enemy:walk() local steps = 3; error("stuck") end
                return Enemy""");
        write("main.lua", """
                local width, secret, Enemy = 5, 1, require "enemy"
                function update() assert(coroutine.resume(coroutine.create(function() Enemy:walk() end))) end""");
        Path profile = folder.resolve("profile.json");
        try (Editor editor = new Editor(folder)) {
            editor.launch(Map.of(), "--profile", profile.toString());
            assertThat(editor.awaitStop()).startsWith("exception Enemy.walk:2 ").endsWith(" update:2");
            assertThat(editor.valueOf(0, "steps, width, secret")).isEqualTo("3, 800, nil");
            assertThat(editor.valueOf(2, "width")).isEqualTo("5");
            await(editor.server.disconnect(new DisconnectArguments()));
            assertThat(editor.status()).isZero();
            assertThat(profile).content().contains("speedscope");
        }
    }

    @Test
    void stepsFollowCallsCoroutinesAndHooks() throws Exception {
        write("main.lua", """
                local json = require "rille.json"
                local walk = coroutine.wrap(function()
                  local steps = 1
                  coroutine.yield()
                  steps = 2
                  while true do coroutine.yield() end
                end)
                local function add(a, b)
                  return a + b
                end
                function update()
                  local sum = add(1, 2)
                  walk()
                end
                function draw()
                  local timer = require "rille.timer"
                  timer.after(9, print)
                end""");
        try (Editor editor = new Editor(folder)) {
            editor.breakAt("main.lua", line(12));
            editor.launch(Map.of("stopOnEntry", true));
            assertThat(editor.awaitStop()).isEqualTo("entry main chunk:1");
            assertThat(editor.stepOver()).matches("step main chunk:[27]");
            editor.resume();
            assertThat(editor.awaitStop()).isEqualTo("breakpoint update:12");
            editor.breakAt("main.lua", line(4));
            assertThat(editor.stepIn()).isEqualTo("step add:9 update:12");
            assertThat(editor.stepOut()).matches("step update:1[23]");
            editor.resume();

            assertThat(editor.awaitStop()).isEqualTo("breakpoint walk:4 update:13");
            assertThat(await(editor.server.threads()).getThreads())
                    .extracting(thread -> thread.getId() + " " + thread.getName())
                    .containsExactly("1 main", "2 coroutine 1");
            assertThat(editor.stack(1)).isEqualTo("update:13");
            assertThat(editor.valueOf(1, "sum")).isEqualTo("3");
            assertThat(editor.stepOver()).isEqualTo("step walk:5 update:13");

            editor.breakAt("main.lua", line(14));
            editor.resume();
            assertThat(editor.awaitStop()).isEqualTo("breakpoint update:14");
            assertThat(editor.stack(2)).isEqualTo("walk:6");
            assertThat(editor.stepOver()).isEqualTo("step draw:16");
            assertThat(editor.stepOver()).isEqualTo("step draw:17");
            assertThat(editor.stepIn()).startsWith("step after:");
            SourceArguments library = new SourceArguments();
            library.setSourceReference(editor.frame(0).getSource().getSourceReference());
            assertThat(await(editor.server.source(library)).getContent()).contains("function timer.after");
        }
    }

    @Test
    void breakpointsFollowAnEditAndARestartInTheEditorsOwnTerms() throws Exception {
        String module = """
                local m = {}
                function m.tick(n)
                  local a = n
                  return a
                end
                return m""";
        write("main.lua", "local m, n = require 'mein tück.m', 0 function update() n = n + 1 m.tick(n) end");
        write("mein tück/m.lua", module);
        String uri = folder.resolve("mein tück/m.lua").toUri().toString();
        InitializeRequestArguments manners = new InitializeRequestArguments();
        manners.setLinesStartAt1(false);
        manners.setPathFormat("uri");
        try (Editor editor = new Editor(folder, manners)) {
            SourceBreakpoint log = line(2);
            log.setLogMessage("n is {n}, {#{1, 2}}");
            SourceBreakpoint third = line(3);
            third.setHitCondition(">= 3");
            assertThat(editor.breakAt(uri, line(0), log, third, line(50)))
                    .extracting(Breakpoint::isVerified)
                    .containsExactly(true, true, true, false);
            editor.launch(Map.of());
            assertThat(editor.awaitStop()).isEqualTo("breakpoint main chunk:0 main chunk:0");
            assertThat(editor.frame(0).getSource().getPath()).isEqualTo(uri);
            editor.resume();
            assertThat(editor.awaitStop()).isEqualTo("breakpoint m.tick:3 update:0");
            assertThat(editor.output()).contains("n is 1, 2\nn is 2, 2\nn is 3, 2\n");

            editor.breakAt(uri, line(3));
            write("mein tück/m.lua", "-- one\n-- two\n" + module.replace("= n", "= -n"));
            assertThat(editor.stack(1)).isEqualTo("m.tick:5 update:0");
            while (!editor.valueOf(0, "a").startsWith("-")) {
                editor.resume();
                assertThat(editor.awaitStop()).isEqualTo("breakpoint m.tick:5 update:0");
            }
            assertThat(Editor.next(editor.moved).getLine()).isEqualTo(5);

            editor.evaluate(0, "restart()");
            editor.resume();
            assertThat(editor.awaitStop()).isEqualTo("breakpoint m.tick:5 update:0");
            assertThat(editor.valueOf(0, "a")).isEqualTo("-1");
        }
    }

    @Test
    void anErrorStopsWithItsLocalsAndTheHaltedGameStillAnswers() throws Exception {
        write("main.lua", """
                local function check(n)
                  local left = 200 - n
                  assert(left > 0, "none left")
                end
                local function count() for i = 1, 200 do check(i) end end
                function update()
                  local why = "testing"
                  pcall(check, 500)
                  coroutine.wrap(count)()
                end""" + SAYS_BYE);
        try (Editor editor = new Editor(folder)) {
            editor.stopAtErrors("uncaught", "caught");
            editor.launch(Map.of());
            assertThat(editor.awaitStop()).isEqualTo("exception check:3 update:8");
            assertThat(editor.valueOf(0, "left")).isEqualTo("-300");
            editor.stopAtErrors("uncaught");
            editor.resume();

            assertThat(editor.awaitStop()).isEqualTo("exception check:3 count:5 update:9");
            assertThat(editor.valueOf(1, "i") + editor.valueOf(2, "why")).isEqualTo("200\"testing\"");
            assertThat(editor.variables(editor.scope(0, "Locals"))).containsExactly("n = 200", "left = 0");
            ExceptionInfoResponse info = await(editor.server.exceptionInfo(new ExceptionInfoArguments()));
            assertThat(info.getDescription()).endsWith("none left");
            assertThat(info.getBreakMode()).isEqualTo(ExceptionBreakMode.UNHANDLED);
            editor.resume();

            editor.awaitOutput("none left");
            assertThat(editor.valueOf(null, "6 * 7")).isEqualTo("42");
            assertThat(editor.pause()).isEqualTo("pause (between frames):0");
            await(editor.server.terminate(new TerminateArguments()));
            await(editor.terminated);
            assertThat(editor.output()).endsWith("bye\n");
        }
    }

    @Test
    void anEndlessLoopCanBePausedAndEndsThroughShutdownWhenTheEditorIsLost() throws Exception {
        write("main.lua", "function update() print('in') local n = 0\nwhile true do n = n + 1 end end" + SAYS_BYE);
        try (Editor editor = new Editor(folder)) {
            editor.launch(Map.of(), "--hook-timeout", "0");
            editor.awaitOutput("in\n");
            assertThat(editor.pause()).isEqualTo("pause update:2");
            editor.process.getOutputStream().close();
            assertThat(editor.status()).isZero();
            editor.awaitOutput("bye\n");
        }
    }

    @Test
    void aWrongLaunchIsRefusedAndAMalformedMessageEndsThroughShutdown() throws Exception {
        write("main.lua", "function init() print('in') end" + SAYS_BYE);
        try (Editor editor = new Editor(folder)) {
            assertThatThrownBy(() -> editor.launch(Map.of("game", "gone"))).hasMessageContaining("no such file");
            assertThatThrownBy(() -> editor.launch(Map.of(), "--wrong")).hasMessageContaining("'--wrong'");
            editor.breakAt("main.lua", line(1));
            editor.launch(Map.of("noDebug", true));
            editor.awaitOutput("in\n");
            editor.process.getOutputStream().write("Content-Length: 5\r\n\r\n{oops".getBytes(UTF_8));
            editor.process.getOutputStream().flush();
            await(editor.terminated);
            assertThat(editor.output()).contains("malformed message").endsWith("bye\n");
            assertThat(editor.status()).isZero();
        }
    }

    @Test
    void aFailingTestCaseStopsAtItsError() throws Exception {
        write("main.lua", "n = 0 function update() n = n + 1 end");
        write("a_test.lua", """
                local test = require "rille.test"
                test.case("left out", function() error("no") end)
                test.case("chosen", function()
                  local wanted = 3
                  test.step(2)
                  test.equal(n, wanted)
                end)""");
        try (Editor editor = new Editor(folder)) {
            editor.launch(Map.of("tests", "chosen"));
            assertThat(editor.awaitStop()).startsWith("exception function <a_test.lua:3>:6");
            assertThat(editor.valueOf(0, "wanted - n")).isEqualTo("1");
            editor.resume();
            assertThat(await(editor.exitCode)).isOne();
            assertThat(editor.output()).contains("FAIL  a_test.lua: chosen", "0 passed, 1 failed");
        }
    }
}
