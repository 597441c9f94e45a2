package dev.rille.lua.internal.api;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.vm.Builtin;
import dev.rille.lua.internal.engine.vm.LuaState;
import dev.rille.runtime.handle.Handles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/** The functions and constants of one subject. */
public final class Topic<G> {
    private final String title;
    private final List<ApiFunction<G>> functions = new ArrayList<>();
    private final List<ApiFunction<G>> callbacks = new ArrayList<>();
    private final List<Shape> shapes = new ArrayList<>();
    private final List<URL> scripts = new ArrayList<>();
    private final List<Constants> constants = new ArrayList<>();

    /** Global numbers that belong together, such as the key codes. There are no meanings where the names say enough. */
    public record Constants(
            String name, String prefix, String description, Map<String, Long> values, Map<String, String> meanings) {
        /** The description stands before a list on the reference page. This is the same on its own. */
        public String sentence() {
            return description.replaceFirst(":$", ".");
        }
    }

    public interface Explanation<E> {
        void meaning(Function<E, String> ofEach);
    }

    public Topic(String title) {
        this.title = title;
    }

    public Declaration<G> function(String name, String description) {
        return new Declaration<>(name, description, functions::add);
    }

    /** Declares the type of a function that the game supplies. */
    public Declaration<G> callback(String name, String description) {
        return new Declaration<>(name, description, callbacks::add);
    }

    public Shape shape(String name, String description) {
        Shape shape = new Shape(name, description);
        shapes.add(shape);
        return shape;
    }

    /** Adds a script that runs after the functions are installed. */
    public void bundle(Class<?> beside, String name) {
        scripts.add(requireNonNull(beside.getResource(name)));
    }

    public void constant(String name, long value, String description) {
        constants.add(new Constants(name, "", description, Map.of(name, value), Map.of()));
    }

    public <E extends Enum<E>> Explanation<E> constants(
            String prefix, Class<E> names, ToLongFunction<E> value, String description) {
        Constants group =
                new Constants(names.getSimpleName(), prefix, description, new LinkedHashMap<>(), new HashMap<>());
        Set<E> all = EnumSet.allOf(names);
        all.forEach(each -> group.values().put(prefix + each.name(), value.applyAsLong(each)));
        constants.add(group);
        return meaning -> all.forEach(each -> group.meanings().put(prefix + each.name(), meaning.apply(each)));
    }

    /** Numbers the names from 0, in the way that {@link CheckedArguments#choice} reads them. */
    @SuppressWarnings("EnumOrdinal") // A test holds the numbers to the reference page.
    public <E extends Enum<E>> Explanation<E> choices(String prefix, Class<E> names, String description) {
        return constants(prefix, names, Enum::ordinal, description);
    }

    public List<Constants> constantGroups() {
        return constants;
    }

    public String title() {
        return title;
    }

    public List<ApiFunction<G>> functions() {
        return functions;
    }

    public List<ApiFunction<G>> callbacks() {
        return callbacks;
    }

    public List<Shape> shapes() {
        return shapes;
    }

    /** The forms of each function, by its name. */
    public Map<String, List<ApiFunction<G>>> forms() {
        Map<String, List<ApiFunction<G>>> forms = new LinkedHashMap<>();
        functions.forEach(form ->
                forms.computeIfAbsent(form.name(), name -> new ArrayList<>()).add(form));
        return forms;
    }

    /** Defines the functions and constants as globals. */
    public void install(LuaState lua, G game, Handles handles) {
        forms().forEach((name, list) ->
                lua.globals().rawset(name, new Builtin(lua, name, BoundFunction.of(list, game, handles))));
        constants.forEach(group ->
                group.values().forEach((name, value) -> lua.globals().rawset(name, Results.handle(value))));
        for (URL script : scripts) {
            try (InputStream source = script.openStream()) {
                lua.call(lua.loader().load(source.readAllBytes(), "=rille"));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
