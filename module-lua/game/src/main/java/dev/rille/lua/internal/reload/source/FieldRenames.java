package dev.rille.lua.internal.reload.source;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Tells which fields and globals an edit has renamed, by the tokens around each place that has their names. */
public final class FieldRenames {
    private static final double CERTAIN = 0.8;
    private static final double LIKELY = 0.5;
    private static final int NEIGHBOURS = 2;

    private final Set<LuaValue> changed = new HashSet<>();
    private final Map<LuaValue, Uses> gone;
    private final Map<LuaValue, Uses> added;

    private static final class Uses {
        final Bag surroundings = new Bag();
        int count;
        boolean isAssigned;
    }

    /** Takes both versions of each edited file, and what tells the words of the other files. */
    public FieldRenames(List<Outline> olds, List<Outline> news, Predicate<LuaValue> isElsewhere) {
        Set<LuaValue> oldWords = wordsOf(olds);
        Set<LuaValue> newWords = wordsOf(news);
        Stream.concat(oldWords.stream(), newWords.stream())
                .filter(word -> oldWords.contains(word) != newWords.contains(word) && !isElsewhere.test(word))
                .forEach(changed::add);
        gone = usesIn(olds);
        added = usesIn(news);
    }

    private static Set<LuaValue> wordsOf(List<Outline> files) {
        return files.stream().flatMap(file -> file.words.stream()).collect(Collectors.toSet());
    }

    private Map<LuaValue, Uses> usesIn(List<Outline> files) {
        Map<LuaValue, Uses> uses = new LinkedHashMap<>();
        if (!changed.isEmpty()) {
            files.stream()
                    .flatMap(file -> Stream.concat(file.statements.stream(), file.allFunctions().stream()))
                    .forEach(node -> noteUses(node.tokens, uses));
        }
        return uses;
    }

    private void noteUses(List<Object> tokens, Map<LuaValue, Uses> all) {
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i) instanceof LuaString word && changed.contains(word)) {
                Uses uses = all.computeIfAbsent(word, first -> new Uses());
                uses.count++;
                uses.isAssigned |= tokens.get(Math.max(0, i - 1)).equals("key")
                        || tokens.get(Math.min(tokens.size() - 1, i + 1)).equals("=");
                uses.surroundings.add(
                        tokens
                                .subList(Math.max(0, i - NEIGHBOURS), Math.min(tokens.size(), i + NEIGHBOURS + 1))
                                .stream()
                                .map(this::withoutName)
                                .toList(),
                        1);
            }
        }
    }

    private Object withoutName(Object token) {
        boolean mayBeRenamed =
                token instanceof VariableNode || token instanceof FunctionNode || changed.contains(token);
        return mayBeRenamed ? "" : token;
    }

    /** False if the old name was used in several places, and the new one is used in others. */
    public boolean isPossible(LuaValue from, LuaValue to) {
        Uses before = gone.get(from);
        Uses now = added.get(to);
        return before == null
                || now == null
                || before.count == 1
                || before.surroundings.likeness(now.surroundings) >= LIKELY;
    }

    /** The new name of each field that the code sets, and that was replaced in all its places. */
    public Map<LuaValue, LuaValue> certain() {
        Map<LuaValue, LuaValue> renames = new LinkedHashMap<>();
        new Alignment<>(telling(gone), telling(added))
                .byLikeness((a, b) -> a.getValue().surroundings.likeness(b.getValue().surroundings), CERTAIN)
                .forEachPair((a, b) -> renames.put(a.getKey(), b.getKey()));
        return renames;
    }

    private static List<Map.Entry<LuaValue, Uses>> telling(Map<LuaValue, Uses> all) {
        return all.entrySet().stream()
                .filter(each -> each.getValue().count > 1 && each.getValue().isAssigned)
                .toList();
    }
}
