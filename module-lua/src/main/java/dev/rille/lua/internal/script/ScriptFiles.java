package dev.rille.lua.internal.script;

import dev.rille.loader.AssetFiles;
import dev.rille.loader.AssetPaths;
import dev.rille.loader.FileWatcher;
import dev.rille.loader.TextFiles;
import dev.rille.lua.internal.engine.lib.LoadFunctions;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.vm.Arguments;
import dev.rille.lua.internal.engine.vm.Builtin;
import dev.rille.lua.internal.engine.vm.LuaState;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** Reads scripts through the loader, and watches those that it has read. */
final class ScriptFiles implements AutoCloseable {
    private final LuaState lua;
    private final AssetFiles files;
    private final @Nullable FileWatcher watcher;
    private final LuaValue packageTable;
    private final Map<String, LuaValue> moduleNames = new HashMap<>();

    ScriptFiles(LuaState lua, AssetFiles files, boolean watch, Runnable beforeRequire) {
        this.lua = lua;
        this.files = files;
        this.watcher = watch ? new FileWatcher(files) : null;
        packageTable = lua.globals().rawget("package");
        setPath("");
        LuaValue searchers = packageTable.rawget("searchers");
        searchers.rawset(2, new Builtin(lua, null, args -> {
            beforeRequire.run();
            return search(args);
        }));
    }

    private static String patterns(String entry) {
        if (entry.contains("?")) {
            return entry;
        }
        String folder = entry.isEmpty() ? "" : entry + "/";
        return folder + "?.lua;" + folder + "?/init.lua";
    }

    /** Takes a folder, or patterns as in {@code package.path}. */
    void setPath(String entry) {
        packageTable.rawset("path", LuaText.of(patterns(entry)));
    }

    /** Puts a folder, or patterns, first. */
    void addPath(String entry) {
        if (!(";" + path() + ";").contains(";" + patterns(entry) + ";")) {
            setPath(patterns(entry) + ";" + path());
        }
    }

    private String path() {
        return LuaText.decode(packageTable.rawget("path").checkstring());
    }

    private Varargs search(Arguments args) {
        StringBuilder tried = new StringBuilder();
        for (String pattern : path().split(";", -1)) {
            String path = pattern.replace("?", args.text(1).replace('.', '/'));
            if (files.exists(path)) {
                moduleNames.put(AssetPaths.normalize(path), args.get(1));
                return LuaValue.varargsOf(compile(path), LuaText.of(path));
            }
            tried.append("\n\tno file '").append(path).append('\'');
        }
        return LuaText.of(tried.toString());
    }

    LuaValue compile(String path) {
        return compile(path, UnaryOperator.identity());
    }

    LuaValue compile(String path, UnaryOperator<LuaString> globalTargets) {
        if (watcher != null) {
            watcher.watch(path);
        }
        return lua.loader()
                .load(
                        LoadFunctions.withoutShebang(TextFiles.toUtf8(files.read(path))),
                        LuaText.of("@" + AssetPaths.normalize(path)),
                        "bt",
                        globalTargets);
    }

    /** Tells whether any script was saved, and lets {@code require} read those again. */
    boolean forgetSaved() {
        Set<String> saved = watcher == null ? Set.of() : watcher.takeSaved();
        saved.stream()
                .map(moduleNames::get)
                .filter(Objects::nonNull)
                .forEach(name -> packageTable.rawget("loaded").rawset(name, LuaValue.NIL));
        return !saved.isEmpty();
    }

    @Override
    public void close() {
        if (watcher != null) {
            watcher.close();
        }
    }
}
