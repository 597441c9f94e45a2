package dev.rille.lua.internal.script;

import dev.rille.loader.AssetFiles;
import dev.rille.loader.AssetPaths;
import dev.rille.loader.LoadException;
import dev.rille.loader.TextFiles;
import dev.rille.loader.internal.WrittenFiles;
import dev.rille.lua.internal.engine.lib.Surroundings;
import dev.rille.lua.internal.save.ReportingChannel;
import dev.rille.lua.internal.save.SaveFiles;
import dev.rille.lua.internal.save.SaveStore;
import dev.rille.lua.internal.save.StoredFile;
import dev.rille.runtime.log.Log;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a game's standard library can reach: it reads its own files and its saves, and writes only under its save folder. */
final class GameSurroundings implements Surroundings, SaveFiles {
    private final AssetFiles files;
    private final @Nullable SaveStore store;
    private final RunMemory memory;
    private final WrittenFiles written;
    private final Log log;
    private final Consumer<String> watchScript;

    GameSurroundings(AssetFiles files, RunMemory memory, Log log, Consumer<String> watchScript) {
        this.watchScript = watchScript;
        this.files = files;
        this.memory = memory;
        store = memory.saves;
        this.log = log;
        written = WrittenFiles.of(files);
        if (store != null) {
            written.setSource(store.asAssets());
        }
    }

    /** The terminal's lines are for the running game to evaluate, and waiting for one would freeze the window. */
    @Override
    public InputStream input() {
        return InputStream.nullInputStream();
    }

    @Override
    public OutputStream output() {
        return System.out;
    }

    @Override
    public OutputStream errors() {
        return System.err;
    }

    @Override
    public void warn(String message) {
        log.warn(message);
    }

    @Override
    public byte[] readScript(String path) throws IOException {
        if (isSaved(path)) {
            return TextFiles.toUtf8(toRead(path).read());
        }
        watchScript.accept(relative(path));
        return TextFiles.toUtf8(readGameFile(path));
    }

    @Override
    public SeekableByteChannel open(String path, Set<StandardOpenOption> options) throws IOException {
        if (options.contains(StandardOpenOption.WRITE)) {
            String normal = relative(path);
            return new ReportingChannel(toWrite(path).open(options), () -> written.wrote(normal));
        }
        return isSaved(path) ? toRead(path).open(options) : new BytesChannel(readGameFile(path));
    }

    private byte[] readGameFile(String path) throws IOException {
        if (!files.exists(relative(path))) {
            throw new NoSuchFileException(path);
        }
        try {
            return files.read(path);
        } catch (LoadException e) {
            throw new IOException(e.reason(), e);
        }
    }

    private boolean isSaved(String path) throws IOException {
        return store != null && toRead(path).isFile();
    }

    @Override
    public StoredFile writable(String path) throws IOException {
        StoredFile file = toWrite(path);
        written.willWrite(relative(path));
        return file;
    }

    @Override
    public StoredFile stored(String path) throws IOException {
        return store(path).toChange(relative(path));
    }

    @Override
    public List<String> list(String folder) throws IOException {
        String normal = relativeOrTop(folder);
        return store == null ? List.of() : store.list(normal);
    }

    @Override
    public void createFolder(String path) throws IOException {
        store(path).createFolder(relative(path));
    }

    private StoredFile toRead(String path) throws IOException {
        return store(path).toRead(relative(path));
    }

    private StoredFile toWrite(String path) throws IOException {
        return store(path).toWrite(relative(path));
    }

    @Override
    public void remove(String path) throws IOException {
        stored(path).delete();
    }

    @Override
    public void rename(String from, String to) throws IOException {
        stored(from).moveTo(toWrite(to));
        written.wrote(relative(to));
    }

    private static String relative(String path) throws IOException {
        String normal = relativeOrTop(path);
        if (normal.isEmpty()) {
            throw SaveStore.outside(path);
        }
        return normal;
    }

    private static String relativeOrTop(String path) throws IOException {
        try {
            String normal = AssetPaths.normalize(path);
            if (!path.startsWith("/") && !path.startsWith("\\") && !path.matches("[A-Za-z]:.*")) {
                return normal;
            }
        } catch (LoadException e) {
            throw SaveStore.outside(path);
        }
        throw SaveStore.outside(path);
    }

    private SaveStore store(String path) throws IOException {
        if (store == null) {
            throw new AccessDeniedException(
                    path, null, "this game has no save folder; its host gives one with the option save-dir");
        }
        return store;
    }

    @Override
    public String temporaryFile() throws IOException {
        String path = "tmp/lua_" + UUID.randomUUID();
        toWrite(path)
                .open(Set.of(StandardOpenOption.WRITE, StandardOpenOption.CREATE_NEW))
                .close();
        return path;
    }

    @Override
    public long epochSecond() {
        return (long) memory.osTime.read(System.currentTimeMillis() / 1000.0);
    }

    @Override
    public double clock(double measured) {
        return memory.osClock.read(measured);
    }
}
