package dev.rille.lua.internal.save;

import dev.rille.loader.AssetPaths;
import dev.rille.loader.LoadException;
import dev.rille.lua.internal.data.JsonMarks;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.GameException;
import dev.rille.runtime.log.Log;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.NoSuchFileException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** The files of saves. No file is ever changed in place, and none that cannot be read is written over. */
public final class Saves {
    private static final String EXTENSION = ".sav";

    private final SaveFiles files;
    private final JsonMarks json;
    private final Log log;

    public Saves(SaveFiles files, JsonMarks json, Log log) {
        this.json = json;
        this.files = files;
        this.log = log;
    }

    private static String fileName(String name) throws IOException {
        if (name.isEmpty()) {
            throw new IOException("a save needs a name");
        }
        return name + EXTENSION;
    }

    private static ArgumentException badName(String name, IOException cause) {
        return new ArgumentException("name", describe(name, cause));
    }

    /** Words a failure of the store, for a script. */
    public static String describe(String path, IOException cause) {
        String reason = cause instanceof NoSuchFileException impossible ? impossible.getReason() : null;
        return path + ": " + (reason != null ? reason : LoadException.describe(cause));
    }

    /** The names of the saves in one folder, each with that folder's path before it. */
    public List<String> list(String folder) {
        try {
            List<String> entries = files.list(folder);
            String normal = AssetPaths.normalize(folder);
            return entries.stream()
                    .filter(entry -> entry.endsWith(EXTENSION) && !entry.equals(EXTENSION))
                    .map(entry -> entry.substring(0, entry.length() - EXTENSION.length()))
                    .map(name -> normal.isEmpty() ? name : normal + "/" + name)
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new ArgumentException("folder", describe(folder, e));
        }
    }

    /** Returns false if there is no such save. */
    public boolean delete(String name) {
        StoredFile file = find(name);
        if (file == null || !file.isFile()) {
            return false;
        }
        try {
            file.delete();
            return true;
        } catch (IOException e) {
            throw new GameException(describe(name + EXTENSION, e), e);
        }
    }

    /** Returns null for a name that this system cannot have. */
    private @Nullable StoredFile find(String name) {
        try {
            return files.stored(fileName(name));
        } catch (NoSuchFileException e) {
            return null;
        } catch (IOException e) {
            throw badName(name, e);
        }
    }

    /** Returns nil if there is no such save, or no save folder. */
    public LuaValue read(String name) {
        StoredFile file = find(name);
        if (file == null) {
            return LuaValue.NIL;
        }
        try {
            return file.exists() ? SaveReader.decode(contentOf(file), json) : LuaValue.NIL;
        } catch (SaveFormat.Damage e) {
            throw new LoadException(name + EXTENSION, setAside(name, file), e);
        } catch (IOException e) {
            log.error(file + ": " + LoadException.describe(e));
            throw new LoadException(name + EXTENSION, LoadException.describe(e), e);
        }
    }

    private static ByteBuffer contentOf(StoredFile file) throws IOException {
        if (file.size() > SaveFormat.MAX_BYTES) {
            throw new SaveFormat.Damage();
        }
        return SaveFormat.unwrap(file.read());
    }

    private String setAside(String name, StoredFile file) {
        StoredFile aside = file;
        try {
            for (int number = 1; aside.exists(); number++) {
                aside = files.stored(name + EXTENSION + ".damaged-" + number);
            }
            file.moveTo(aside);
        } catch (IOException e) {
            throw new GameException(file + " is damaged, and cannot be set aside: " + LoadException.describe(e), e);
        }
        String reason = "the save is damaged; it is kept as " + aside.name();
        log.error(file + ": " + reason);
        return reason;
    }

    public void write(String name, LuaValue value) {
        byte[] bytes = SaveWriter.encode(value);
        StoredFile file;
        try {
            file = files.writable(fileName(name));
        } catch (IOException e) {
            throw badName(name, e);
        }
        try {
            protectUnreadable(name, file);
            file.replace(bytes);
        } catch (IOException e) {
            throw new GameException(name + ".sav: " + LoadException.describe(e), e);
        }
    }

    private void protectUnreadable(String name, StoredFile file) throws IOException {
        try {
            if (file.exists()) {
                contentOf(file);
            }
        } catch (SaveFormat.Damage e) {
            setAside(name, file);
        }
    }
}
