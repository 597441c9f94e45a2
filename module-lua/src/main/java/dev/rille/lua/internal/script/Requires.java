package dev.rille.lua.internal.script;

import static java.util.Objects.requireNonNull;

import dev.rille.loader.AssetPaths;
import dev.rille.loader.LoadException;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Values;
import dev.rille.lua.internal.engine.vm.Arguments;
import dev.rille.lua.internal.engine.vm.Builtin;
import dev.rille.lua.internal.engine.vm.Closure;
import dev.rille.lua.internal.engine.vm.LuaState;
import dev.rille.lua.internal.reload.CodeBase;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** Makes {@code require} find the game's files, and runs those again that were saved. */
final class Requires {
    private final LuaState lua;
    private final ScriptFiles files;
    private final CodeBase code;
    private final LuaValue packageTable;
    private final LuaValue loaded;
    private final LuaValue require;
    /** The files that have been required, each after those that it requires. */
    private final Map<String, Module> modules = new LinkedHashMap<>();
    /** The names that the top level of each file requires. */
    private final Map<String, Set<LuaValue>> needs = new HashMap<>();

    private final Deque<String> running = new ArrayDeque<>();

    /** A file can be required under several names, such as "a.b" and "a/b". */
    private record Module(String path, Set<LuaValue> names) {}

    Requires(LuaState lua, ScriptFiles files, CodeBase code, Runnable beforeRequire) {
        this.lua = lua;
        this.files = files;
        this.code = code;
        packageTable = lua.globals().rawget("package");
        loaded = packageTable.rawget("loaded");
        setPath("");
        packageTable.rawget("searchers").rawset(2, new Builtin(lua, null, this::search));
        Builtin.Body plain = ((Builtin) lua.globals().rawget("require")).body();
        require = new Builtin(lua, "require", args -> {
            beforeRequire.run();
            if (!running.isEmpty()) {
                requireNonNull(needs.get(running.element())).add(args.string(1));
                prepareFor(args.string(1));
            }
            return plain.call(args);
        });
        lua.globals().rawset("require", require);
    }

    /** In a reload, a module that was not saved may still have to run again when a top level requires it. */
    private void prepareFor(LuaValue name) {
        for (Module module : modules.values()) {
            if (module.names().contains(name)) {
                if (isOutdated(module)) {
                    forget(module);
                } else if (loaded.rawget(name).toboolean()) {
                    code.reuse(module.path());
                }
            }
        }
    }

    private boolean isOutdated(Module module) {
        return code.isOutdated(module.path()) && files.exists(module.path());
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
        return packageTable.rawget("path") instanceof LuaString path ? LuaText.decode(path) : "";
    }

    private Varargs search(Arguments args) {
        List<String> candidates = Arrays.stream(path().split(";", -1))
                .map(pattern -> pattern.replace("?", args.text(1).replace('.', '/')))
                .toList();
        try {
            for (String candidate : files.ownFirst(candidates)) {
                if (files.exists(candidate)) {
                    String path = AssetPaths.normalize(candidate);
                    Closure chunk = files.compile(lua, path, UnaryOperator.identity());
                    return LuaValue.varargsOf(
                            new Builtin(lua, null, call -> runModule(path, chunk, call.from(1))), LuaText.of(path));
                }
            }
        } catch (LoadException e) {
            throw args.error(String.valueOf(e.getMessage()));
        }
        candidates.stream()
                .filter(candidate -> !candidate.contains("..") && !candidate.contains("\0"))
                .forEach(files::watch);
        return LuaText.of(candidates.stream()
                .map(candidate -> "\n\tno file '" + candidate + "'")
                .collect(Collectors.joining()));
    }

    private LuaValue runModule(String path, Closure chunk, Varargs args) {
        LuaValue result = run(path, chunk, args, () -> loaded.rawget(args.arg1()));
        modules.computeIfAbsent(path, first -> new Module(path, new LinkedHashSet<>()))
                .names()
                .add(args.arg1());
        return result;
    }

    LuaValue runEntry(String path, Closure chunk) {
        return run(path, chunk, LuaValue.NONE, null);
    }

    private LuaValue run(String path, Closure chunk, Varargs args, @Nullable Supplier<LuaValue> registered) {
        needs.put(path, new HashSet<>());
        running.push(path);
        try {
            return code.run(path, chunk, args, registered);
        } finally {
            running.pop();
        }
    }

    /**
     * Runs the saved modules again, and any that hold a value of theirs that could not be patched in place. One that only
     * the entry script needs is left for that to require, in case it no longer does.
     */
    void rerun(Set<String> saved, String entry) {
        // A module whose file is gone stays as it is, or an edit to it that was refused would block every later save.
        List<Module> all = modules.values().stream()
                .filter(module -> files.exists(module.path()))
                .toList();
        Map<String, LuaValue> before = new HashMap<>();
        all.forEach(module -> before.put(module.path(), valueOf(module)));
        all.stream().filter(module -> saved.contains(module.path())).forEach(this::forget);
        Set<LuaValue> replaced = new HashSet<>();
        for (Module module : all) {
            boolean holdsReplaced = !Collections.disjoint(needsOf(module.path()), replaced);
            if (holdsReplaced && !saved.contains(module.path())) {
                forget(module);
            }
            if ((holdsReplaced || saved.contains(module.path())) && !isOnlyNeededBy(module, entry)) {
                requireAgain(module);
                if (!Values.rawEquals(requireNonNull(before.get(module.path())), valueOf(module))) {
                    replaced.addAll(module.names());
                }
            }
        }
    }

    /** Runs the modules that the reload has outdated, and that no top level has required since. */
    void rerunOutdated() {
        for (Module module : List.copyOf(modules.values())) {
            if (isOutdated(module)) {
                forget(module);
                requireAgain(module);
            }
        }
    }

    private void requireAgain(Module module) {
        List.copyOf(module.names()).forEach(name -> lua.call(require, name));
    }

    private Set<LuaValue> needsOf(String path) {
        return needs.getOrDefault(path, Set.of());
    }

    private boolean isOnlyNeededBy(Module module, String entry) {
        return needs.keySet().stream()
                .filter(path -> !Collections.disjoint(needsOf(path), module.names()))
                .toList()
                .equals(List.of(entry));
    }

    private LuaValue valueOf(Module module) {
        return loaded.rawget(module.names().iterator().next());
    }

    private void forget(Module module) {
        module.names().forEach(name -> loaded.rawset(name, LuaValue.NIL));
    }
}
