package dev.rille.lua.internal.script;

import static java.util.Objects.requireNonNull;

import dev.rille.loader.AssetFiles;
import dev.rille.loader.AssetPaths;
import dev.rille.loader.LoadException;
import dev.rille.loader.TextFiles;
import dev.rille.loader.internal.FileNames;
import dev.rille.loader.internal.FileOperations;
import dev.rille.loader.internal.WrittenFiles;
import dev.rille.lua.internal.engine.lib.Surroundings;
import dev.rille.lua.internal.save.ReportingChannel;
import dev.rille.lua.internal.save.SaveFolder;
import dev.rille.runtime.log.Log;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a game's standard library can reach: it reads its own files and its saves, and writes only under its save folder. */
final class GameSurroundings implements Surroundings {
    private final AssetFiles files;
    private final @Nullable SaveFolder saveFolder;
    private final RunMemory memory;
    private final WrittenFiles written;
    private final Log log;
    private final Consumer<String> watchScript;

    GameSurroundings(AssetFiles files, RunMemory memory, Log log, Consumer<String> watchScript) {
        this.watchScript = watchScript;
        this.files = files;
        this.memory = memory;
        saveFolder = memory.saves;
        this.log = log;
        written = WrittenFiles.of(files);
        if (saveFolder != null) {
            written.setFolders(saveFolder::folderToRead);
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
            return TextFiles.toUtf8(Files.readAllBytes(toRead(path)));
        }
        watchScript.accept(relative(path));
        return TextFiles.toUtf8(readGameFile(path));
    }

    @Override
    public SeekableByteChannel open(String path, Set<StandardOpenOption> options) throws IOException {
        if (options.contains(StandardOpenOption.WRITE)) {
            String normal = relative(path);
            return new ReportingChannel(Files.newByteChannel(prepare(path), options), () -> written.wrote(normal));
        }
        return isSaved(path) ? Files.newByteChannel(toRead(path), options) : new BytesChannel(readGameFile(path));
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
        return saveFolder != null && Files.isRegularFile(toRead(path));
    }

    @Override
    public Path writable(String path) throws IOException {
        Path file = prepare(path);
        written.willWrite(relative(path));
        return file;
    }

    @Override
    public Path stored(String path) throws IOException {
        return under(folderToChange(path), path);
    }

    /** A path that leads outside is refused before the save folder takes note of it. */
    private Path folderToChange(String path) throws IOException {
        toRead(path);
        return saveFolder(path).folderToChange(relative(path));
    }

    private Path toRead(String path) throws IOException {
        return under(saveFolder(path).folderToRead(relative(path)), path);
    }

    @Override
    public void rename(String from, String to) throws IOException {
        FileOperations.move(stored(from), prepare(to));
        written.wrote(relative(to));
    }

    /** Refuses a new name that some system cannot have. What is stored under such a name can still be written. */
    private Path prepare(String path) throws IOException {
        Path folder = folderToChange(path);
        Path file = under(folder, path);
        for (String name : relative(path).split("/", -1)) {
            Optional<String> fault = FileNames.fault(name);
            if (fault.isPresent() && !lists(folder, name)) {
                throw new IOException(fault.get());
            }
            folder = folder.resolve(name);
        }
        Files.createDirectories(requireNonNull(file.getParent()));
        return file;
    }

    /** Asking for the name itself would not do: on Windows, NUL exists in every folder. */
    private static boolean lists(Path folder, String name) throws IOException {
        if (!Files.isDirectory(folder)) {
            return false;
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.anyMatch(entry -> name.equals(String.valueOf(entry.getFileName())));
        }
    }

    private static String relative(String path) throws IOException {
        try {
            String normal = AssetPaths.normalize(path);
            if (!normal.isEmpty() && !path.startsWith("/") && !path.startsWith("\\") && !path.matches("[A-Za-z]:.*")) {
                return normal;
            }
        } catch (LoadException e) {
            throw outside(path);
        }
        throw outside(path);
    }

    private static IOException outside(String path) {
        return new AccessDeniedException(path, null, "a game can use only its own files and its save folder");
    }

    private SaveFolder saveFolder(String path) throws IOException {
        if (saveFolder == null) {
            throw new AccessDeniedException(
                    path, null, "this game has no save folder; its host gives one with the option save-dir");
        }
        return saveFolder;
    }

    private static Path under(Path folder, String path) throws IOException {
        Path file = folder;
        try {
            for (String name : relative(path).split("/", -1)) {
                Path inner = file.resolve(name);
                if (Files.isSymbolicLink(inner) || !file.equals(inner.getParent())) {
                    throw outside(path);
                }
                file = inner;
            }
        } catch (InvalidPathException e) {
            throw new NoSuchFileException(
                    path, null, FileNames.fault(e.getInput()).orElse("Invalid argument"));
        }
        return file;
    }

    @Override
    public String temporaryFile() throws IOException {
        String path = "tmp/lua_" + UUID.randomUUID();
        Files.createFile(prepare(path));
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

    @Override
    public boolean isTrusted() {
        return false;
    }
}
