package dev.rille.lua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rille.loader.Mount;
import dev.rille.lua.testing.ReloadingGameTest;
import dev.rille.runtime.error.GameException;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.host.Devices;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.host.HostConfig;
import dev.rille.runtime.input.InputFeed;
import dev.rille.runtime.module.ScriptFunction;
import dev.rille.runtime.module.Services;
import dev.rille.runtime.physics.Bodies;
import dev.rille.runtime.physics.Fixtures;
import dev.rille.runtime.physics.Joints;
import dev.rille.runtime.text.TextStyle;
import dev.rille.testing.Command;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.joml.Vector2f;
import org.joml.Vector3f;
import org.joml.Vector4f;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class EmbeddingTest extends ReloadingGameTest {
    private final LuaModule lua = new LuaModule();

    private void embed(String script) {
        write("main.lua", script);
        host = Host.open(config.mount(Mount.folder(folder)).module(lua, Map.of("seed", "1")));
        host.start();
    }

    @Test
    void javaFunctionsAndValuesAreThereForTheTopLevelAndAfterAReload() {
        lua.set("app.name", "Zoë")
                .set("sizes", new int[] {3, 4})
                .define("app.area", args -> (double) args[0] * (double) args[1]);
        embed("result = app.name .. app.area(sizes[1], sizes[2]) function twice(x) return 2 * x end");
        assertThat(lua.get("result")).isEqualTo("Zoë12");
        ScriptFunction held = (ScriptFunction) lua.get("twice");
        save("main.lua", "result = app.area(5, 5) function twice(x) return x + x + 1 end");
        assertThat(lua.get("result")).isEqualTo(25.0);
        assertThat(lua.call("twice", 4)).isEqualTo(9.0);
        assertThat(held.call(4)).isEqualTo(9.0);
    }

    @Test
    void tablesArriveAsListsAndMapsAndGoBackAsThemselves() {
        embed("""
                hero = { name = "Ada", at = { 1, 2.5 }, flags = {}, raw = "\\255", [7] = true }
                event_on("hit", function(payload) same = payload == hero end)
                function is_hero(value) return value == hero end""");
        List<Object> heard = new ArrayList<>();
        host.services().events().on("hit", heard::add);
        lua.eval("event_emit('hit', hero) hero.name = 'changed'");
        assertThat(heard.get(0))
                .usingRecursiveComparison()
                .isEqualTo(Map.of(
                        "name", "Ada", "at", List.of(1.0, 2.5), "flags", Map.of(), "raw", new byte[] {-1}, 7.0, true));
        assertThat(lua.get("same")).isEqualTo(true);
        assertThat(lua.call("is_hero", heard.get(0))).isEqualTo(true);
    }

    @Test
    void anyObjectComesBackAndCyclesCross() {
        embed("function identity(...) return ... end function is_ring(t) return t[1] == t end");
        assertThat(lua.call("identity", folder)).isSameAs(folder);
        List<Object> ring = new ArrayList<>();
        ring.add(ring);
        assertThat(lua.call("is_ring", ring)).isEqualTo(true);
        Map<?, ?> loop = (Map<?, ?>) lua.eval("local t = {} t.me = t return t");
        assertThat(loop.get("me") == loop).isTrue();
        assertThatThrownBy(() -> lua.eval("local t = {} for _ = 1, 1e5 do t = { t } end return t"))
                .hasMessageContaining("nested more than 200 deep");
    }

    @Test
    void errorsCrossBothWaysWithTheirPlaceAndTheGameGoesOn() {
        lua.define("refuse", args -> {
                    throw new IllegalArgumentException("no " + args[0]);
                })
                .define("relay", args -> ((ScriptFunction) args[0]).call());
        embed(
                "frames = 0\nfunction ask() refuse('way') end\nfunction fail() error('mine') end\nfunction update() frames = frames + 1 end");
        assertThatThrownBy(() -> lua.call("ask"))
                .isInstanceOf(GameException.class)
                .hasMessageStartingWith("main.lua:2: refuse: no way");
        assertThat(lua.eval("select(2, pcall(relay, fail))")).asString().endsWith("relay: main.lua:3: mine");
        assertThatThrownBy(() -> lua.call("nothing")).hasMessage("the game has no function named nothing");
        tick(2);
        assertThat(lua.get("frames")).isEqualTo(2.0);
    }

    @Test
    void aFailedListenerIsAnErrorOnTheOtherSide() {
        config.reload(false);
        embed("event_on('to lua', function() error('mine') end)");
        host.services().events().on("to java", none -> Integer.parseInt("x"));
        assertThat(lua.eval("select(2, pcall(event_emit, 'to java'))"))
                .asString()
                .contains("a Java listener of 'to java' failed");
        assertThatThrownBy(() -> host.services().events().emit("to lua", null))
                .hasMessageStartingWith("main.lua:1: mine");
        assertThatThrownBy(host::tick).hasMessageStartingWith("main.lua:1: mine");
    }

    @Test
    void withNoSaveFolderThereIsNoSaveAndAMisspeltOptionIsNamed() {
        host = Host.open(config.module(lua, Map.of("entry", "", "savedir", "x")));
        assertThat(lua.eval("read_save('s') or 'new'")).isEqualTo("new");
        assertThatThrownBy(() -> lua.eval("write_save('s', 1)")).hasMessageContaining("with the option save-dir");
        assertThat(logged).singleElement().asString().startsWith("WARN the option 'savedir' was not used");
    }

    @Test
    void aMountAddedLaterCoversTheOthers() {
        write("level.txt", "plain");
        write("mod/level.txt", "modded");
        embed("");
        host.services().files().mount(Mount.folder(folder.resolve("mod")));
        assertThat(lua.eval("read_file 'level.txt'")).isEqualTo("modded");
    }

    @Test
    void postedWorkRunsOnTheHostsThreadInOrder() throws Exception {
        embed("trail = ''");
        CompletableFuture.runAsync(() -> {
                    host.post(() -> lua.eval("trail = trail .. 'a'"));
                    host.post(() -> Integer.parseInt("x"));
                    host.post(() -> lua.eval("trail = trail .. 'b'"));
                })
                .join();
        CompletableFuture<Object> answer = CompletableFuture.supplyAsync(() -> lua.get("trail"), host::post);
        tick(1);
        assertThat(answer.get()).isEqualTo("ab");
        assertThat(logged).singleElement().asString().contains("posted work failed", "NumberFormatException");
        host.close();
        assertThatThrownBy(() -> host.post(() -> {})).hasMessage("this host is closed");
        assertThatThrownBy(() -> lua.get("trail")).hasMessage("this host is closed");
    }

    @Test
    void everyMethodOfEveryServiceRefusesAnotherThread() {
        embed("");
        Map<Object, List<Method>> services = services();
        List<String> unguarded = CompletableFuture.supplyAsync(() -> services.entrySet().stream()
                        .flatMap(service -> service.getValue().stream()
                                .filter(method -> !String.valueOf(outcome(service.getKey(), method))
                                        .contains("use Host.post")))
                        .map(method -> method.getDeclaringClass().getSimpleName() + "." + method.getName())
                        .toList())
                .join();
        assertThat(services).hasSizeGreaterThan(25);
        assertThat(unguarded).isEmpty();
        assertThatThrownBy(CompletableFuture.runAsync(() -> lua.eval("1"))::join)
                .hasMessageContaining("use Host.post");
    }

    @Test
    void aServiceThatOutlivesItsHostTouchesNothingNative() {
        embed("create_body_circle(0, 0, 5)");
        Map<Object, List<Method>> services = services();
        Bodies bodies = host.services().physics().bodies();
        host.close();
        services.forEach((service, methods) -> methods.forEach(method -> outcome(service, method)));
        assertThatThrownBy(() -> bodies.createCircle(0, 0, 5, 1)).hasMessage("this host is closed");
    }

    /** The files and the loader are for any thread. */
    private Map<Object, List<Method>> services() {
        Map<Object, List<Method>> found = new LinkedHashMap<>();
        collect(host.services(), Services.class, found);
        found.put(host.inputFeed(), List.of(InputFeed.class.getMethods()));
        return found;
    }

    private static void collect(Object service, Class<?> type, Map<Object, List<Method>> found) {
        for (Method method : type.getMethods()) {
            Class<?> result = method.getReturnType();
            if (type == Services.class
                    ? !result.getPackageName().equals("dev.rille.loader")
                    : result == Bodies.class || result == Joints.class || result == Fixtures.class) {
                collect(outcome(service, method), result, found);
            } else if (type != Services.class
                    && method.getDeclaringClass() != Object.class
                    && !java.lang.reflect.Modifier.isStatic(method.getModifiers())) {
                found.computeIfAbsent(service, first -> new ArrayList<>()).add(method);
            }
        }
    }

    private static Object outcome(Object service, Method method) {
        try {
            return method.invoke(
                    service,
                    Arrays.stream(method.getParameterTypes())
                            .map(EmbeddingTest::sample)
                            .toArray());
        } catch (InvocationTargetException e) {
            return e.getCause();
        } catch (IllegalAccessException e) {
            throw new LinkageError(method.toString(), e);
        }
    }

    private static Object sample(Class<?> type) {
        if (type.isEnum()) {
            return type == HandleKind.class ? HandleKind.TEXTURE : type.getEnumConstants()[0];
        }
        List<Object> samples = List.of(
                "a",
                3,
                1L,
                1f,
                1.0,
                true,
                new float[] {0, 0, 9, 0, 0, 9},
                new long[] {1},
                new byte[4],
                new Vector2f(1),
                new Vector3f(1, 2, 3),
                new Vector4f(1),
                new TextStyle(),
                List.of("a"));
        Class<?> boxed = java.lang.invoke.MethodType.methodType(type).wrap().returnType();
        return samples.stream().filter(boxed::isInstance).findFirst().orElse(null);
    }

    @Test
    @Tag("slow")
    void aHostWithNoGraphicsLoadsNoOpenGl() throws Exception {
        try (Command server = Command.java(folder, Map.of(), "-verbose:class", Server.class.getName())) {
            assertThat(server.status()).as(server.err()).isZero();
            assertThat(server.out())
                    .contains("fell and hit: true true")
                    .doesNotContain("org.lwjgl.opengl.GL ", "org.lwjgl.glfw.GLFW ", "org.lwjgl.openal.ALC ");
        }
    }

    static final class Server {
        private Server() {}

        public static void main(String[] args) {
            LuaModule lua = new LuaModule();
            try (Host host = Host.open(new HostConfig()
                    .devices(Devices.NONE)
                    .fixedDt(0.1)
                    .frameLimit(10)
                    .module(lua, Map.of("entry", "")))) {
                lua.eval("ball, cube = create_body_circle(0, 0, 5), create_model_cube(3, 3, 3)");
                host.run();
                System.out.println("fell and hit: " + lua.eval("select(2, get_body_position(ball)) > 400") + " "
                        + lua.eval("pick_model(cube, 400, 300).hit"));
            }
        }
    }
}
