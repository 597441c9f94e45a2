package dev.rille.lua.internal.api;

import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.runtime.handle.HandleKind;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/**
 * Declares one function. Each parameter method adds the next parameter, and returns the object from which the body reads
 * it. {@link #does} or a {@code returns} method takes the body, and adds the function to its topic.
 *
 * <p>Descriptions go into the reference as Markdown. A name in backticks becomes a link there.
 */
public final class Declaration<G> {
    private final String name;
    private final String description;
    private final List<Binding<G>> finished;
    private final CheckedArguments call = new CheckedArguments();
    private final ParameterList results = new ParameterList();
    private @Nullable OptionsArgument options;

    Declaration(String name, String description, List<Binding<G>> finished) {
        this.name = name;
        this.description = description;
        this.finished = finished;
    }

    public NumberArgument number(String name, String description) {
        return call.add(new NumberArgument(call, Parameter.of(name, ValueType.NUMBER, description)));
    }

    public Vector2Argument vector2(String x, String y, String description) {
        return new Vector2Argument(number(x, description), number(y, description));
    }

    public Vector3Argument vector3(String x, String y, String z, String description) {
        return new Vector3Argument(number(x, description), number(y, description), number(z, description));
    }

    public IntegerArgument integer(String name, String description) {
        return call.add(new IntegerArgument(call, Parameter.of(name, ValueType.INTEGER, description)));
    }

    public <E extends Enum<E>> ChoiceArgument<E> choice(String name, Choices<E> choices, String description) {
        return call.add(new ChoiceArgument<>(call, Parameter.of(name, ValueType.INTEGER, description), choices));
    }

    public BooleanArgument bool(String name, String description) {
        return call.add(new BooleanArgument(call, Parameter.of(name, ValueType.BOOLEAN, description)));
    }

    public StringArgument string(String name, String description) {
        return call.add(new StringArgument(call, Parameter.of(name, ValueType.STRING, description)));
    }

    public HandleArgument handle(String name, HandleKind kind, String description) {
        return call.add(new HandleArgument(call, Parameter.handle(name, ValueType.HANDLE, kind, description)));
    }

    /** A handle that may be of any kind, and may have been destroyed. */
    public HandleArgument uncheckedHandle(String name, String description) {
        return call.add(new HandleArgument(call, Parameter.of(name, ValueType.HANDLE, description)));
    }

    /** A colour that may be left out. The runtime takes 0 as white. */
    public HandleArgument color(String name, String description) {
        return handle(name, HandleKind.COLOR, description).orElse(0, "COLOR_WHITE");
    }

    public StringOrNumberArgument pathOrHandle(String name, HandleKind kind, String description) {
        return call.add(
                new StringOrNumberArgument(call, Parameter.handle(name, ValueType.PATH_OR_HANDLE, kind, description)));
    }

    public StringOrNumberArgument nameOrIndex(String name, String description) {
        return call.add(new StringOrNumberArgument(call, Parameter.of(name, ValueType.NAME_OR_INDEX, description)));
    }

    public ListArgument list(String name, String description) {
        return call.add(new ListArgument(call, Parameter.of(name, ValueType.TABLE, description)));
    }

    public ValueArgument any(String name, String description) {
        return call.add(new ValueArgument(call, Parameter.of(name, ValueType.ANY, description)));
    }

    /** A table with the fields of a {@link Topic#shape}. */
    public ValueArgument table(String name, String shape, String description) {
        return call.add(new ValueArgument(call, Parameter.declared(name, ValueType.TABLE, shape, description)));
    }

    /** A table with the fields of a {@link Topic#options}. A function has at most one. */
    public OptionsArgument options(String name, Options options, String description) {
        OptionsArgument argument = new OptionsArgument(
                call, Parameter.declared(name, ValueType.TABLE, options.name(), description), options);
        this.options = argument;
        return call.add(argument);
    }

    public ValueArgument function(String name, String description) {
        return callback(name, "", description);
    }

    /** A function with the signature of a {@link Topic#callback}. */
    public ValueArgument callback(String name, String callback, String description) {
        return call.add(new ValueArgument(call, Parameter.declared(name, ValueType.FUNCTION, callback, description)));
    }

    /** Takes the body of a function that returns nothing. */
    public void does(Consumer<G> body) {
        returns(game -> {
            body.accept(game);
            return LuaValue.NONE;
        });
    }

    public void returnsNumber(String name, String description, ToDoubleFunction<G> body) {
        results.number(name, description);
        returns(game -> LuaValue.valueOf(body.applyAsDouble(game)));
    }

    public void returnsInteger(String name, String description, ToIntFunction<G> body) {
        results.integer(name, description);
        returns(game -> LuaValue.valueOf(body.applyAsInt(game)));
    }

    public void returnsBoolean(String name, String description, Predicate<G> body) {
        results.value(ValueType.BOOLEAN, name, description);
        returns(game -> LuaValue.valueOf(body.test(game)));
    }

    public void returnsString(String name, String description, Function<G, String> body) {
        results.string(name, description);
        returns(game -> LuaText.of(body.apply(game)));
    }

    public void returnsHandle(String name, HandleKind kind, String description, ToLongFunction<G> body) {
        results.handle(name, kind, description);
        returns(game -> Results.handle(body.applyAsLong(game)));
    }

    /** Describes what the body given to {@link #returns} returns. */
    public ParameterList results() {
        return results;
    }

    /** Takes the body of a function that returns a table, several values or nil. DeclarationsTest checks its results. */
    public void returns(Function<G, Varargs> body) {
        finished.add(new Binding<>(
                new ApiFunction(name, description, call.finish(), results.toList()), call, options, body));
    }

    /** Ends the declaration of a function that a bundled script, or the game, defines. */
    public void inLua() {
        returns(game -> {
            throw new IllegalStateException("no bundled script defines " + name);
        });
    }
}
