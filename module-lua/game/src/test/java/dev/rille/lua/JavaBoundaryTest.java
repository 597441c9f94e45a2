package dev.rille.lua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rille.loader.Mount;
import dev.rille.lua.testing.GameTest;
import dev.rille.runtime.error.GameException;
import dev.rille.runtime.host.Host;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Exceptions, cyclic tables and nil, on their way between Java and Lua. */
class JavaBoundaryTest extends GameTest {
    private final RuntimeException thrown = new IllegalStateException("outer", new IOException("the real reason"));
    private final LuaModule lua = new LuaModule().define("fail", arguments -> {
        throw thrown;
    });

    private void embed(String script) {
        write("main.lua", script);
        host = Host.open(config.mount(Mount.folder(folder)).module(lua));
        host.services().events().on("e", payload -> {
            throw thrown;
        });
        host.start();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fail()",
                "event_emit('e')",
                "coroutine.wrap(function() fail() end)()",
                "error(select(2, pcall(fail)))",
                "table.sort({ 1, 2 }, fail)"
            })
    void aJavaExceptionIsTheCause(String code) {
        embed("function update() " + code + " end");
        assertThatThrownBy(() -> lua.eval(code))
                .isInstanceOf(GameException.class)
                .cause()
                .isSameAs(thrown);
        assertThatThrownBy(host::tick).isInstanceOf(GameException.class).cause().isSameAs(thrown);
    }

    @Test
    void anExceptionThatLuaHandledIsNotTheCauseOfALaterError() {
        embed("");
        assertThatThrownBy(() -> lua.eval("pcall(fail) error('another')")).hasNoCause();
    }

    @Test
    void theLogOfAHaltedGameHasTheJavaStack() {
        config.reload(true);
        embed("function update() fail() end");
        tick(1);
        assertThat(logged).singleElement().asString().contains("JavaBoundaryTest.java:", "the real reason");
    }

    @Test
    void aCopyOfACyclicTableCanBeHashedComparedAndPrinted() {
        embed("a = { name = 'a', at = { 1, 2 } } a.peers = { { back = a } } holder = { a }");
        Map<?, ?> copy = (Map<?, ?>) lua.get("a");
        assertThat(new HashSet<>(List.of(copy, copy, lua.get("a"), lua.get("holder"))))
                .hasSize(3);
        assertThat(copy).hasToString("{name=a, at=[1.0, 2.0], peers=(cyclic table)}");
        assertThat(copy.get("at")).isEqualTo(List.of(1.0, 2.0)).hasSameHashCodeAs(List.of(1.0, 2.0));
    }

    @Test
    void aFlagTakesNilAsFalseButNoOtherType() {
        embed("set_paused(true) set_paused(({}).paused)");
        assertThat(lua.eval("is_paused()")).isEqualTo(false);
        assertThatThrownBy(() -> lua.eval("set_paused(0)")).hasMessageContaining("boolean expected, got number");
        assertThatThrownBy(() -> lua.eval("set_paused()")).hasMessageContaining("boolean expected, got no value");
    }

    @Test
    void aTableThatIsSharedAtEveryLevelCanBeHashed() {
        LuaModule lua = new LuaModule();
        host = Host.open(config.module(lua, Map.of("entry", "")));
        int expected = Map.of().hashCode();
        for (int level = 0; level < 60; level++) {
            expected = 31 * (31 + expected) + expected;
        }
        assertThat(lua.eval("local t = {} for i = 1, 60 do t = { t, t } end return t")
                        .hashCode())
                .isEqualTo(expected);
    }
}
