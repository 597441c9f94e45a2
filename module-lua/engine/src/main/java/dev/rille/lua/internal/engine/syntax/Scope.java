package dev.rille.lua.internal.engine.syntax;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.value.LuaText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;

/** The names and labels that are visible in the function being read. */
final class Scope {
    private static final int MAX_LOCALS = 200;
    private static final int MAX_UPVALUES = 255;

    final @Nullable Scope enclosing;
    final int line;
    final List<Expression.Capture> captures = new ArrayList<>();
    boolean hasDots;

    private final Tokens tokens;
    private final List<Variable> visible = new ArrayList<>();
    private final Deque<Block> blocks = new ArrayDeque<>();

    /** A label, or a goto or break that has not found its label. */
    private record Jump(String name, Statement.Place place, int line, int visibleCount) {}

    private record Block(int visibleCount, boolean loop, List<Jump> labels, List<Jump> pending) {}

    Scope(Tokens tokens, @Nullable Scope enclosing, int line) {
        this.tokens = tokens;
        this.enclosing = enclosing;
        this.line = line;
        enterBlock(false);
    }

    SyntaxError limitError(String what, int limit) {
        return tokens.error("too many " + what + " (limit is " + limit + ") in "
                + (line == 0 ? "main function" : "function at line " + line));
    }

    /** Makes a variable that is not yet visible, after {@code others} of the same statement. */
    Variable newVariable(LuaString name, int others) {
        if (visible.size() + others >= MAX_LOCALS) {
            throw limitError("local variables", MAX_LOCALS);
        }
        return new Variable(name);
    }

    void show(List<Variable> variables) {
        visible.addAll(variables);
    }

    /** Returns a local or an upvalue, or null for a global. */
    @Nullable
    Expression resolve(LuaString name) {
        for (int i = visible.size() - 1; i >= 0; i--) {
            if (visible.get(i).name() == name) {
                return new Expression.Local(visible.get(i));
            }
        }
        for (int i = 0; i < captures.size(); i++) {
            if (captures.get(i).name() == name) {
                return new Expression.Outer(i, name);
            }
        }
        Expression outer = enclosing == null ? null : enclosing.resolve(name);
        if (outer == null) {
            return null;
        }
        if (captures.size() == MAX_UPVALUES) {
            throw limitError("upvalues", MAX_UPVALUES);
        }
        if (outer instanceof Expression.Local local) {
            local.variable().capture();
            captures.add(new Expression.Capture(name, local.variable(), 0));
        } else {
            captures.add(new Expression.Capture(name, null, ((Expression.Outer) outer).index()));
        }
        return new Expression.Outer(captures.size() - 1, name);
    }

    void enterBlock(boolean loop) {
        blocks.push(new Block(visible.size(), loop, new ArrayList<>(), new ArrayList<>()));
    }

    void leaveBlock() {
        Block block = blocks.pop();
        visible.subList(block.visibleCount(), visible.size()).clear();
        for (Jump jump : block.pending()) {
            boolean isBreak = jump.name().equals("break");
            if (isBreak && block.loop()) {
                continue;
            }
            if (blocks.isEmpty()) {
                throw tokens.errorWithoutToken(
                        isBreak
                                ? "<break> at line " + jump.line() + " not inside a loop"
                                : "no visible label '" + jump.name() + "' for <goto> at line " + jump.line());
            }
            seekLabel(new Jump(jump.name(), jump.place(), jump.line(), block.visibleCount()));
        }
    }

    /** Starts a goto, or a break by the name "break". */
    Statement.Place jumpTo(String name, int line) {
        Statement.Place place = new Statement.Place();
        seekLabel(new Jump(name, place, line, visible.size()));
        return place;
    }

    private void seekLabel(Jump jump) {
        Jump label = label(jump.name());
        if (label == null) {
            blocks.element().pending().add(jump);
        } else {
            connect(jump, label);
        }
    }

    private @Nullable Jump label(String name) {
        return blocks.element().labels().stream()
                .filter(label -> label.name().equals(name))
                .findFirst()
                .orElse(null);
    }

    private void connect(Jump jump, Jump label) {
        if (jump.visibleCount() < label.visibleCount()) {
            throw tokens.errorWithoutToken(
                    "<goto " + jump.name() + "> at line " + jump.line() + " jumps into the scope of local '"
                            + LuaText.decode(visible.get(jump.visibleCount()).name()) + "'");
        }
        jump.place().standFor(label.place());
    }

    Statement.Place declareLabel(String name, int line) {
        Jump earlier = label(name);
        if (earlier != null) {
            throw tokens.errorWithoutToken("label '" + name + "' already defined on line " + earlier.line());
        }
        Statement.Place place = new Statement.Place();
        blocks.element().labels().add(new Jump(name, place, line, visible.size()));
        return place;
    }

    /** Connects the gotos that wait for a label. At the end of its block, the block's locals are out of scope. */
    void settleLabel(String name, boolean atBlockEnd) {
        Block block = blocks.element();
        Jump declared = requireNonNull(label(name));
        Jump label = atBlockEnd ? new Jump(name, declared.place(), declared.line(), block.visibleCount()) : declared;
        block.pending().stream().filter(jump -> jump.name().equals(name)).forEach(jump -> connect(jump, label));
        block.pending().removeIf(jump -> jump.name().equals(name));
    }
}
