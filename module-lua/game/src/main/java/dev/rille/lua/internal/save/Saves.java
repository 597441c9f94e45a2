package dev.rille.lua.internal.save;

import dev.rille.loader.LoadException;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.GameException;
import dev.rille.runtime.log.Log;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.NoSuchFileException;
import org.luaj.vm2.LuaValue;

/** The files of saves. No file is ever changed in place, and none that cannot be read is written over. */
public final class Saves {
    private final SaveFiles files;
    private final Log log;

    public Saves(SaveFiles files, Log log) {
        this.files = files;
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
        StoredFile file;
        try {
            file = files.stored(fileName(name));
        } catch (NoSuchFileException e) {
            return LuaValue.NIL;
        } catch (IOException e) {
            throw badName(name, e);
        }
        try {
            return file.exists() ? SaveReader.decode(contentOf(file)) : LuaValue.NIL;
        } catch (SaveFormat.Damage e) {
            throw new LoadException(name + ".sav", setAside(file), e);
        } catch (IOException e) {
            log.error(file + ": " + LoadException.describe(e));
            throw new LoadException(name + ".sav", LoadException.describe(e), e);
        }
    }

    private static ByteBuffer contentOf(StoredFile file) throws IOException {
        if (file.size() > SaveFormat.MAX_BYTES) {
            throw new SaveFormat.Damage();
        }
        return SaveFormat.unwrap(file.read());
    }

    private String setAside(StoredFile file) {
        StoredFile aside = file;
        for (int number = 1; aside.exists(); number++) {
            aside = file.sibling(file.name() + ".damaged-" + number);
        }
        try {
            file.moveTo(aside);
        } catch (IOException e) {
            throw new GameException(file + " is damaged, and cannot be set aside: " + LoadException.describe(e), e);
        }
        String reason = "the save is damaged; it is kept as " + aside.name();
        log.error(file + ": " + reason);
        return reason;
    }

    public void write(String name, LuaValue value) {
        byte[] bytes = SaveFormat.wrap(SaveWriter.encode(value));
        StoredFile file;
        try {
            file = files.writable(fileName(name));
        } catch (IOException e) {
            throw badName(name, e);
        }
        try {
            protectUnreadable(file);
            file.replace(bytes);
        } catch (IOException e) {
            throw new GameException(name + ".sav: " + LoadException.describe(e), e);
        }
    }

    private void protectUnreadable(StoredFile file) throws IOException {
        try {
            if (file.exists()) {
                contentOf(file);
            }
        } catch (SaveFormat.Damage e) {
            setAside(file);
        }
    }
}
