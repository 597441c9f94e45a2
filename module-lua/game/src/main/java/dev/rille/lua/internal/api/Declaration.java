package dev.rille.lua.internal.api;

import dev.rille.runtime.handle.HandleKind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.luaj.vm2.LuaValue;

/** Collects the parameters and results of one function, and adds it to its topic when it gets its body. */
public final class Declaration<G> {
    private final String name;
    private final String description;
    private final Consumer<ApiFunction<G>> finished;
    private final List<Parameter> parameters = new ArrayList<>();
    private final List<Parameter> results = new ArrayList<>();
    private List<Parameter> current = parameters;

    Declaration(String name, String description, Consumer<ApiFunction<G>> finished) {
        this.name = name;
        this.description = description;
        this.finished = finished;
    }

    private Declaration<G> add(Parameter parameter) {
        current.add(parameter);
        return this;
    }

    public Declaration<G> value(ValueType type, String... names) {
        for (String each : names) {
            add(Parameter.required(each, type, null));
        }
        return this;
    }

    public Declaration<G> number(String... names) {
        return value(ValueType.NUMBER, names);
    }

    public Declaration<G> integer(String... names) {
        return value(ValueType.INTEGER, names);
    }

    public Declaration<G> bool(String name) {
        return value(ValueType.BOOLEAN, name);
    }

    public Declaration<G> string(String name) {
        return value(ValueType.STRING, name);
    }

    public Declaration<G> handle(HandleKind kind) {
        return handle(kind.label(), kind);
    }

    public Declaration<G> handle(String name, HandleKind kind) {
        return add(Parameter.required(name, ValueType.HANDLE, kind));
    }

    public Declaration<G> table(String name, String shape) {
        return add(Parameter.declared(name, ValueType.TABLE, shape));
    }

    public Declaration<G> callback(String name, String callback) {
        return add(Parameter.declared(name, ValueType.FUNCTION, callback));
    }

    public Declaration<G> pathOrHandle(String name, HandleKind kind) {
        return add(Parameter.required(name, ValueType.PATH_OR_HANDLE, kind));
    }

    /** A colour, which is white when it is left out or 0. */
    public Declaration<G> color(String name) {
        return handle(name, HandleKind.COLOR).optional();
    }

    /** Makes the last parameter optional. An optional handle may also be 0. */
    public Declaration<G> optional() {
        return orElse(0);
    }

    /** Makes the last parameter optional, with a value for when it is left out. */
    public Declaration<G> orElse(double fallback) {
        return add(current.remove(current.size() - 1).orElse(fallback));
    }

    /** What follows describes the results. */
    public Declaration<G> returns() {
        current = results;
        return this;
    }

    /** Ends the declaration of a function that a bundled script, or the game, defines. */
    public void inLua() {
        does((game, args) -> {
            throw new IllegalStateException("no bundled script defines " + name);
        });
    }

    public void does(ApiFunction.Action<G> action) {
        gives((game, args) -> {
            action.call(game, args);
            return LuaValue.NONE;
        });
    }

    public void gives(ApiFunction.Body<G> body) {
        finished.accept(new ApiFunction<>(name, description, List.copyOf(parameters), List.copyOf(results), body));
    }
}
