package dev.rille.lua.internal.reload.source;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.code.SectionedCode;
import dev.rille.lua.internal.engine.syntax.Expression;
import dev.rille.lua.internal.engine.syntax.Statement;
import dev.rille.lua.internal.engine.syntax.Variable;
import dev.rille.lua.internal.engine.vm.Proto;
import dev.rille.lua.internal.engine.vm.SectionedChunk;
import dev.rille.lua.internal.engine.vm.Upvalue;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Fills an {@link Outline} from a syntax tree. It keeps its own stack, as chains like {@code a + b + c} have no limit. */
final class Outliner {
    private static final String END = "end";
    private static final Expression NIL = new Expression.Constant(LuaValue.NIL);

    private final Outline outline;
    private final Map<Variable, VariableNode> variables = new HashMap<>();
    private final Map<Statement.Place, Integer> labels = new HashMap<>();

    /** An expression, and what a function in it is called. */
    private record Named(Expression expression, String name) {}

    Outliner(Outline outline) {
        this.outline = outline;
    }

    void read(SectionedChunk chunk) {
        VariableNode environment = new VariableNode("_ENV");
        environment.id.box = chunk.function().upvalues()[0];
        outline.variables.add(environment);
        Body top = new Body(chunk.function().proto(), List.of(environment), outline.functions, outline.innerVariables);
        IdentityHashMap<List<Variable>, List<VariableNode>> scopes = new IdentityHashMap<>();
        for (SectionedCode.Section section : chunk.sections()) {
            Statement statement = section.statement();
            StatementNode node = new StatementNode(
                    section.pc(),
                    scopes.computeIfAbsent(
                            section.variables(),
                            all -> all.stream().map(this::topLevel).toList()));
            node.name = Labels.of(statement);
            node.line = statement.line();
            top.write(node, List.of(statement));
            outline.statements.add(node);
        }
    }

    private VariableNode topLevel(Variable variable) {
        return variables.computeIfAbsent(variable, first -> {
            VariableNode node = new VariableNode(Labels.of(variable));
            node.id.box = new Upvalue(LuaValue.NIL);
            outline.variables.add(node);
            return node;
        });
    }

    /** The inside of one function, or of the chunk. */
    private final class Body {
        private final Proto code;
        private final List<VariableNode> upvalues;
        private final List<FunctionNode> functions;
        private final List<VariableNode> locals;
        private final Map<Integer, Integer> innerByOffset = new HashMap<>();
        private Set<LuaValue> fields = new HashSet<>();

        Body(Proto code, List<VariableNode> upvalues, List<FunctionNode> functions, List<VariableNode> locals) {
            this.code = code;
            this.upvalues = upvalues;
            this.functions = functions;
            this.locals = locals;
            for (int i = 0; i < code.inner.length; i++) {
                innerByOffset.put(code.inner[i].code.span.start(), i);
            }
        }

        void write(Node node, List<?> parts) {
            fields = node.fields;
            Deque<Object> waiting = new ArrayDeque<>(List.of(parts));
            while (!waiting.isEmpty()) {
                Object part = resolve(waiting.pop());
                if (part instanceof List<?> list) {
                    for (int i = list.size() - 1; i >= 0; i--) {
                        waiting.push(list.get(i));
                    }
                } else {
                    node.tokens.add(part);
                }
            }
            noteUses(node.tokens);
        }

        /** Returns a token, or a list of smaller parts. */
        private Object resolve(Object part) {
            if (part instanceof Statement statement) {
                return List.of(partsOf(statement), END);
            }
            if (part instanceof Named named) {
                return partsOf(named.expression(), named.name());
            }
            if (part instanceof Expression expression) {
                return partsOf(expression, "");
            }
            return part instanceof Variable variable ? local(variable) : part;
        }

        private VariableNode local(Variable variable) {
            return variables.computeIfAbsent(variable, first -> {
                VariableNode node = new VariableNode(Labels.of(variable));
                locals.add(node);
                return node;
            });
        }

        private List<?> partsOf(Statement statement) {
            if (statement instanceof Statement.Declare declaration) {
                List<Variable> declared = declaration.variables();
                List<Expression> values = declaration.values();
                for (int i = 0; i < declared.size(); i++) {
                    // A top-level local never needs it, and may have a large table as its value.
                    VariableNode variable = local(declared.get(i));
                    variable.initialValue = variable.id.box != null
                            ? null
                            : values.isEmpty() ? NIL : i < values.size() ? values.get(i) : null;
                }
                return List.of(
                        "local",
                        declared,
                        "=",
                        named(values, i -> i < declared.size() ? Labels.of(declared.get(i)) : ""));
            }
            if (statement instanceof Statement.DeclareFunction declaration) {
                return List.of(
                        "local", declaration.variable(), "=", new Named(declaration.function(), Labels.of(statement)));
            }
            if (statement instanceof Statement.Assign assignment) {
                List<Expression> targets = assignment.targets();
                for (Expression target : targets) {
                    if ((target instanceof Expression.Local || target instanceof Expression.Outer)
                            && partsOf(target, "") instanceof VariableNode variable) {
                        variable.isAssigned = true;
                    }
                }
                return List.of(
                        targets,
                        "=",
                        named(assignment.values(), i -> i < targets.size() ? Labels.of(targets.get(i)) : ""));
            }
            if (statement instanceof Statement.Invoke invocation) {
                return List.of(invocation.call());
            }
            return statement instanceof Statement.Return exit
                    ? List.of("return", exit.values())
                    : partsOfControl(statement);
        }

        private List<?> partsOfControl(Statement statement) {
            if (statement instanceof Statement.If choice) {
                List<?> branches = choice.branches().stream()
                        .map(branch -> List.of("if", branch.condition(), branch.body()))
                        .toList();
                return List.of(branches, "else", choice.otherwise());
            }
            if (statement instanceof Statement.Block block) {
                return List.of("do", block.body());
            }
            if (statement instanceof Statement.While loop) {
                return List.of("while", loop.condition(), loop.body());
            }
            if (statement instanceof Statement.Repeat loop) {
                return List.of("repeat", loop.body(), "until", loop.condition());
            }
            if (statement instanceof Statement.Count loop) {
                return List.of("count", loop.variable(), loop.range(), loop.body());
            }
            if (statement instanceof Statement.Iterate loop) {
                return List.of("for", loop.variables(), "in", loop.values(), "do", loop.body());
            }
            if (statement instanceof Statement.Mark mark) {
                return List.of("label " + number(mark.place()));
            }
            return List.of(statement instanceof Statement.Goto jump ? "goto " + number(jump.place()) : "break");
        }

        private int number(Statement.Place label) {
            return labels.computeIfAbsent(label.resolved(), first -> labels.size());
        }

        private List<?> named(List<Expression> values, IntFunction<String> name) {
            return IntStream.range(0, values.size())
                    .mapToObj(i ->
                            mayHoldFunction(values.get(i)) ? new Named(values.get(i), name.apply(i)) : values.get(i))
                    .toList();
        }

        private Object partsOf(Expression expression, String name) {
            if (expression instanceof Expression.Constant constant) {
                if (constant.value() instanceof LuaString) {
                    outline.texts.add(constant.value());
                }
                return word(constant.value());
            }
            if (expression instanceof Expression.Local local) {
                return local(local.variable());
            }
            if (expression instanceof Expression.Outer outer) {
                return upvalues.get(outer.index());
            }
            if (expression instanceof Expression.Function function) {
                return function(function, name);
            }
            if (expression instanceof Expression.Index index) {
                if (index.key() instanceof Expression.Constant key && key.value() instanceof LuaString) {
                    fields.add(key.value());
                    (Labels.of(index.object()).equals("_ENV") ? outline.globals : outline.fields).add(key.value());
                    return List.of("index", index.object(), word(key.value()));
                }
                return List.of("index", index.object(), index.key());
            }
            if (expression instanceof Expression.Call call) {
                List<?> arguments = named(call.arguments(), i -> name.isEmpty() ? Labels.of(call) : name);
                return call.method() == null
                        ? List.of("call", call.target(), arguments, ")")
                        : List.of("method", call.target(), word(call.method()), arguments, ")");
            }
            if (expression instanceof Expression.Binary binary) {
                return List.of(binary.operator().name(), binary.left(), new Named(binary.right(), name));
            }
            if (expression instanceof Expression.Unary unary) {
                return List.of(unary.operator().name(), unary.operand());
            }
            if (expression instanceof Expression.Parenthesised parenthesised) {
                return List.of("(", new Named(parenthesised.inner(), name));
            }
            return expression instanceof Expression.Constructor table
                    ? List.of(
                            "{",
                            table.fields().stream()
                                    .map(field -> partsOf(field, name))
                                    .toList(),
                            "}")
                    : "...";
        }

        private Object partsOf(Expression.Field field, String table) {
            Expression key = field.key();
            Object value = mayHoldFunction(field.value())
                    ? new Named(
                            field.value(), key == null ? Labels.row(table, field.value()) : Labels.field(table, key))
                    : field.value();
            if (key instanceof Expression.Constant name && name.value() instanceof LuaString) {
                outline.fields.add(name.value());
                return List.of("key", word(name.value()), value);
            }
            return key == null ? value : List.of("key", key, value);
        }

        private FunctionNode function(Expression.Function function, String name) {
            FunctionNode node = new FunctionNode(
                    code.inner,
                    requireNonNull(innerByOffset.get(function.span().start())),
                    function.captures().stream()
                            .map(capture ->
                                    capture.local() == null ? upvalues.get(capture.index()) : local(capture.local()))
                            .toList());
            node.name = name;
            node.line = function.line();
            functions.add(node);
            new Body(node.code(), node.upvalues, node.inner, node.locals)
                    .write(node, List.of(function.parameters(), function.hasDots() ? "...)" : ")", function.body()));
            return node;
        }
    }

    private static boolean mayHoldFunction(Expression expression) {
        return !(expression instanceof Expression.Constant
                || expression instanceof Expression.Local
                || expression instanceof Expression.Index);
    }

    private LuaValue word(LuaValue constant) {
        if (constant instanceof LuaString) {
            outline.words.add(constant);
        }
        return constant;
    }

    private static void noteUses(List<Object> tokens) {
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i) instanceof VariableNode variable && !variable.name.equals("_ENV")) {
                int around = 0;
                for (Object token : tokens.subList(Math.max(0, i - 1), Math.min(tokens.size(), i + 3))) {
                    around = 31 * around
                            + (token instanceof VariableNode || token instanceof FunctionNode ? 0 : token.hashCode());
                }
                variable.uses.add(around, 1);
            }
        }
    }
}
