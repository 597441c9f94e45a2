package dev.rille.lua.internal.script;

import dev.rille.loader.AssetFiles;
import dev.rille.loader.AssetPaths;
import dev.rille.loader.FileWatcher;
import dev.rille.loader.TextFiles;
import dev.rille.loader.internal.WrittenFiles;
import dev.rille.lua.internal.engine.lib.LoadFunctions;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.vm.Closure;
import dev.rille.lua.internal.engine.vm.LuaState;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;

/** Reads scripts through the loader, and watches each one that was read or looked for. */
final class ScriptFiles implements AutoCloseable {
    private final AssetFiles files;
    private final @Nullable FileWatcher watcher;

    ScriptFiles(AssetFiles files, boolean watch) {
        this.files = files;
        this.watcher = watch ? new FileWatcher(files) : null;
    }

    /** Watches a script, which need not exist: making it is then a save. */
    void watch(String path) {
        if (watcher != null) {
            watcher.watch(path);
        }
    }

    boolean exists(String path) {
        return files.exists(path);
    }

    /** Puts the paths that are only in the save folder last. */
    List<String> ownFirst(List<String> paths) {
        return paths.stream()
                .sorted(Comparator.comparing(WrittenFiles.of(files)::provides))
                .toList();
    }

    byte[] read(String path) {
        watch(path);
        return LoadFunctions.withoutShebang(TextFiles.toUtf8(files.read(path)));
    }

    Closure compile(LuaState lua, String path, UnaryOperator<LuaString> globalTargets) {
        return lua.loader().load(read(path), LuaText.of("@" + AssetPaths.normalize(path)), "bt", globalTargets);
    }

    Set<String> takeSaved() {
        return watcher == null ? Set.of() : watcher.takeSaved();
    }

    @Override
    public void close() {
        if (watcher != null) {
            watcher.close();
        }
    }
}
