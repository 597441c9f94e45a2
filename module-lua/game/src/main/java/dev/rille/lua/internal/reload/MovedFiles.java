package dev.rille.lua.internal.reload;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Finds where a module's file has gone: to another path for the same name, or to a name that an edit now requires. */
final class MovedFiles {
    private static final double ALIKE = 0.5;

    private final Program program;
    private final Set<LuaValue> newWords;

    record Place(LuaValue name, String path) {}

    /** {@code newWords} are the strings that this reload's edits have added. */
    MovedFiles(Program program, Set<LuaValue> newWords) {
        this.program = program;
        this.newWords = newWords;
    }

    Optional<Place> find(LoadedFile missing) {
        if (!(missing.name() instanceof LuaString name)) {
            return Optional.empty();
        }
        program.scripts.candidatesFor(name).forEach(program.scripts::watch);
        return placeOf(name)
                .or(() -> newWords.stream()
                        .filter(word -> program.modules.rawget(word).isnil())
                        .flatMap(word -> placeOf((LuaString) word).stream())
                        .map(place -> Map.entry(place, likeness(missing, place.path())))
                        .filter(scored -> scored.getValue() >= ALIKE)
                        .max(Map.Entry.comparingByValue())
                        .map(Map.Entry::getKey));
    }

    private Optional<Place> placeOf(LuaString name) {
        return program.scripts.candidatesFor(name).stream()
                .filter(program.scripts::exists)
                .findFirst()
                .map(path -> new Place(name, path));
    }

    private double likeness(LoadedFile missing, String path) {
        return program.parse(path, program.scripts.read(path), missing.globalTargets)
                .likeness(missing.outline);
    }
}
