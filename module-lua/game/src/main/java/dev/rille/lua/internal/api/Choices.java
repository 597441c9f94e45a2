package dev.rille.lua.internal.api;

/** An enum as Lua constants, which are named with a prefix and numbered from 0. */
public record Choices<E extends Enum<E>>(String prefix, Class<E> type) {
    @SuppressWarnings("EnumOrdinal") // ReleasedTest holds the numbers still.
    public int numberOf(E option) {
        return option.ordinal();
    }

    String nameOf(E option) {
        return prefix + option.name();
    }
}
