package dev.rille.runtime.asset.internal;

import static java.util.Objects.requireNonNull;

import dev.rille.loader.AssetFiles;
import dev.rille.loader.AssetPaths;
import dev.rille.loader.FileWatcher;
import dev.rille.loader.LoadException;
import dev.rille.loader.internal.WrittenFiles;
import dev.rille.runtime.error.GameException;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.internal.Subject;
import dev.rille.runtime.log.Log;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the caches of all kinds share: the files, the watcher, and the record of what failed. */
public final class AssetLibrary implements Subject {
    final WrittenFiles written;
    final FaultDisplay display;

    private final AssetFiles files;
    private final Log log;
    private final boolean strict;
    private final @Nullable FileWatcher watcher;
    private final Map<String, Set<Asset<?>>> readers = new HashMap<>();
    private final Set<String> reported = new HashSet<>();
    private final Map<HandleKind, Loadable> loadables = new EnumMap<>(HandleKind.class);
    private @Nullable LoadException fatal;

    public AssetLibrary(AssetFiles files, Log log, FaultDisplay display, boolean strict, boolean reloads) {
        this.display = display;
        this.files = files;
        written = WrittenFiles.of(files);
        this.log = log;
        this.strict = strict;
        watcher = reloads ? new FileWatcher(files) : null;
    }

    /** Lets tasks load handles of a kind in the background. */
    public void register(HandleKind kind, Loadable loadable) {
        loadables.put(kind, loadable);
    }

    public @Nullable Loadable loadable(HandleKind kind) {
        return loadables.get(kind);
    }

    AssetFiles files() {
        return files;
    }

    /** Watches a file from now on, and returns its normalised path. Any thread may call this. */
    String watch(String path) {
        if (watcher != null) {
            watcher.watch(path);
        }
        return AssetPaths.normalize(path);
    }

    /** Reloads the asset whenever one of these files is saved, or appears. */
    void follow(Asset<?> asset, Set<String> sources) {
        sources.forEach(source -> readers.computeIfAbsent(watch(source), first -> new LinkedHashSet<>())
                .add(asset));
        asset.sources.addAll(sources);
    }

    void forget(Asset<?> asset) {
        for (String source : asset.sources) {
            Set<Asset<?>> others = requireNonNull(readers.get(source));
            others.remove(asset);
            if (others.isEmpty()) {
                readers.remove(source);
                display.remove(source);
                if (watcher != null) {
                    watcher.forget(source);
                }
            }
        }
    }

    /** Reloads the assets whose files were edited, or written by the game. Call it between frames. */
    public void reloadSaved() {
        Set<String> saved = watcher == null ? Set.of() : watcher.takeSaved();
        if (!saved.isEmpty()) {
            saved.stream()
                    .flatMap(path -> readers.getOrDefault(path, Set.of()).stream())
                    .distinct()
                    .toList()
                    .forEach(Asset::reload);
        }
        Map<String, Long> changes = written.takeChanges();
        if (!changes.isEmpty()) {
            reloadWritten(changes);
        }
    }

    private void reloadWritten(Map<String, Long> changes) {
        Set<Asset<?>> outdated = new LinkedHashSet<>();
        changes.forEach((path, count) -> readers.forEach((source, assets) -> {
            if (source.equalsIgnoreCase(path) && written.provides(source)) {
                assets.stream().filter(asset -> asset.writesBefore < count).forEach(outdated::add);
            }
        }));
        outdated.forEach(Asset::reload);
    }

    public Log log() {
        return log;
    }

    /** Reports a fault, once. */
    public void report(LoadException fault) {
        if (strict && fatal == null) {
            fatal = fault;
        } else if (reported.add(fault.path() + fault.reason())) {
            log.error(fault.getMessage());
            display.showBriefly(fault.path(), fault.getMessage());
        }
    }

    /** Reports a fault even if it has been reported before, as after another save. */
    public void reportAnew(LoadException fault) {
        reported.remove(fault.path() + fault.reason());
        report(fault);
        display.showUntilFixed(fault.path(), fault.getMessage());
    }

    /** Lets a new run hear of the same faults again. */
    @Override
    public void endRun() {
        reported.clear();
    }

    /** In strict mode, throws the first failure. The host asks between hooks, where no script can catch it. */
    public void throwIfFailed() {
        if (fatal != null) {
            throw new GameException(fatal.getMessage(), fatal);
        }
    }

    @Override
    public void release() {
        if (watcher != null) {
            watcher.close();
        }
    }
}
