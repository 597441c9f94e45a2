package dev.rille.lua.internal.debug;

import dev.rille.lua.internal.debug.Container.Slot;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.value.Values;
import dev.rille.lua.internal.engine.vm.Frame;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateArgumentsContext;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.Scope;
import org.eclipse.lsp4j.debug.ScopePresentationHint;
import org.eclipse.lsp4j.debug.ScopesResponse;
import org.eclipse.lsp4j.debug.SetExpressionArguments;
import org.eclipse.lsp4j.debug.SetExpressionResponse;
import org.eclipse.lsp4j.debug.SetVariableArguments;
import org.eclipse.lsp4j.debug.SetVariableResponse;
import org.eclipse.lsp4j.debug.Variable;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.VariablesResponse;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** Shows values to the editor, and keeps those that it can expand until the game goes on. */
final class Variables {
    /** More than this in one response would freeze an editor that does not ask for pages. */
    private static final int MOST_AT_ONCE = 10_000;

    private final Contents contents;
    private final Evaluator evaluator;
    private final ValueText text;
    private final Map<Integer, Expandable> references = new HashMap<>();
    private int lastReference;

    /** A new value for one of its variables is evaluated in the frame. */
    private record Expandable(Container container, @Nullable Frame frame) {}

    Variables(Contents contents, Evaluator evaluator, ValueText text) {
        this.contents = contents;
        this.evaluator = evaluator;
        this.text = text;
    }

    void forget() {
        references.clear();
    }

    private int refer(Container container, @Nullable Frame frame) {
        references.put(++lastReference, new Expandable(container, frame));
        return lastReference;
    }

    private Expandable find(int reference) {
        Expandable found = references.get(reference);
        if (found == null) {
            throw new Refusal("this value is from an earlier stop");
        }
        return found;
    }

    ScopesResponse scopes(@Nullable Frame frame) {
        List<Scope> scopes = new ArrayList<>();
        scopes.add(scope("Locals", frame == null ? contents.entryLocals() : contents.locals(frame), frame));
        scopes.get(0).setPresentationHint(ScopePresentationHint.LOCALS);
        if (frame != null) {
            scopes.add(scope("Upvalues", contents.upvalues(frame), frame));
        }
        scopes.add(scope("Globals", contents.globals(), frame));
        ScopesResponse response = new ScopesResponse();
        response.setScopes(scopes.toArray(Scope[]::new));
        return response;
    }

    private Scope scope(String name, Container container, @Nullable Frame frame) {
        Scope scope = new Scope();
        scope.setName(name);
        scope.setVariablesReference(refer(container, frame));
        scope.setNamedVariables(container.fieldCount());
        return scope;
    }

    VariablesResponse list(VariablesArguments asked) {
        Expandable parent = find(asked.getVariablesReference());
        int start = Math.max(0, Objects.requireNonNullElse(asked.getStart(), 0));
        int count = Objects.requireNonNullElse(asked.getCount(), 0);
        List<Supplier<Slot>> page = parent.container()
                .from(start, asked.getFilter())
                .limit(count > 0 && count <= MOST_AT_ONCE ? count : MOST_AT_ONCE + 1)
                .toList();
        List<Variable> shown = new ArrayList<>();
        page.stream().limit(MOST_AT_ONCE).forEach(slot -> shown.add(describe(slot.get(), parent.frame())));
        if (page.size() > MOST_AT_ONCE) {
            Variable more = new Variable();
            more.setName("(more)");
            more.setValue("...");
            more.setVariablesReference(refer(
                    Container.named(() -> parent.container().from(start + MOST_AT_ONCE, asked.getFilter())),
                    parent.frame()));
            shown.add(more);
        }
        VariablesResponse response = new VariablesResponse();
        response.setVariables(shown.toArray(Variable[]::new));
        return response;
    }

    private Variable describe(Slot slot, @Nullable Frame frame) {
        Variable variable = new Variable();
        variable.setName(slot.name());
        variable.setValue(text.of(slot.value()));
        variable.setType(slot.value().typename());
        variable.setEvaluateName(slot.path());
        Container inside = contents.inside(slot.value(), slot.path());
        if (inside != null) {
            variable.setVariablesReference(refer(inside, frame));
            variable.setIndexedVariables(inside.items());
            variable.setNamedVariables(inside.fieldCount());
        }
        return variable;
    }

    SetVariableResponse set(SetVariableArguments asked) {
        Expandable parent = find(asked.getVariablesReference());
        Consumer<LuaValue> setter = parent.container()
                .from(0, null)
                .map(Supplier::get)
                .filter(slot -> slot.name().equals(asked.getName()))
                .findFirst()
                .map(Slot::setter)
                .orElseThrow(() -> new Refusal("there is no variable '" + asked.getName() + "' that can be set"));
        LuaValue value = evaluator.expression(asked.getValue(), parent.frame()).arg1();
        setter.accept(value);
        Variable shown = describe(new Slot("", value, null, null), parent.frame());
        SetVariableResponse response = new SetVariableResponse();
        response.setValue(shown.getValue());
        response.setType(shown.getType());
        response.setVariablesReference(shown.getVariablesReference());
        response.setIndexedVariables(shown.getIndexedVariables());
        response.setNamedVariables(shown.getNamedVariables());
        return response;
    }

    SetExpressionResponse assign(SetExpressionArguments asked, @Nullable Frame frame) {
        evaluator.expressionOrStatements(asked.getExpression() + " = " + asked.getValue(), frame);
        LuaValue value = evaluator.expression(asked.getExpression(), frame).arg1();
        Variable shown = describe(new Slot("", value, asked.getExpression(), null), frame);
        SetExpressionResponse response = new SetExpressionResponse();
        response.setValue(shown.getValue());
        response.setType(shown.getType());
        response.setVariablesReference(shown.getVariablesReference());
        response.setIndexedVariables(shown.getIndexedVariables());
        response.setNamedVariables(shown.getNamedVariables());
        return response;
    }

    /** The editor repeats a watch and a hover by itself, so those cannot be statements. */
    EvaluateResponse evaluate(EvaluateArguments asked, @Nullable Frame frame) {
        String code = asked.getExpression();
        boolean repeated = EvaluateArgumentsContext.WATCH.equals(asked.getContext())
                || EvaluateArgumentsContext.HOVER.equals(asked.getContext());
        Varargs results = repeated ? evaluator.expression(code, frame) : evaluator.expressionOrStatements(code, frame);
        Execution.flushOutput();
        String path = code.matches("[A-Za-z_][\\w.]*") ? code : "(" + code + ")";
        Variable shown = describe(
                results.narg() > 1
                        ? new Slot("", Table.listOf(results), null, null)
                        : new Slot("", results.arg1(), path, null),
                frame);
        EvaluateResponse response = new EvaluateResponse();
        response.setResult(Arrays.stream(Values.toArray(results, 0))
                .map(value -> repeated ? text.of(value) : text.inFull(value))
                .collect(Collectors.joining(", ")));
        response.setType(results.narg() == 1 ? shown.getType() : null);
        response.setVariablesReference(shown.getVariablesReference());
        response.setIndexedVariables(shown.getIndexedVariables());
        response.setNamedVariables(shown.getNamedVariables());
        return response;
    }
}
