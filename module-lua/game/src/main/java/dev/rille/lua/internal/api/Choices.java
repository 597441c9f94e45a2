package dev.rille.lua.internal.api;

import java.util.List;

/** An enum as Lua constants, which are named with a prefix and numbered from 0. */
public record Choices<E extends Enum<E>>(String prefix, Class<E> type, List<E> options) {
    public Choices(String prefix, Class<E> type) {
        this(prefix, type, List.of(type.getEnumConstants()));
    }

    @SuppressWarnings("EnumOrdinal") // ReleasedTest holds the numbers still.
    public int numberOf(E option) {
        return option.ordinal();
    }

    String nameOf(E option) {
        return prefix + option.name();
    }
}
