package dev.rille.lua.internal.cli;

import dev.rille.loader.TextFiles;
import dev.rille.lua.internal.engine.desktop.SystemShell;
import dev.rille.lua.internal.engine.lib.Shell;
import dev.rille.lua.internal.engine.lib.Surroundings;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;

/** The whole machine, as a plain Lua interpreter has it. */
record SystemSurroundings(InputStream input, OutputStream output, PrintStream errors) implements Surroundings {
    @Override
    public void warn(String message) {
        errors.println("rille: " + message);
    }

    @Override
    public byte[] readScript(String path) throws IOException {
        return TextFiles.toUtf8(Files.readAllBytes(file(path)));
    }

    @Override
    public SeekableByteChannel open(String path, Set<StandardOpenOption> options) throws IOException {
        return Files.newByteChannel(file(path), options);
    }

    @Override
    public void remove(String path) throws IOException {
        Files.delete(file(path));
    }

    @Override
    public void rename(String from, String to) throws IOException {
        Files.move(file(from), file(to), StandardCopyOption.ATOMIC_MOVE);
    }

    private static Path file(String path) throws IOException {
        try {
            if (!path.isEmpty()) {
                return Path.of(path);
            }
        } catch (InvalidPathException e) {
            throw new IOException("Invalid argument", e);
        }
        throw new NoSuchFileException(path);
    }

    @Override
    public String temporaryFile() throws IOException {
        return Files.createTempFile("lua_", "").toString();
    }

    @Override
    public Optional<Shell> shell() {
        return Optional.of(new SystemShell());
    }
}
