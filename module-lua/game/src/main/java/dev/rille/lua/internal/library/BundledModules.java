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
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;

/** Lets {@code require} find the {@code rille.*} modules. Each gets, as its argument, what it needs of the host. */
public final class BundledModules {
    private static final List<String> NAMES = List.of(
            "anim",
            "body",
            "camera3d",
            "color",
            "easing",
            "enums",
            "font",
            "json",
            "math",
            "model",
            "music",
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
            "vec",
            "wrapper");
    private static final String PREFIX = "rille.";

    private final LuaState lua;
    private final LuaTable host = new Table();
    private final List<LuaValue> eachFrame = new ArrayList<>();

    public BundledModules(LuaState lua, Ownership ownership, JsonMarks json) {
        this.lua = lua;
        offer("own", args -> {
            LuaValue cleanUp = args.function(1);
            ownership.own(() -> lua.call(cleanUp));
            return LuaValue.NONE;
        });
        offer("each_frame", args -> {
            eachFrame.add(args.function(1));
            return LuaValue.NONE;
        });
        offer("json", args -> JsonFunctions.create(lua, json));
        offer("enums", args -> enums());
        LuaValue searchers = lua.globals().rawget("package").rawget("searchers");
        searchers.rawset(searchers.rawlen() + 1, new Builtin(lua, null, args -> search(args.text(1))));
    }

    private void offer(String name, Builtin.Body body) {
        host.rawset(name, new Builtin(lua, name, body));
    }

    private LuaValue search(String module) {
        if (!names().contains(module)) {
            return LuaValue.NIL;
        }
        LuaValue chunk = lua.loader().load(source(module), "=" + module);
        return new Builtin(lua, null, args -> lua.call(chunk, host));
    }

    public static List<String> names() {
        return NAMES.stream().map(PREFIX::concat).toList();
    }

    public static byte[] source(String module) {
        try (InputStream source =
                requireNonNull(BundledModules.class.getResourceAsStream(module.substring(PREFIX.length()) + ".lua"))) {
            return source.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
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

    /** Advances the timers. */
    public void update(double dt) {
        for (int i = 0; i < eachFrame.size(); i++) {
            lua.call(eachFrame.get(i), LuaValue.valueOf(dt));
        }
    }
}
