package dev.rille.lua.internal.library;

import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.binding.GameApi;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.Builtin;
import dev.rille.lua.internal.engine.vm.LuaState;
import dev.rille.lua.internal.reload.Ownership;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;

/** Lets {@code require} find the {@code rille.*} modules. Each gets, as its argument, what it needs of the host. */
public final class BundledModules {
    private static final Pattern NAME = Pattern.compile("rille\\.([a-z0-9]+)");

    private final LuaState lua;
    private final LuaTable host = new Table();
    private final List<LuaValue> eachFrame = new ArrayList<>();

    public BundledModules(LuaState lua, Ownership ownership) {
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
        offer("enums", args -> enums());
        LuaValue searchers = lua.globals().rawget("package").rawget("searchers");
        searchers.rawset(searchers.rawlen() + 1, new Builtin(lua, null, args -> search(args.text(1))));
    }

    private void offer(String name, Builtin.Body body) {
        host.rawset(name, new Builtin(lua, name, body));
    }

    private LuaValue search(String module) {
        Matcher name = NAME.matcher(module);
        try (InputStream source =
                name.matches() ? BundledModules.class.getResourceAsStream(name.group(1) + ".lua") : null) {
            if (source == null) {
                return LuaValue.NIL;
            }
            LuaValue chunk = lua.loader().load(source.readAllBytes(), "=" + module);
            return new Builtin(lua, null, args -> lua.call(chunk, host));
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
                    enums.rawset(
                            Arrays.stream(group.prefix().split("_", 0))
                                    .map(word ->
                                            word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
                                    .collect(Collectors.joining()),
                            values);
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
