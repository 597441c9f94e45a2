package dev.rille.lua.internal.save;

import static java.util.Objects.requireNonNull;

import dev.rille.loader.LoadException;
import dev.rille.lua.internal.engine.lib.Surroundings;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.GameException;
import dev.rille.runtime.log.Log;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.luaj.vm2.LuaValue;

/** The files of saves. No file is ever changed in place, and none that cannot be read is written over. */
public final class Saves {
    private final Surroundings surroundings;
    private final Log log;

    public Saves(Surroundings surroundings, Log log) {
        this.surroundings = surroundings;
        this.log = log;
    }

    private Path fileOf(String name) {
        try {
            if (name.isEmpty()) {
                throw new IOException("a save needs a name");
            }
            return surroundings.writable(name + ".sav");
        } catch (IOException e) {
            throw new ArgumentException("name", name + ": " + LoadException.describe(e));
        }
    }

    /** Returns nil if there is no such save. */
    public LuaValue read(String name) {
        Path file = fileOf(name);
        try {
            return Files.exists(file) ? SaveReader.decode(contentOf(file)) : LuaValue.NIL;
        } catch (SaveFormat.Damage e) {
            throw new LoadException(name + ".sav", setAside(file), e);
        } catch (IOException e) {
            log.error(file + ": " + LoadException.describe(e));
            throw new LoadException(name + ".sav", LoadException.describe(e), e);
        }
    }

    private static ByteBuffer contentOf(Path file) throws IOException {
        if (Files.size(file) > SaveFormat.MAX_BYTES) {
            throw new SaveFormat.Damage();
        }
        return SaveFormat.unwrap(Files.readAllBytes(file));
    }

    private String setAside(Path file) {
        Path aside = file;
        for (int number = 1; Files.exists(aside); number++) {
            aside = file.resolveSibling(file.getFileName() + ".damaged-" + number);
        }
        try {
            Files.move(file, aside);
        } catch (IOException e) {
            throw new GameException(file + " is damaged, and cannot be set aside: " + LoadException.describe(e), e);
        }
        String reason = "the save is damaged; it is kept as " + aside.getFileName();
        log.error(file + ": " + reason);
        return reason;
    }

    public void write(String name, LuaValue value) {
        byte[] bytes = SaveFormat.wrap(SaveWriter.encode(value));
        Path file = fileOf(name);
        try {
            protectUnreadable(file);
            replace(file, bytes);
        } catch (IOException e) {
            throw new GameException(name + ".sav: " + LoadException.describe(e), e);
        }
    }

    private void protectUnreadable(Path file) throws IOException {
        try {
            if (Files.exists(file)) {
                contentOf(file);
            }
        } catch (SaveFormat.Damage e) {
            setAside(file);
        }
    }

    private static void replace(Path file, byte[] bytes) throws IOException {
        Path part = Files.createTempFile(requireNonNull(file.getParent()), ".save-", ".part");
        try {
            try (FileChannel channel = FileChannel.open(part, StandardOpenOption.WRITE)) {
                Channels.newOutputStream(channel).write(bytes);
                channel.force(true);
            }
            Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(part);
        }
    }
}
