package dev.rille.lua.internal.script;

import dev.rille.loader.AssetFiles;
import dev.rille.loader.AssetPaths;
import dev.rille.loader.FileWatcher;
import dev.rille.loader.LoadException;
import dev.rille.loader.TextFiles;
import dev.rille.loader.internal.WrittenFiles;
import dev.rille.lua.internal.engine.lib.LoadFunctions;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.vm.Closure;
import dev.rille.lua.internal.engine.vm.LuaState;
import dev.rille.lua.internal.reload.Scripts;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Finds scripts on {@code package.path}, reads them through the loader, and watches each that was read or looked for. */
final class ScriptFiles implements Scripts, AutoCloseable {
    private final AssetFiles files;
    private final @Nullable FileWatcher watcher;
    private LuaValue packageTable = LuaValue.NIL;

    ScriptFiles(AssetFiles files, boolean watch) {
        this.files = files;
        this.watcher = watch ? new FileWatcher(files) : null;
    }

    /** The script need not exist: making it is then an edit. */
    @Override
    public @Nullable String watch(String path) {
        try {
            String normal = AssetPaths.normalize(path);
            if (watcher != null) {
                watcher.watch(normal);
            }
            return normal;
        } catch (LoadException e) {
            return null;
        }
    }

    @Override
    public boolean exists(String path) {
        return files.exists(path);
    }

    @Override
    public byte[] read(String path) {
        watch(path);
        return LoadFunctions.withoutShebang(TextFiles.toUtf8(files.read(path)));
    }

    void searchFor(LuaState lua) {
        packageTable = lua.globals().rawget("package");
        setPath("");
    }

    @Override
    public List<String> candidatesFor(LuaString name) {
        return Arrays.stream(path().split(";", -1))
                .map(pattern -> pattern.replace("?", LuaText.decode(name).replace('.', '/')))
                // What the game has written to its save folder comes after its own files.
                .sorted(Comparator.comparing(WrittenFiles.of(files)::provides))
                .toList();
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

    Closure compile(LuaState lua, String path, UnaryOperator<LuaString> globalTargets) {
        return lua.loader().load(read(path), LuaText.of("@" + AssetPaths.normalize(path)), "bt", globalTargets);
    }

    /** The files that were written, and those of the loaded ones that were deleted. */
    Set<String> takeEdited(Predicate<String> isLoaded) {
        if (watcher == null) {
            return Set.of();
        }
        Set<String> saved = watcher.takeSaved();
        Set<String> deleted = watcher.takeDeleted();
        return deleted.isEmpty()
                ? saved
                : Stream.concat(saved.stream(), deleted.stream().filter(isLoaded))
                        .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    @Override
    public void close() {
        if (watcher != null) {
            watcher.close();
        }
    }
}
