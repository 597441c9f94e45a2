package dev.rille.lua.internal.reload.source;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Matches a file's new outline with its old one. The new variables and functions take over the ids of their matches. */
public final class SourceDiff {
    private static final double ALIKE = 0.5;
    /** For a function that has left the one around it, which says nothing for it. */
    private static final double VERY_ALIKE = 0.8;

    public final Alignment<StatementNode> statements;
    /** The old version of each new function that has one. */
    public final Map<FunctionNode, FunctionNode> oldVersions = new LinkedHashMap<>();

    private final Set<FunctionNode> taken = new HashSet<>();
    private final Outline old;
    private final Outline edited;

    public SourceDiff(Outline old, Outline edited) {
        this.old = old;
        this.edited = edited;
        matchVariables(old.variables, edited.variables);
        matchVariables(old.innerVariables, edited.innerVariables);
        matchFunctions(old.functions, edited.functions);
        matchMovedFunctions();
        statements = new Alignment<>(old.statements, edited.statements)
                .byEqual(Node::text)
                .byUnique(SourceDiff::nameOf)
                .byLikeness((a, b) -> b.doesTheSameAs(a) ? 2 : likeness(a, b), ALIKE)
                .byPosition((a, b) -> a.name.equals(b.name));
    }

    private static @Nullable Object nameOf(Node node) {
        return node.name.isEmpty() ? null : node.name;
    }

    private static double likeness(Node a, Node b) {
        return a.likeness(b) + (!a.name.isEmpty() && a.name.equals(b.name) ? 0.25 : 0);
    }

    private static void matchVariables(List<VariableNode> olds, List<VariableNode> news) {
        new Alignment<>(olds, news)
                .byUnique(variable -> variable.name)
                .byLikeness((a, b) -> a.uses.likeness(b.uses) + (a.name.equals(b.name) ? 1 : 0), ALIKE)
                .byEqual(variable -> variable.name)
                .forEachPair((earlier, later) -> {
                    later.id = earlier.id;
                    later.isNew = false;
                });
    }

    private void matchFunctions(List<FunctionNode> olds, List<FunctionNode> news) {
        new Alignment<>(olds, news)
                .byUnique(SourceDiff::nameOf)
                .byEqual(function -> List.of(function.name, function.text()))
                .byLikeness(SourceDiff::likeness, ALIKE)
                .byPosition((a, b) -> a.name.equals(b.name))
                .forEachPair(this::pair);
    }

    private void matchMovedFunctions() {
        List<FunctionNode> lost = old.allFunctions();
        List<FunctionNode> added = edited.allFunctions();
        lost.removeIf(taken::contains);
        added.removeIf(oldVersions::containsKey);
        new Alignment<>(lost, added)
                .byLikeness(SourceDiff::likeness, VERY_ALIKE)
                .forEachPair(this::pair);
    }

    private void pair(FunctionNode earlier, FunctionNode later) {
        if (!oldVersions.containsKey(later) && taken.add(earlier)) {
            oldVersions.put(later, earlier);
            later.id = earlier.id;
            matchVariables(earlier.locals, later.locals);
            matchFunctions(earlier.inner, later.inner);
        }
    }

    /** Tells whether a call of it does something else than before. */
    public boolean isChanged(FunctionNode function) {
        FunctionNode earlier = oldVersions.get(function);
        return earlier != null && !function.doesTheSameAs(earlier);
    }

    /** Tells whether it compiles to the same code as before, but for the lines. */
    public boolean isIdentical(FunctionNode function) {
        FunctionNode earlier = oldVersions.get(function);
        return earlier != null
                && function.doesTheSameAs(earlier)
                && function.text().equals(earlier.text())
                && function.code().code.instructions.length == earlier.code().code.instructions.length
                && function.inner.stream().allMatch(this::isIdentical);
    }

    public boolean isEdited(int statement) {
        int earlier = statements.oldOf(statement);
        return earlier < 0 || !edited.statements.get(statement).doesTheSameAs(old.statements.get(earlier));
    }

    /** Says what the edit changed, added and removed, or nothing if that is only comments and layout. */
    public String summary() {
        Set<String> changed = new LinkedHashSet<>();
        Set<String> added = new LinkedHashSet<>();
        Set<String> removed = new LinkedHashSet<>();
        edited.allFunctions().stream().filter(this::isChanged).forEach(function -> changed.add(describe(function)));
        BitSet moved = statements.moved();
        for (int i = 0; i < edited.statements.size(); i++) {
            StatementNode statement = edited.statements.get(i);
            int earlier = statements.oldOf(i);
            if (earlier < 0) {
                added.add(describe(statement));
            } else if (isEdited(i) || moved.get(i) || !statement.name.equals(old.statements.get(earlier).name)) {
                changed.add(describe(statement));
            }
        }
        IntStream.range(0, old.statements.size())
                .filter(i -> statements.newOf(i) < 0)
                .forEach(i -> removed.add(describe(old.statements.get(i))));
        return Stream.of(list("changed ", changed), list("added ", added), list("removed ", removed))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
    }

    private static String describe(Node node) {
        return node.name.isEmpty() || node.name.equals("return") ? "line " + node.line : node.name;
    }

    public static String list(String verb, Collection<String> names) {
        int shown = 5;
        String more = names.size() > shown ? " and " + (names.size() - shown) + " more" : "";
        return names.isEmpty() ? "" : names.stream().limit(shown).collect(Collectors.joining(", ", verb, more));
    }
}
