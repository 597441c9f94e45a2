package dev.rille.lua.internal.debug;

import dev.rille.loader.AssetPaths;
import dev.rille.loader.LoadException;
import dev.rille.loader.TextFiles;
import dev.rille.lua.internal.engine.lib.LoadFunctions;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.vm.Chunk;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.Source;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;

/** Relates chunks to the editor's files, and speaks of paths and lines as the editor does. */
final class Sources {
    /** How the editor spells each real path, so that a link does not open a file a second time. */
    private final Map<Path, String> spellings = new HashMap<>();

    /** The texts that have no file, and that the editor has been told of. The first has the reference 1. */
    private final List<LuaString> served = new ArrayList<>();

    private Path root = Path.of("");
    private int firstLine = 1;
    private int firstColumn = 1;
    private boolean usesUris;

    /** A file by its real path, or else a text by its reference. */
    record Key(@Nullable Path file, int reference) {}

    void speakTo(InitializeRequestArguments editor) {
        firstLine = Objects.requireNonNullElse(editor.getLinesStartAt1(), true) ? 1 : 0;
        firstColumn = Objects.requireNonNullElse(editor.getColumnsStartAt1(), true) ? 1 : 0;
        usesUris = "uri".equals(editor.getPathFormat());
    }

    void setRoot(Path folder) {
        root = folder;
    }

    int toEditor(int line) {
        return line - 1 + firstLine;
    }

    int fromEditor(int line) {
        return line + 1 - firstLine;
    }

    int firstColumn() {
        return firstColumn;
    }

    static boolean isBundled(Chunk chunk) {
        String name = LuaText.decode(chunk.shortName());
        return chunk.name().m_length > 0
                && chunk.name().luaByte(0) == '='
                && (name.equals("rille") || name.startsWith("rille."));
    }

    Key keyOf(Source source) {
        if (source.getSourceReference() != null && source.getSourceReference() > 0) {
            return new Key(null, source.getSourceReference());
        }
        String path = source.getPath();
        if (path == null) {
            throw new Refusal("the source has neither a path nor a reference");
        }
        try {
            Path file = real(path.startsWith("file:") ? Path.of(URI.create(asciiOnly(path))) : Path.of(path));
            spellings.put(file, path);
            return new Key(file, 0);
        } catch (IllegalArgumentException e) {
            throw new Refusal(path + ": it is not the path of a file");
        }
    }

    /** Not every editor escapes spaces and letters beyond ASCII. */
    private static String asciiOnly(String uri) {
        return URI.create(uri.replace(" ", "%20")).toASCIIString();
    }

    Key keyOf(Chunk chunk) {
        Path file = fileOf(chunk);
        return file == null ? new Key(null, served.indexOf(textOf(chunk)) + 1) : new Key(real(file), 0);
    }

    private static LuaString textOf(Chunk chunk) {
        return LuaString.valueUsing(chunk.source());
    }

    private @Nullable Path fileOf(Chunk chunk) {
        String name = LuaText.decode(chunk.name());
        try {
            Path file = name.startsWith("@") ? root.resolve(AssetPaths.normalize(name.substring(1))) : null;
            return file != null && Files.isRegularFile(file) ? file : null;
        } catch (InvalidPathException | LoadException e) {
            return null;
        }
    }

    /** A file that does not exist yet may still lie in a folder that is a link. */
    private static Path real(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            Path absolute = file.toAbsolutePath().normalize();
            Path folder = absolute.getParent();
            return folder == null ? absolute : real(folder).resolve(absolute.getFileName());
        }
    }

    /** The text that the editor shows now, as the game would load it, or null if there is none. */
    byte @Nullable [] read(Key key) {
        if (key.file() == null) {
            return isServed(key.reference()) ? LuaText.bytes(served.get(key.reference() - 1)) : null;
        }
        try {
            return LoadFunctions.withoutShebang(TextFiles.toUtf8(Files.readAllBytes(key.file())));
        } catch (IOException e) {
            return null;
        }
    }

    private boolean isServed(int reference) {
        return reference >= 1 && reference <= served.size();
    }

    Source describe(Chunk chunk) {
        Source source = new Source();
        Path file = fileOf(chunk);
        if (file != null) {
            source.setName(String.valueOf(file.getFileName()));
            source.setPath(
                    spellings.getOrDefault(real(file), usesUris ? file.toUri().toString() : file.toString()));
            return source;
        }
        if (!served.contains(textOf(chunk))) {
            served.add(textOf(chunk));
        }
        String name = LuaText.decode(chunk.shortName());
        // An editor chooses its colours by the ending.
        source.setName(name.endsWith(".lua") ? name : name + ".lua");
        source.setSourceReference(served.indexOf(textOf(chunk)) + 1);
        return source;
    }

    String content(int reference) {
        if (!isServed(reference)) {
            throw new Refusal("there is no source with the reference " + reference);
        }
        return LuaText.decode(served.get(reference - 1));
    }
}
