package dev.rille.lua.internal.save;

import static java.util.Objects.requireNonNull;

import dev.rille.loader.LoadException;
import dev.rille.loader.internal.FileOperations;
import dev.rille.loader.internal.PartFile;
import dev.rille.lua.internal.engine.lib.Surroundings;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.GameException;
import dev.rille.runtime.log.Log;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.luaj.vm2.LuaValue;

/** The files of saves. No file is ever changed in place, and none that cannot be read is written over. */
public final class Saves {
    private final Surroundings surroundings;
    private final Log log;

    public Saves(Surroundings surroundings, Log log) {
        this.surroundings = surroundings;
        this.log = log;
    }

    private static String fileName(String name) throws IOException {
        if (name.isEmpty()) {
            throw new IOException("a save needs a name");
        }
        return name + ".sav";
    }

    private static ArgumentException badName(String name, IOException cause) {
        String reason = cause instanceof NoSuchFileException impossible ? impossible.getReason() : null;
        return new ArgumentException("name", name + ": " + (reason != null ? reason : LoadException.describe(cause)));
    }

    /** Returns nil if there is no such save, or no save folder. */
    public LuaValue read(String name) {
        Path file;
        try {
            file = surroundings.stored(fileName(name));
        } catch (NoSuchFileException e) {
            return LuaValue.NIL;
        } catch (IOException e) {
            throw badName(name, e);
        }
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
            FileOperations.move(file, aside);
        } catch (IOException e) {
            throw new GameException(file + " is damaged, and cannot be set aside: " + LoadException.describe(e), e);
        }
        String reason = "the save is damaged; it is kept as " + aside.getFileName();
        log.error(file + ": " + reason);
        return reason;
    }

    public void write(String name, LuaValue value) {
        byte[] bytes = SaveFormat.wrap(SaveWriter.encode(value));
        Path file;
        try {
            file = surroundings.writable(fileName(name));
        } catch (IOException e) {
            throw badName(name, e);
        }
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
        Path folder = requireNonNull(file.getParent());
        PartFile.sweep(folder);
        try (PartFile part = PartFile.in(folder)) {
            Channels.newOutputStream(part.channel()).write(bytes);
            part.channel().force(true);
            part.moveTo(file);
        }
    }
}
