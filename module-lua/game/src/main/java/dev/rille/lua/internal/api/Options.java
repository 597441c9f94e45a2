package dev.rille.lua.internal.api;

import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.value.Values;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.Handles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/**
 * Declares a table of named options, which {@link Declaration#options} makes a parameter of any number of functions.
 * Each method adds an option, and returns the object from which the body reads it.
 */
public final class Options {
    /** How far {@code __index} tables are followed. They may form a ring. */
    private static final int MOST_ANCESTORS = 16;

    private final String name;
    private final List<Option> options = new ArrayList<>();
    private final Map<LuaValue, Option> byKey = new HashMap<>();

    Options(String name) {
        this.name = name;
    }

    public Option number(String name, String description) {
        return add(Parameter.of(name, ValueType.NUMBER, description));
    }

    /** A whole number, or one of a group of constants. */
    public Option integer(String name, String description) {
        return add(Parameter.of(name, ValueType.INTEGER, description));
    }

    public Option bool(String name, String description) {
        return add(Parameter.of(name, ValueType.BOOLEAN, description));
    }

    public Option string(String name, String description) {
        return add(Parameter.of(name, ValueType.STRING, description));
    }

    public Option handle(String name, HandleKind kind, String description) {
        return add(Parameter.handle(name, ValueType.HANDLE, kind, description));
    }

    public Option pathOrHandle(String name, HandleKind kind, String description) {
        return add(Parameter.handle(name, ValueType.PATH_OR_HANDLE, kind, description));
    }

    /** A table, which {@link Option#list} reads as numbers and {@link Option#value} returns as it is. */
    public Option list(String name, String description) {
        return add(Parameter.of(name, ValueType.TABLE, description));
    }

    /** A number, or with a kind a handle, or a list of those. The body must check the handles in a list. */
    public Option oneOrList(String name, @Nullable HandleKind kind, String description) {
        return add(Parameter.handle(name, ValueType.ONE_OR_LIST, kind, description));
    }

    public Option any(String name, String description) {
        return add(Parameter.of(name, ValueType.ANY, description));
    }

    private Option add(Parameter field) {
        Option option = new Option(field);
        options.add(option);
        byKey.put(option.key(), option);
        return option;
    }

    String name() {
        return name;
    }

    List<Parameter> fields() {
        return options.stream().map(Option::field).toList();
    }

    /** Checks a table, or null for none, and leaves its values in the options. */
    public void read(@Nullable Table table, Handles handles) {
        if (table != null) {
            for (int cursor = table.advance(0); cursor >= 0; cursor = table.advance(cursor)) {
                checkName(table.keyAt(cursor));
            }
        }
        for (int i = 0; i < options.size(); i++) {
            options.get(i).take(find(table, options.get(i).key()), handles);
        }
    }

    private static @Nullable LuaValue find(@Nullable Table start, LuaString key) {
        Table table = start;
        for (int i = 0; table != null && i <= MOST_ANCESTORS; i++) {
            LuaValue slot = table.slot(key);
            if (slot != null) {
                return slot;
            }
            Table metatable = table.metatable();
            table = metatable != null && metatable.indexHandler() instanceof Table parent ? parent : null;
        }
        return null;
    }

    private void checkName(LuaValue key) {
        if (byKey.containsKey(key)) {
            return;
        }
        List<String> names = fields().stream().map(Parameter::name).toList();
        if (key.type() != LuaValue.TSTRING) {
            throw new ArgumentException(
                    "options",
                    "each option needs a name, as in { " + names.get(0) + " = ... }, got a " + key.typename() + " key");
        }
        String given = LuaText.decode(Values.toText(key));
        throw new ArgumentException(given, "no such option; " + Spelling.advice(given, names));
    }
}
