package dev.rille.lua.internal.reload.source;

import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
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
                .byLikeness((a, b) -> areStrangers(a, b) ? 0 : likeness(a, b), ALIKE)
                .byPosition((a, b) -> a.name.equals(b.name))
                .forEachPair(this::pair);
    }

    /** Short functions are all alike in their syntax. A renamed one still works on some of the same fields. */
    private static boolean areStrangers(FunctionNode a, FunctionNode b) {
        return !a.name.equals(b.name)
                && !a.fields.isEmpty()
                && !b.fields.isEmpty()
                && Collections.disjoint(a.fields, b.fields)
                && a.likeness(b) < VERY_ALIKE;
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
        Set<String> renamed = new LinkedHashSet<>();
        edited.allFunctions().stream().filter(this::isChanged).forEach(function -> changed.add(describe(function)));
        BitSet moved = statements.moved();
        for (int i = 0; i < edited.statements.size(); i++) {
            StatementNode statement = edited.statements.get(i);
            int earlier = statements.oldOf(i);
            if (earlier < 0) {
                added.add(describe(statement));
            } else if (isRenamed(i)) {
                renamed.add(old.statements.get(earlier).name + " to " + statement.name);
            } else if (isEdited(i) || moved.get(i) || !statement.name.equals(old.statements.get(earlier).name)) {
                changed.add(describe(statement));
            }
        }
        IntStream.range(0, old.statements.size())
                .filter(i -> statements.newOf(i) < 0)
                .forEach(i -> removed.add(describe(old.statements.get(i))));
        return Stream.of(
                        list("changed ", changed),
                        list("renamed ", renamed),
                        list("added ", added),
                        list("removed ", removed))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
    }

    /** Tells whether a statement defines, under another name, the same local or function as its match. */
    private boolean isRenamed(int index) {
        StatementNode statement = edited.statements.get(index);
        StatementNode earlier = old.statements.get(statements.oldOf(index));
        boolean definesSameFunction = statement.tokens.stream()
                .anyMatch(token -> token instanceof FunctionNode function
                        && function.name.equals(statement.name)
                        && oldVersions.containsKey(function)
                        && oldVersions.get(function).name.equals(earlier.name));
        return !statement.name.equals(earlier.name)
                && !statement.name.endsWith(")")
                && (definesSameFunction
                        || (!isEdited(index) && statement.tokens.get(0).equals("local")));
    }

    private static String describe(Node node) {
        return node.name.isEmpty() ? "line " + node.line : node.name.equals("return") ? "what it returns" : node.name;
    }

    public static String list(String verb, Collection<String> names) {
        int shown = 5;
        String more = names.size() > shown ? " and " + (names.size() - shown) + " more" : "";
        return names.isEmpty() ? "" : names.stream().limit(shown).collect(Collectors.joining(", ", verb, more));
    }
}
