package dev.rille.lua.internal.api;

import dev.rille.runtime.error.ArgumentException;
import org.jspecify.annotations.Nullable;

/** A parameter that takes one of a group of constants. */
public final class ChoiceArgument<E extends Enum<E>> extends Argument {
    private final Choices<E> choices;
    private final E[] options;

    ChoiceArgument(CheckedArguments call, Parameter parameter, Choices<E> choices) {
        super(call, parameter);
        this.choices = choices;
        options = choices.type().getEnumConstants();
    }

    public ChoiceArgument<E> orElse(E option) {
        makeOptional(choices.numberOf(option), Parameter.Default.code(choices.nameOf(option)));
        return this;
    }

    /** Makes it optional. Read it with {@link #orNull}. */
    public ChoiceArgument<E> optional(String defaultInWords) {
        makeOptional(0, Parameter.Default.words(defaultInWords));
        return this;
    }

    public E get() {
        int index = (int) number();
        if (index < 0 || index >= options.length) {
            throw outOfRange();
        }
        return options[index];
    }

    private ArgumentException outOfRange() {
        return error("must be from 0 to " + (options.length - 1) + ", got " + raw().text(position()));
    }

    public @Nullable E orNull() {
        return isGiven() ? get() : null;
    }
}
