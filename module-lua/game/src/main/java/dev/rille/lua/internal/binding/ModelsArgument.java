package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.NumberList;
import dev.rille.lua.internal.api.ValueArgument;
import dev.rille.lua.internal.engine.value.Table;

/** A parameter that takes a model or a list of models. */
final class ModelsArgument {
    private final ValueArgument argument;
    private final NumberList list = new NumberList();
    private final long[] one = new long[1];
    private long[] many = {};

    ModelsArgument(Declaration<Game> function) {
        argument = function.any("models", "A model, or a list of models.");
    }

    /** The next call overwrites the array. */
    long[] get() {
        if (argument.isNumber()) {
            one[0] = (long) argument.asNumber();
            return one;
        }
        if (!(argument.get() instanceof Table table)) {
            throw argument.error(
                    "model or list of models expected, got " + argument.get().typename());
        }
        if (table.rawlen() == 0 && table.advance(0) >= 0) {
            throw argument.error("model or list of models expected, got another table; for an object, pass its handle");
        }
        for (int i = 1, count = table.rawlen(); i <= count; i++) {
            if (table.slot(i) instanceof Table) {
                throw argument.error(
                        "item " + i
                                + ": model expected, got a table; put all models in one list, and for an object, pass its handle");
            }
        }
        double[] handles = list.read("models", table).reusedNumbers();
        many = many.length == list.size() ? many : new long[list.size()];
        for (int i = 0; i < many.length; i++) {
            many[i] = (long) handles[i];
        }
        return many;
    }
}
