package dev.rille.runtime.platform.internal;

import dev.rille.loader.AssetFiles;
import dev.rille.loader.Mount;
import dev.rille.runtime.event.EventBus;
import dev.rille.runtime.input.internal.InputState;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Mounts each dropped file under a path of its own. So every loader can read it, and the game learns nothing of its folder. */
public final class DroppedFiles {
    private final AssetFiles files;
    private final EventBus events;
    private final Consumer<String> warnings;
    /** By the number of the drop, since a replay drops them again. */
    private final Map<Integer, String> paths = new HashMap<>();

    public DroppedFiles(AssetFiles files, EventBus events, Consumer<String> warnings) {
        this.files = files;
        this.events = events;
        this.warnings = warnings;
    }

    void announce(InputState input) {
        for (int drop = input.firstDrop(); drop < input.endOfDrops(); drop++) {
            String file = input.droppedFile(drop);
            String name = file.replaceFirst("[/\\\\]+$", "").replaceFirst("(?s).*[/\\\\]", "");
            Map<String, String> payload = new LinkedHashMap<>();
            payload.put("name", name);
            payload.put(
                    "path",
                    paths.computeIfAbsent(drop, number -> mount(file, "@dropped/" + (number + 1) + "/" + name)));
            events.emit("window.drop", payload);
        }
    }

    private String mount(String file, String path) {
        try {
            Path onDisk = Path.of(file);
            if (!onDisk.isAbsolute()) {
                return file;
            }
            files.mount(Mount.at(path, onDisk));
        } catch (InvalidPathException e) {
            warnings.accept(file + ": this system cannot name the dropped file (is the locale UTF-8?)");
        }
        return path;
    }
}
