package dev.rille.lua.internal.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rille.lua.internal.engine.jit.JvmTranslator;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.Builtin;
import dev.rille.lua.internal.engine.vm.HotCode;
import dev.rille.lua.internal.engine.vm.LuaState;
import dev.rille.lua.internal.engine.vm.Region;
import dev.rille.lua.internal.engine.vm.Translator;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** What the engine promises beyond printing what Lua prints. */
@Tag("slow")
class LuaEngineTest {
    private final List<WeakReference<Class<?>>> translated = new ArrayList<>();
    private final LuaState lua = BareLua.open(new Translator() {
        private final Translator real = new JvmTranslator(20);

        @Override
        public CompletableFuture<Region> translate(HotCode entry) {
            CompletableFuture<Region> region = real.translate(entry);
            translated.add(new WeakReference<>(region.join().getClass()));
            return region;
        }

        @Override
        public int threshold() {
            return real.threshold();
        }
    });

    private Varargs run(String source) {
        return lua.call(lua.loader().load(source.getBytes(UTF_8), "@test.lua"));
    }

    private static boolean isCollected(List<? extends WeakReference<?>> references) {
        // The JVM's compiler holds on to what it is working on, for as long as that takes.
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(1);
        while (references.stream().anyMatch(reference -> reference.get() != null) && deadline - System.nanoTime() > 0) {
            System.gc();
        }
        return references.stream().allMatch(reference -> reference.get() == null);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "while true do end",
                "::again:: goto again",
                "while true do pcall(function() repeat until false end) end",
                "while true do xpcall(function() while true do end end, function() end) end",
                "xpcall(error, function() while true do end end)",
                "while true do coroutine.resume(coroutine.create(function() for _ = 1, 1 / 0 do end end)) end",
                "local function spin() return spin() end spin()",
                "local function fib(n) return n < 2 and n or fib(n - 1) + fib(n - 2) end fib(200)",
                "(('a'):rep(200)):find(('a*'):rep(30) .. 'b')",
                "load(function() return ' ' end)",
                "table.sort({ 1, 2, 3 }, function() while true do end end)"
            })
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void theHostCanStopAnyRunaway(String runaway) {
        lua.globals().rawset("started", new Builtin(lua, null, args -> {
            CompletableFuture.delayedExecutor(50, TimeUnit.MILLISECONDS).execute(() -> lua.stop("too slow"));
            return LuaValue.NONE;
        }));
        assertThatThrownBy(() -> run("started();\n" + runaway)).hasMessage("test.lua:2: too slow");
        assertThat(run("return 1 + 1").toint(1)).isEqualTo(2);
    }

    @Test
    void recursionDoesNotDependOnTheThreadsStack() throws Exception {
        FutureTask<Varargs> task = new FutureTask<>(() -> run("""
                local function depth(n) if n == 0 then return 0 end return 1 + depth(n - 1) end
                local function nested() return (string.gsub("x", ".", nested)) end
                return depth(150000), select(2, pcall(depth, -1)), select(2, pcall(nested))
                """));
        new Thread(null, task, "small", 256 << 10).start();
        assertThat(task.get().toint(1)).isEqualTo(150_000);
        assertThat(task.get().tojstring(2)).isEqualTo("test.lua:1: stack overflow");
        assertThat(task.get().tojstring(3)).contains("stack overflow");
    }

    @Test
    void coroutinesNeedNoThreadsAndAbandonedOnesAreCollected() throws Exception {
        FutureTask<Varargs> task = new FutureTask<>(() -> run("""
                all = {}
                for i = 1, 100000 do
                  all[i] = coroutine.create(function(n) pcall(function() coroutine.yield(coroutine.yield() + n) end) end)
                  coroutine.resume(all[i], i)
                end
                local sum = 0
                for i = 1, #all do sum = sum + select(2, coroutine.resume(all[i], 1)) end
                return sum
                """));
        // A thread joins the group of the one that starts it.
        ThreadGroup started = new ThreadGroup("coroutines");
        Thread thread = new Thread(started, task);
        thread.start();
        thread.join();
        assertThat(task.get().todouble(1)).isEqualTo(100_000 * 100_001.0 / 2 + 100_000);
        assertThat(started.activeCount()).isZero();
        List<WeakReference<LuaValue>> one =
                List.of(new WeakReference<>(lua.globals().rawget("all").rawget(777)));
        run("all = nil");
        assertThat(isCollected(one)).isTrue();
    }

    @Test
    void aStateMachineOfTailCallsInACoroutineStaysShallow() {
        assertThat(run("""
                local function state(n) coroutine.yield(n) return state(n + 1) end
                local step, last = coroutine.wrap(state), 0
                for _ = 1, 300000 do last = step(1) end
                return last
                """).toint(1)).isEqualTo(300_000);
    }

    @Test
    void aLevelTableOfFiveMegabytesRuns() {
        StringBuilder level = new StringBuilder("local level = {\n");
        int tiles = 0;
        while (level.length() < 5 << 20) {
            level.append("{ x = ")
                    .append(++tiles)
                    .append(".5, kind = 'tile")
                    .append(tiles)
                    .append("', 1, 2 },\n");
        }
        Varargs results = run(
                level
                        + "} local sum = 0 for _, tile in ipairs(level) do sum = sum + tile.x end return sum, level[#level].kind");
        assertThat(results.todouble(1)).isEqualTo(tiles * (tiles + 1.0) / 2 + tiles / 2.0);
        assertThat(results.tojstring(2)).isEqualTo("tile" + tiles);
    }

    @Test
    void aHotFunctionTooLargeForOneMethodBecomesSeveral() {
        String steps = "if t.n % 2 == 0 then t.n = t.n + 3 else sum = sum + half(2) t.n = t.n + 1 end\n".repeat(1000);
        Varargs results = run(
                "local function half(x) return x / 2 end local function big(t) local sum = 0\n" + steps
                        + "return sum end local t, total = { n = 0 }, 0 for _ = 1, 4000 do total = total + big(t) end return t.n, total");
        assertThat(results.toint(1)).isEqualTo(4000 * 500 * 4);
        assertThat(results.toint(2)).isEqualTo(4000 * 500);
        assertThat(translated).hasSizeGreaterThan(10);
    }

    @Test
    void theClassesOfReplacedCodeAreUnloaded() {
        String version =
                "function work() local sum = 0 for i = 1, 1000 do sum = sum + i end return sum end for _ = 1, 50 do work() end";
        run(version);
        List<WeakReference<Class<?>>> first = List.copyOf(translated);
        assertThat(first).isNotEmpty();
        run(version);
        assertThat(isCollected(first)).isTrue();
    }

    @Test
    void aQueueDoesNotKeepTheRoomOfWhatHasLeftIt() {
        Table queue = (Table) run("local q = {} for i = 1, 1000000 do q[i] = i q[i - 10] = nil end return q")
                .arg1();
        assertThat(queue.entries()).hasSize(10);
        assertThat(queue)
                .extracting("array")
                .satisfies(array -> assertThat((Object[]) array).hasSizeLessThan(100));
    }

    @Test
    void textCrossesToJavaAndBackWhole() {
        lua.globals().rawset("given", "é😀");
        Varargs results = run("return #given, given:rep(50) .. '日本'");
        assertThat(results.toint(1)).isEqualTo(6);
        assertThat(LuaText.decode(results.checkstring(2))).isEqualTo("é😀".repeat(50) + "日本");
    }

    @Test
    void functionsWrittenAgainstLuaJWorkBothWays() {
        lua.globals().rawset("twice", new org.luaj.vm2.lib.OneArgFunction() {
            @Override
            public LuaValue call(LuaValue function) {
                return listOf(new LuaValue[] {function.call(valueOf(1)), function.call(valueOf(2))});
            }
        });
        assertThat(run("return table.concat(twice(function(n) return n * 10 end), ' ')")
                        .tojstring(1))
                .isEqualTo("10 20");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG"})
    void noResultDependsOnTheLocale(String locale) {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(locale));
        try {
            assertThat(
                            run("return ('%.1f %G %d %s %s'):format(1.5, 1 / 0, 1234, ('i'):upper(), os.date('!%a %b %d', 0))")
                                    .tojstring(1))
                    .isEqualTo("1.5 INF 1234 I Thu Jan 01");
        } finally {
            Locale.setDefault(before);
        }
    }
}
