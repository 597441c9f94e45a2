package dev.rille.lua.internal.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A parameter that takes one of a group of constants. */
public final class ChoiceArgument<E extends Enum<E>> extends Argument {
    private final Choices<E> choices;

    ChoiceArgument(CheckedArguments call, Parameter parameter, Choices<E> choices) {
        super(call, parameter);
        this.choices = choices;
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
        List<E> options = choices.options();
        if (number() < 0 || number() >= options.size()) {
            throw error("must be from 0 to " + (options.size() - 1) + ", got " + raw().text(position()));
        }
        return options.get((int) number());
    }

    public @Nullable E orNull() {
        return isGiven() ? get() : null;
    }
}
