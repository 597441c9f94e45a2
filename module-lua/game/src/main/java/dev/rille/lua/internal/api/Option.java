package dev.rille.lua.internal.api;

import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.NumberCell;
import dev.rille.lua.internal.engine.value.Numbers;
import dev.rille.lua.internal.engine.value.Values;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.Handles;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/**
 * One field of {@link Options}, with the value that the current call passed for it. It is required until it gets a
 * default. The same object serves every call, so read it before running any Lua.
 */
public final class Option {
    private final LuaString key;
    private final NumberList list = new NumberList();
    private Parameter field;
    private double fallback;
    private @Nullable LuaValue slot;
    private double number;

    Option(Parameter field) {
        this.field = field;
        key = LuaText.of(field.name());
    }

    public Option orElse(double value) {
        return withDefault(value, Parameter.Default.of(value));
    }

    public Option orElse(boolean value) {
        return withDefault(value ? 1 : 0, Parameter.Default.code(Boolean.toString(value)));
    }

    /** Gives it the default that some Lua code stands for, such as {@code COLOR_WHITE}. */
    public Option orElse(long value, String code) {
        return withDefault((double) value, Parameter.Default.code(code));
    }

    public <E extends Enum<E>> Option orElse(Choices<E> choices, E option) {
        return orElse(choices.numberOf(option), choices.nameOf(option));
    }

    /** Makes it optional, with a default that the body works out. Ask {@link #isGiven}. */
    public Option optional(String defaultInWords) {
        return withDefault(0, Parameter.Default.words(defaultInWords));
    }

    private Option withDefault(double value, Parameter.Default shown) {
        fallback = value;
        field = field.asOptional(shown);
        return this;
    }

    Parameter field() {
        return field;
    }

    LuaString key() {
        return key;
    }

    void take(@Nullable LuaValue given, Handles handles) {
        slot = given;
        number = fallback;
        if (given == null ? !field.optional() : !accepts(given, handles)) {
            throw error(field.typeLabel() + " expected, got " + (given == null ? "nil" : value().typename()));
        }
    }

    private boolean accepts(LuaValue given, Handles handles) {
        return switch (field.type()) {
            case NUMBER, INTEGER, HANDLE -> takeNumber(given, handles);
            case PATH_OR_HANDLE, NAME_OR_INDEX -> isString() || takeNumber(given, handles);
            case ONE_OR_LIST -> takeNumber(given, handles) || value().istable();
            case STRING -> isString();
            case BOOLEAN -> value().isboolean();
            case FUNCTION -> value().isfunction();
            case TABLE -> value().istable();
            case ANY -> true;
        };
    }

    private boolean takeNumber(LuaValue given, Handles handles) {
        LuaValue numeric = given instanceof NumberCell ? given : Numbers.coerce(value());
        if (numeric == null) {
            return false;
        }
        number = numeric instanceof NumberCell cell ? cell.value() : Numbers.unbox(numeric);
        HandleKind kind = field.kind();
        boolean takesFractions =
                field.type() == ValueType.NUMBER || (field.type() == ValueType.ONE_OR_LIST && kind == null);
        if (!takesFractions && number != Math.rint(number)) {
            throw error(field.typeLabel() + " expected, got " + text());
        }
        if (kind != null && number == 0 && field.optional()) {
            number = fallback;
        } else if (kind != null && !handles.isValid((long) number, kind)) {
            throw error(handles.whyInvalid((long) number, kind));
        }
        return true;
    }

    /** Returns an error that blames this option. */
    public ArgumentException error(String reason) {
        return new ArgumentException(field.name(), reason);
    }

    public boolean isGiven() {
        return slot != null;
    }

    public float number() {
        return (float) number;
    }

    /** The number with all of Lua's precision. */
    public double exact() {
        return number;
    }

    public int integer() {
        return (int) number;
    }

    public long handle() {
        return (long) number;
    }

    public boolean bool() {
        return isGiven() ? value().toboolean() : fallback != 0;
    }

    public boolean isString() {
        return slot != null && !(slot instanceof NumberCell) && value().type() == LuaValue.TSTRING;
    }

    /** The string that was given. */
    public String text() {
        return LuaText.decode(Values.toText(value()));
    }

    /** Reads an integer as one of a group of constants. */
    public <E extends Enum<E>> E choice(Choices<E> choices) {
        E[] all = choices.type().getEnumConstants();
        if (number < 0 || number >= all.length) {
            throw error("a " + choices.prefix() + "* constant expected, got " + text());
        }
        return all[integer()];
    }

    /** Reads a string as the name of one of an enum's values, in lower case. */
    public <E extends Enum<E>> E word(Class<E> type) {
        List<String> words = Stream.of(type.getEnumConstants())
                .map(each -> each.name().toLowerCase(Locale.ROOT))
                .toList();
        if (!words.contains(text())) {
            throw error("'" + text() + "' is unknown; " + Spelling.advice(text(), words));
        }
        return type.getEnumConstants()[words.indexOf(text())];
    }

    /** Reads the table that was given as a list of numbers or of pairs. The next call overwrites the list. */
    public NumberList list() {
        return list.read(field.name(), value());
    }

    /** Reads a list of numbers, or of tables with so many numbers each. The next call overwrites the list. */
    public NumberList vectors(int width) {
        return list.readVectors(field.name(), value(), width);
    }

    /** Returns the number, or else the numbers of a list or of a vector with named parts, in a new array. */
    public double[] numbers() {
        return value().istable() ? list.readVector(field.name(), value()).exact() : new double[] {number};
    }

    /** The value as it was given, or nil. */
    public LuaValue value() {
        return Values.settle(slot);
    }
}
