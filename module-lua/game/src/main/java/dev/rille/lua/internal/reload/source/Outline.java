package dev.rille.lua.internal.reload.source;

import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.vm.Closure;
import dev.rille.lua.internal.engine.vm.SectionedChunk;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.luaj.vm2.LuaValue;

/** One version of a file: its compiled code, and its statements, functions and variables in a form to compare. */
public final class Outline {
    private static final int TOKENS_OF_A_TELLING_STATEMENT = 9;

    public final Closure function;
    public final List<StatementNode> statements = new ArrayList<>();
    /** The top-level locals, after {@code _ENV}. */
    public final List<VariableNode> variables = new ArrayList<>();
    /** The functions that top-level statements make. */
    final List<FunctionNode> functions = new ArrayList<>();
    /** The locals of top-level loops and branches. */
    final List<VariableNode> innerVariables = new ArrayList<>();

    final Set<LuaValue> words = new HashSet<>();
    // The words again, by what they stand as.
    final Set<LuaValue> globals = new HashSet<>();
    final Set<LuaValue> fields = new HashSet<>();
    final Set<LuaValue> texts = new HashSet<>();

    public Outline(SectionedChunk chunk) {
        function = chunk.function();
        new Outliner(this).read(chunk);
    }

    /** Tells whether the source has this string, or a global or a field of this name. */
    public boolean mentions(LuaValue word) {
        return words.contains(word);
    }

    public Set<LuaValue> words() {
        return words;
    }

    public List<FunctionNode> allFunctions() {
        List<FunctionNode> all = new ArrayList<>(functions);
        for (int i = 0; i < all.size(); i++) {
            all.addAll(all.get(i).inner);
        }
        return all;
    }

    /** Tells whether one of these statements may have been cut from another file, which has the same one. */
    public boolean mayHaveTaken(StatementNode statement, Outline other) {
        // Every module has its "local M = {}", so a short statement counts only if a use of it came along.
        LuaValue name = LuaText.of(statement.name);
        return statement.text().size() >= TOKENS_OF_A_TELLING_STATEMENT
                || statements.stream()
                        .filter(use -> use != statement
                                && !use.name.equals("return")
                                && use.text().contains(name))
                        .anyMatch(use -> other.statements.stream().anyMatch(use::hasSameTextAs));
    }

    public double likeness(Outline other) {
        return features().likeness(other.features());
    }

    private Bag features() {
        Bag bag = new Bag();
        statements.forEach(statement ->
                statement.text().forEach(token -> bag.add(token, token instanceof String ? 1 : 4)));
        return bag;
    }
}
