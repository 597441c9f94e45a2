package dev.rille.lua.internal.reload.source;

import dev.rille.lua.internal.engine.value.LuaText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/**
 * A function or a top-level statement as tokens, which leave out comments and layout. A token is a {@code String} for
 * syntax, a {@code LuaValue} for a constant or a field's name, a {@link VariableNode} or a {@link FunctionNode}.
 */
public abstract class Node {
    /** Names and constants say more about what code is than its syntax does. */
    private static final int WEIGHT_OF_A_WORD = 2;

    /** What messages call it, such as {@code Enemy.update} or {@code event_on("hit")}. */
    public String name = "";

    public int line;

    final List<Object> tokens = new ArrayList<>();
    /** The fields and globals that it names. */
    final Set<LuaValue> fields = new HashSet<>();

    private @Nullable Bag features;

    /** The tokens of it and of the functions in it, with variables as their names. */
    List<Object> text() {
        List<Object> text = new ArrayList<>();
        addText(text);
        return text;
    }

    void addText(List<Object> text) {
        for (Object token : tokens) {
            if (token instanceof FunctionNode function) {
                function.addText(text);
            } else {
                text.add(token instanceof VariableNode variable ? LuaText.of(variable.name) : token);
            }
        }
    }

    private Bag features() {
        if (features == null) {
            Bag bag = new Bag();
            text().forEach(token -> bag.add(token, token instanceof String ? 1 : WEIGHT_OF_A_WORD));
            features = bag;
        }
        return features;
    }

    double likeness(Node other) {
        return features().likeness(other.features());
    }

    public boolean hasSameTextAs(Node other) {
        return name.equals(other.name) && text().equals(other.text());
    }

    /** Tells whether running it does the same as running an earlier version. The functions in it may have other bodies. */
    boolean doesTheSameAs(Node old) {
        return tokens.size() == old.tokens.size()
                && IntStream.range(0, tokens.size()).allMatch(i -> isSame(old.tokens.get(i), tokens.get(i)));
    }

    private static boolean isSame(Object old, Object token) {
        if (token instanceof VariableNode variable) {
            return old instanceof VariableNode earlier && earlier.id == variable.id;
        }
        if (token instanceof FunctionNode function) {
            return old instanceof FunctionNode earlier
                    && earlier.id == function.id
                    && function.capturesNoMoreThan(earlier);
        }
        return token.equals(old);
    }
}
