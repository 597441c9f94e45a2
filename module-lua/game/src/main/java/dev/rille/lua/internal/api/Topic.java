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
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/**
 * The functions and constants of one subject, which make one page of the reference. Its functions hold their arguments,
 * so each game needs a topic of its own.
 */
public final class Topic<G> {
    private final String page;
    private final String title;
    private final String introduction;
    private final List<Binding<G>> functions = new ArrayList<>();
    private final List<Binding<G>> hooks = new ArrayList<>();
    private final List<Binding<G>> callbacks = new ArrayList<>();
    private final List<Shape> shapes = new ArrayList<>();
    private final List<URL> scripts = new ArrayList<>();
    private final List<Constants> constants = new ArrayList<>();
    private final List<Guide> guides = new ArrayList<>();
    private String example = "";

    /** Global numbers that belong together, such as the key codes. Those whose names say enough have no description. */
    public record Constants(
            String name,
            String prefix,
            String description,
            Map<String, Long> values,
            Map<String, String> descriptions) {}

    /** A page of the manual, by its file in {@code docs}. */
    public record Guide(String title, String file) {}

    /** Lets each constant of a group have a description of its own. */
    public interface Group<E> {
        void describedBy(Function<E, String> description);
    }

    /** The page is the name of a file in {@code docs/reference}, without its extension. */
    public Topic(String page, String title, String introduction) {
        this.page = page;
        this.title = title;
        this.introduction = introduction;
    }

    public void seeAlso(String guideTitle, String file) {
        guides.add(new Guide(guideTitle, file));
    }

    /** Sets the page's example: a whole {@code main.lua}, which DocsTest runs. */
    public void example(String lua) {
        example = lua;
    }

    public Declaration<G> function(String name, String description) {
        return new Declaration<>(name, description, functions);
    }

    /** Declares a function that a game defines under this name. */
    public Declaration<G> hook(String name, String description) {
        return new Declaration<>(name, description, hooks);
    }

    /** Declares the type of a function that a game passes as an argument. */
    public Declaration<G> callback(String name, String description) {
        return new Declaration<>(name, description, callbacks);
    }

    /** Declares the type of a table, and returns the list to add its fields to. */
    public ParameterList shape(String name, String description) {
        ParameterList fields = new ParameterList();
        shapes.add(new Shape(name, description, fields::toList, false));
        return fields;
    }

    /** Declares a table of named options, and returns what to add them to. */
    public Options options(String name, String description) {
        Options options = new Options(name);
        shapes.add(new Shape(name, description, options::fields, true));
        return options;
    }

    /** Adds a script that runs after the functions are installed. */
    public void bundle(Class<?> beside, String name) {
        scripts.add(requireNonNull(beside.getResource(name)));
    }

    public void constant(String name, long value, String description) {
        constants.add(new Constants(name, "", description, Map.of(name, value), Map.of()));
    }

    public <E extends Enum<E>> Group<E> constants(Choices<E> choices, String description) {
        return constants(choices.prefix(), choices.type(), choices::numberOf, description);
    }

    public <E extends Enum<E>> Group<E> constants(
            String prefix, Class<E> names, ToLongFunction<E> value, String description) {
        Constants group =
                new Constants(names.getSimpleName(), prefix, description, new LinkedHashMap<>(), new HashMap<>());
        E[] all = names.getEnumConstants();
        for (E each : all) {
            group.values().put(prefix + each.name(), value.applyAsLong(each));
        }
        constants.add(group);
        return describe -> {
            for (E each : all) {
                group.descriptions().put(prefix + each.name(), describe.apply(each));
            }
        };
    }

    public String page() {
        return page;
    }

    public String title() {
        return title;
    }

    public String introduction() {
        return introduction;
    }

    public String example() {
        return example;
    }

    public List<Guide> guides() {
        return guides;
    }

    public List<Constants> constantGroups() {
        return constants;
    }

    /** Each form of each function. */
    public List<ApiFunction> functions() {
        return declarations(functions);
    }

    public List<ApiFunction> hooks() {
        return declarations(hooks);
    }

    public List<ApiFunction> callbacks() {
        return declarations(callbacks);
    }

    /** The callbacks, with a type such as {@code UpdateHook} for each hook. */
    public List<ApiFunction> functionTypes() {
        return Stream.concat(
                        hooks().stream()
                                .map(hook -> new ApiFunction(
                                        Names.pascal(hook.name()) + "Hook",
                                        hook.name() + ": " + hook.description(),
                                        hook.parameters(),
                                        hook.results())),
                        callbacks().stream())
                .toList();
    }

    private List<ApiFunction> declarations(List<Binding<G>> bindings) {
        return bindings.stream().map(Binding::declared).toList();
    }

    public List<Shape> shapes() {
        return shapes;
    }

    /** Defines the functions and constants as globals. */
    public void install(LuaState lua, G game, Handles handles) {
        bind(game, handles).forEach((name, body) -> lua.globals().rawset(name, new Builtin(lua, name, body)));
        for (Constants group : constants) {
            group.values().forEach((name, value) -> lua.globals().rawset(name, Results.handle(value)));
        }
        for (URL script : scripts) {
            try (InputStream source = script.openStream()) {
                lua.call(lua.loader().load(source.readAllBytes(), "=rille"));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** Returns the functions that are written in Java, by name, for one game. */
    public Map<String, Builtin.Body> bind(G game, Handles handles) {
        Map<String, List<Binding<G>>> forms = new LinkedHashMap<>();
        for (Binding<G> form : functions) {
            forms.computeIfAbsent(form.declared().name(), name -> new ArrayList<>())
                    .add(form);
        }
        Map<String, Builtin.Body> bodies = new LinkedHashMap<>();
        forms.forEach((name, list) -> bodies.put(name, BoundFunction.of(list, game, handles)));
        return bodies;
    }

    /** The names of the functions that {@link #bind} returns. */
    public List<String> boundNames() {
        return functions.stream().map(form -> form.declared().name()).distinct().toList();
    }

    public boolean hasScripts() {
        return !scripts.isEmpty();
    }
}
