package dev.rille.lua.internal.binding;

import static dev.rille.lua.internal.binding.TableFields.field;
import static dev.rille.lua.internal.binding.TableFields.number;
import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.ValueArgument;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.pick.Shape3d;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** A parameter that takes a table whose fields describe a 3D shape. Reading it makes no garbage, and runs no Lua. */
final class Shape3dArgument {
    private static final LuaString X = LuaText.of("x");
    private static final LuaString Y = LuaText.of("y");
    private static final LuaString Z = LuaText.of("z");
    private static final LuaString WIDTH = LuaText.of("width");
    private static final LuaString HEIGHT = LuaText.of("height");
    private static final LuaString LENGTH = LuaText.of("length");
    private static final LuaString RADIUS = LuaText.of("radius");

    private final ValueArgument argument;
    private final Shape3d shape = new Shape3d();

    Shape3dArgument(Declaration<Game> function, String name, String description) {
        argument = function.table(name, "", description);
    }

    /** The next call overwrites the shape. */
    Shape3d get() {
        try {
            return read(table());
        } catch (ArgumentException e) {
            throw blamed(e);
        }
    }

    /** As {@link #get}, for a capsule or a sphere. */
    Shape3d getRound() {
        if (field(table(), RADIUS) == null) {
            throw argument.error("radius: number expected, got nil");
        }
        return get();
    }

    private Shape3d read(Table table) {
        double x = number(table, X);
        double y = number(table, Y);
        double z = number(table, Z);
        if (field(table, RADIUS) != null) {
            return field(table, HEIGHT) == null
                    ? shape.setSphere(x, y, z, number(table, RADIUS))
                    : shape.setCapsule(x, y, z, number(table, RADIUS), number(table, HEIGHT));
        }
        return field(table, WIDTH) == null
                ? shape.setSphere(x, y, z, 0)
                : shape.setBox(x, y, z, number(table, WIDTH), number(table, HEIGHT), number(table, LENGTH));
    }

    /** Reads another of the table's fields. */
    double numberOr(LuaString name, double fallback) {
        try {
            return field(table(), name) == null ? fallback : number(table(), name);
        } catch (ArgumentException e) {
            throw blamed(e);
        }
    }

    /** Writes the shape's position back into the table. */
    void storePosition() {
        table().rawset(X, LuaValue.valueOf(shape.position().x()));
        table().rawset(Y, LuaValue.valueOf(shape.position().y()));
        table().rawset(Z, LuaValue.valueOf(shape.position().z()));
    }

    private RuntimeException blamed(ArgumentException cause) {
        return argument.error(requireNonNull(cause.getMessage()));
    }

    private Table table() {
        return (Table) argument.get();
    }
}
