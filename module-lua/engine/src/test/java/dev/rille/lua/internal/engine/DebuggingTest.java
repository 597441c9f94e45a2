package dev.rille.lua.internal.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.rille.lua.internal.engine.jit.JvmTranslator;
import dev.rille.lua.internal.engine.lib.FrameLocals;
import dev.rille.lua.internal.engine.vm.Builtin;
import dev.rille.lua.internal.engine.vm.CallStack;
import dev.rille.lua.internal.engine.vm.Chunk;
import dev.rille.lua.internal.engine.vm.Coroutine;
import dev.rille.lua.internal.engine.vm.Debugger;
import dev.rille.lua.internal.engine.vm.Debugging;
import dev.rille.lua.internal.engine.vm.Frame;
import dev.rille.lua.internal.engine.vm.LuaState;
import dev.rille.lua.internal.engine.vm.ScriptError;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** The threshold is so low that all of these scripts are translated before anything stops them. */
class DebuggingTest implements Debugger {
    private static final int THRESHOLD = 5;

    private final LuaState lua = BareLua.open(new JvmTranslator(THRESHOLD));
    private final Debugging debugging = lua.debug(this);
    private final List<String> stops = new ArrayList<>();
    private int breakLine;
    private boolean stepping;
    private Consumer<Frame> atStop = frame -> {};

    DebuggingTest() {
        lua.globals().rawset("break_at", new Builtin(lua, "break_at", args -> {
            breakLine = args.int32(1);
            debugging.interrupt();
            return LuaValue.NONE;
        }));
    }

    @Override
    public boolean hasBreakpoint(Chunk chunk, int line) {
        return line == breakLine;
    }

    @Override
    public boolean shouldStop(Frame frame, boolean startsLine) {
        return startsLine && (stepping || CallStack.line(frame) == breakLine);
    }

    @Override
    public void stopped(Frame frame) {
        stops.add(stepping ? Integer.toString(CallStack.line(frame)) : describe(frame));
        atStop.accept(frame);
    }

    @Override
    public void interrupted(Frame frame) {
        debugging.breakpointsChanged();
    }

    @Override
    public boolean wantsCaughtErrors() {
        return true;
    }

    @Override
    public void caught(ScriptError error) {
        stops.add(error.getMessage() + " " + describe(error.origin()));
    }

    /** The line and the numeric locals of each Lua frame, down through the coroutines that wait. */
    private static String describe(Frame top) {
        List<String> frames = new ArrayList<>();
        for (Frame frame = top; frame != null; ) {
            if (frame.proto() != null) {
                frames.add(CallStack.line(frame)
                        + FrameLocals.named(frame).stream()
                                .filter(local -> local.value().type() == LuaValue.TNUMBER)
                                .map(local -> local.name() + "=" + local.value())
                                .toList()
                                .toString());
            }
            Frame caller = CallStack.caller(frame);
            frame = caller != null ? caller : Coroutine.of(frame).resumer();
        }
        return String.join(" ", frames);
    }

    private Varargs run(String source) {
        return lua.call(lua.loader().load(source.getBytes(UTF_8), "@test.lua"));
    }

    private static void set(Frame frame, String name, int value) {
        FrameLocals.named(frame).stream()
                .filter(local -> local.name().tojstring().equals(name))
                .forEach(local -> local.setter().accept(LuaValue.valueOf(value)));
    }

    @Test
    void aBreakpointThatIsSetInHotCodeShowsAndSetsTheLocalsOfEachFrame() {
        atStop = frame -> set(CallStack.caller(frame), "half", 1000);
        Varargs result = run("""
                local function double(n)
                  local twice = n * 2
                  return twice
                end
                local function outer(n)
                  local half = n / 2
                  return double(n) + half
                end
                local last
                for i = 1, 200 do
                  if i == 200 then break_at(3) end
                  last = outer(i)
                end
                return last
                """);
        assertThat(stops).containsExactly("3[n=200, twice=400] 7[n=200, half=100] 12[last=497.5, i=200]");
        assertThat(result.toint(1)).isEqualTo(1400);
    }

    @Test
    void framesBelowABuiltinThatCallsLuaHaveTheirLocals() {
        breakLine = 3;
        run("""
                local step = coroutine.wrap(function(n)
                  while n < 200 do n = coroutine.yield() end
                  return n
                end)
                local function tick(n) local square = n * n; (n % 2 == 0 and step or function() end)(n); return square end
                for i = 1, 200 do tick(i) end
                """);
        assertThat(stops).containsExactly("3[n=200] 5[n=200, square=40000] 6[i=200]");
    }

    @Test
    void anInterruptionReachesATranslatedLoopThatCallsNothing() {
        atStop = frame -> set(frame, "going", 0);
        lua.globals().rawset("break_soon", new Builtin(lua, "break_soon", args -> {
            CompletableFuture.delayedExecutor(50, TimeUnit.MILLISECONDS).execute(() -> {
                breakLine = 4;
                debugging.interrupt();
            });
            return LuaValue.NONE;
        }));
        run("""
                local going = 1
                break_soon()
                while going == 1 do
                  going = going * 1
                end
                """);
        assertThat(stops).containsExactly("4[going=1]");
    }

    private static final String FAILS_WHEN_HOT = """
            local function check(n)
              local left = 200 - n
              assert(left > 0, "none left")
            end
            local function count()
              for i = 1, 200 do check(i) end
            end
            """;

    @Test
    void anErrorLeavesTheLocalsOfTranslatedCodeInItsFrames() {
        ScriptError error =
                catchThrowableOfType(ScriptError.class, () -> run(FAILS_WHEN_HOT + "coroutine.wrap(count)()"));
        assertThat(describe(error.origin())).isEqualTo("3[n=200, left=0] 6[i=200]");
    }

    @Test
    void aCaughtErrorIsReportedWithTheFramesOnBothSidesOfPcall() {
        Varargs result = run("""
                local function check(n) local left = 200 - n; assert(left > 0, "none left") end
                local failed
                for i = 1, 200 do failed = not pcall(check, i) end
                return failed
                """);
        assertThat(stops).containsExactly("test.lua:1: none left 1[n=200, left=0] 3[i=200]");
        assertThat(result.toboolean(1)).isTrue();
    }

    @Test
    void steppingMeetsAStatementOverSeveralLinesOnceAndALoopInEachRound() {
        stepping = true;
        debugging.setStepping(true);
        run("""
                local sum = math.max(
                  math.pi,
                  2)
                for i = 1, 2 do
                  sum = sum + i
                end
                return sum
                """);
        assertThat(String.join(" ", stops)).isEqualTo("1 2 4 5 4 5 4 7");
    }

    @Test
    void aSampleHasTheLineOfTheBuiltinThatSpentTheTime() {
        Set<Integer> lines = new HashSet<>();
        lua.setSampler((frame, weight) -> lines.add(CallStack.line(frame)));
        lua.globals().rawset("spend", new Builtin(lua, "spend", args -> {
            lua.requestSample(1);
            return LuaValue.NONE;
        }));
        run("""
                for _ = 1, 100 do
                  spend()
                  tostring(1)
                end
                """);
        assertThat(lines).containsExactly(2);
    }

    @Test
    void aSampleGoesToTheFunctionThatWasRunningAndNotToTheNextOne() {
        Map<Integer, Long> weights = new HashMap<>();
        lua.setSampler((frame, weight) -> weights.merge(frame.proto().code.line, weight, Long::sum));
        lua.globals().rawset("spend", new Builtin(lua, "spend", args -> {
            lua.requestSample(args.integer(1));
            return LuaValue.NONE;
        }));
        lua.requestSample(1_000_000);
        run("""
                local function idle() end
                local function leaf() spend(3) end
                local function middle() spend(2) idle() leaf() idle() end
                for _ = 1, 100 do middle() spend(1) end
                """);
        assertThat(weights).isEqualTo(Map.of(0, 100L, 2, 300L, 3, 200L));
    }
}
