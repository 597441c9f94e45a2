package dev.rille.lua.internal.reload.source;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Tells which fields and globals an edit has renamed, by the tokens around each place that has their names. */
public final class FieldRenames {
    private static final double CERTAIN = 0.8;
    private static final double LIKELY = 0.5;
    private static final int NEIGHBOURS = 2;

    private final List<Outline> news;
    private final Predicate<LuaValue> isElsewhere;
    /** The words that have gained or lost places. */
    private final Set<LuaValue> changed = new HashSet<>();

    private final Map<LuaValue, Uses> before;
    private final Map<LuaValue, Uses> after;

    /**
     * One rename, and what the new name stands as.
     *
     * @param isComplete whether no file has the old name any more
     * @param isText whether the code also has the name as a string, as in {@code hero.pose = "walk"}
     */
    public record Rename(
            LuaValue from, LuaValue to, boolean isComplete, boolean isGlobal, boolean isField, boolean isText) {}

    private static final class Uses {
        final Bag surroundings = new Bag();
        final Set<Node> nodes = new HashSet<>();
        boolean isAssigned;
    }

    /** Takes both versions of each edited file, and what tells the words of the other files. */
    public FieldRenames(List<Outline> olds, List<Outline> news, Predicate<LuaValue> isElsewhere) {
        this.news = news;
        this.isElsewhere = isElsewhere;
        Map<LuaValue, Integer> gains = new HashMap<>();
        forEachWord(olds, (node, i) -> gains.merge((LuaValue) node.tokens.get(i), -1, Integer::sum));
        forEachWord(news, (node, i) -> gains.merge((LuaValue) node.tokens.get(i), 1, Integer::sum));
        gains.values().removeIf(gain -> gain == 0);
        changed.addAll(gains.keySet());
        before = usesIn(olds);
        after = usesIn(news);
    }

    private static void forEachWord(List<Outline> files, BiConsumer<Node, Integer> action) {
        files.stream()
                .flatMap(file -> Stream.concat(file.statements.stream(), file.allFunctions().stream()))
                .forEach(node -> {
                    for (int i = 0; i < node.tokens.size(); i++) {
                        if (node.tokens.get(i) instanceof LuaString) {
                            action.accept(node, i);
                        }
                    }
                });
    }

    private Map<LuaValue, Uses> usesIn(List<Outline> files) {
        Map<LuaValue, Uses> all = new LinkedHashMap<>();
        forEachWord(changed.isEmpty() ? List.of() : files, (node, i) -> {
            List<Object> tokens = node.tokens;
            if (changed.contains(tokens.get(i))) {
                Uses uses = all.computeIfAbsent((LuaValue) tokens.get(i), first -> new Uses());
                uses.nodes.add(node);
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
        });
        return all;
    }

    private Object withoutName(Object token) {
        boolean mayBeRenamed =
                token instanceof VariableNode || token instanceof FunctionNode || changed.contains(token);
        return mayBeRenamed ? "" : token;
    }

    /** The places that have a word in one version and not in the other. */
    private static Bag onlyIn(Map<LuaValue, Uses> version, Map<LuaValue, Uses> other, LuaValue word) {
        return version.getOrDefault(word, new Uses())
                .surroundings
                .without(other.getOrDefault(word, new Uses()).surroundings);
    }

    /** False if the old name has left several places, and the new one stands in others. */
    public boolean isPossible(LuaValue from, LuaValue to) {
        Bag lost = onlyIn(before, after, from);
        return lost.total() <= 1 || lost.likeness(onlyIn(after, before, to)) >= LIKELY;
    }

    /**
     * The names that the code sets, and that a new name has replaced in several functions or statements. An edit within one
     * function only swaps that function.
     */
    public List<Rename> certain() {
        List<Map.Entry<LuaValue, Bag>> lost = telling(before, after, word -> true);
        List<Map.Entry<LuaValue, Bag>> gained = telling(
                after,
                before,
                word -> !before.containsKey(word)
                        && !isElsewhere.test(word)
                        && requireNonNull(after.get(word)).nodes.size() > 1);
        List<Rename> renames = new ArrayList<>();
        new Alignment<>(lost, gained)
                .byLikeness((a, b) -> a.getValue().likeness(b.getValue()), CERTAIN)
                .forEachPair((a, b) -> renames.add(describe(a.getKey(), b.getKey())));
        return renames;
    }

    private static List<Map.Entry<LuaValue, Bag>> telling(
            Map<LuaValue, Uses> version, Map<LuaValue, Uses> other, Predicate<LuaValue> fits) {
        return version.entrySet().stream()
                .filter(each -> each.getValue().isAssigned && fits.test(each.getKey()))
                .map(each -> Map.entry(each.getKey(), onlyIn(version, other, each.getKey())))
                .filter(each -> each.getValue().total() > 1)
                .toList();
    }

    private Rename describe(LuaValue from, LuaValue to) {
        boolean isComplete = !after.containsKey(from) && !isElsewhere.test(from);
        return new Rename(
                from,
                to,
                isComplete,
                news.stream().anyMatch(file -> file.globals.contains(to)),
                news.stream().anyMatch(file -> file.fields.contains(to)),
                isComplete && news.stream().anyMatch(file -> file.texts.contains(to)));
    }
}
