package dev.rille.lua.internal.library;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.api.Names;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.binding.GameApi;
import dev.rille.lua.internal.data.JsonFunctions;
import dev.rille.lua.internal.data.JsonMarks;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.Builtin;
import dev.rille.lua.internal.engine.vm.LuaState;
import dev.rille.lua.internal.reload.trace.Ownership;
import dev.rille.runtime.frame.Time;
import dev.rille.runtime.input.Input;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.joml.Vector2f;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;

/** Lets {@code require} find the {@code rille.*} modules. Each gets, as its argument, what it needs of the host. */
public final class BundledModules {
    private static final List<String> NAMES = List.of(
            "actions",
            "anim",
            "body",
            "camera3d",
            "cameras",
            "color",
            "easing",
            "enums",
            "font",
            "fsm",
            "json",
            "mat4",
            "math",
            "model",
            "music",
            "quat",
            "rect",
            "scene",
            "sheet",
            "sound",
            "sprite2d",
            "sprite3d",
            "test",
            "texture",
            "tilemap",
            "timer",
            "ui",
            "vec",
            "wrapper");
    private static final String PREFIX = "rille.";
    /** The files that the larger modules are made of. They are not public. */
    private static final Pattern PART = Pattern.compile("rille\\.[a-z]+\\.[a-z]+");

    private final LuaState lua;
    private final LuaTable host = new Table();
    private final List<LuaValue> eachFrame = new ArrayList<>();
    private final List<LuaValue> beforeFrame = new ArrayList<>();
    private final List<LuaValue> afterFrame = new ArrayList<>();
    /** Only a game that uses {@code rille.actions} pays for it. */
    private @Nullable ActionInput actions;

    public BundledModules(LuaState lua, Input input, Ownership ownership, JsonMarks json, UiHost ui) {
        this.lua = lua;
        offer("own", args -> {
            LuaValue cleanUp = args.function(1);
            ownership.own(() -> lua.call(cleanUp));
            return LuaValue.NONE;
        });
        offerHook("before_frame", beforeFrame);
        offerHook("each_frame", eachFrame);
        offerHook("after_frame", afterFrame);
        offer("action_input", args -> {
            actions = actions == null ? new ActionInput(input) : actions;
            return actions.functions(lua);
        });
        offer("use_press", args -> {
            if (actions != null) {
                actions.usePress(args);
            }
            return LuaValue.NONE;
        });
        Vector2f moved = new Vector2f();
        offer("window_mouse_delta", args -> Results.numbers(input.windowMouseDelta(moved).x, moved.y));
        offer("json", args -> JsonFunctions.create(lua, json));
        ui.offerTo(this::offer);
        offer("enums", args -> enums());
        LuaValue searchers = lua.globals().rawget("package").rawget("searchers");
        searchers.rawset(searchers.rawlen() + 1, new Builtin(lua, null, args -> search(args.text(1))));
    }

    private void offer(String name, Builtin.Body body) {
        host.rawset(name, new Builtin(lua, name, body));
    }

    private void offerHook(String name, List<LuaValue> functions) {
        offer(name, args -> {
            functions.add(args.function(1));
            return LuaValue.NONE;
        });
    }

    private LuaValue search(String module) {
        boolean isPart = PART.matcher(module).matches() && BundledModules.class.getResource(fileOf(module)) != null;
        if (!isPart && !names().contains(module)) {
            return LuaValue.NIL;
        }
        LuaValue chunk = lua.loader().load(source(module), "=" + module);
        return new Builtin(lua, null, args -> lua.call(chunk, host));
    }

    public static List<String> names() {
        return NAMES.stream().map(PREFIX::concat).toList();
    }

    public static byte[] source(String module) {
        try (InputStream source = requireNonNull(BundledModules.class.getResourceAsStream(fileOf(module)))) {
            return source.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String fileOf(String module) {
        return module.substring(PREFIX.length()).replace('.', '/') + ".lua";
    }

    /** MOUSE_BUTTON_LEFT becomes MouseButton.LEFT. */
    private static LuaValue enums() {
        LuaTable enums = new Table();
        GameApi.topics().stream()
                .flatMap(topic -> topic.constantGroups().stream())
                .filter(group -> !group.prefix().isEmpty())
                .forEach(group -> {
                    LuaTable values = new Table();
                    group.values()
                            .forEach((name, value) ->
                                    values.rawset(name.substring(group.prefix().length()), Results.handle(value)));
                    enums.rawset(Names.pascal(group.prefix()), values);
                });
        return enums;
    }

    /** Reads the frame's input for the actions. The widgets then take the presses that they use. */
    public void readInput() {
        if (actions != null) {
            actions.beginFrame();
        }
    }

    /** A rebinding takes its press before any fixed step can see it. */
    public void beginFrame(Time time, Consumer<Runnable> guard) {
        if (!beforeFrame.isEmpty()) {
            guard.accept(() -> callAll(beforeFrame, LuaValue.NIL));
        }
        if (actions != null) {
            actions.passToSteps(time.dt() == 0 && time.realDt() > 0);
        }
    }

    public void beginStep() {
        if (actions != null) {
            actions.beginStep();
        }
    }

    /** Ends the fixed steps, and advances the timers. */
    public void update(double dt) {
        if (actions != null) {
            actions.endSteps();
        }
        callAll(eachFrame, LuaValue.valueOf(dt));
    }

    public void endFrame(Consumer<Runnable> guard) {
        if (!afterFrame.isEmpty()) {
            guard.accept(() -> callAll(afterFrame, LuaValue.NIL));
        }
    }

    private void callAll(List<LuaValue> functions, LuaValue argument) {
        for (int i = 0; i < functions.size(); i++) {
            lua.call(functions.get(i), argument);
        }
    }
}
