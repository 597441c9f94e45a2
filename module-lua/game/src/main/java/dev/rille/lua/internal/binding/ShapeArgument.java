package dev.rille.lua.internal.binding;

import static dev.rille.lua.internal.binding.TableFields.field;
import static dev.rille.lua.internal.binding.TableFields.number;
import static dev.rille.lua.internal.binding.TableFields.optional;
import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.NumberList;
import dev.rille.lua.internal.api.ValueArgument;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.runtime.collision.CollisionShape;
import dev.rille.runtime.error.ArgumentException;
import org.luaj.vm2.LuaString;

/** A parameter that takes a table whose fields describe a shape. Reading it makes no garbage, and runs no Lua. */
final class ShapeArgument {
    private static final LuaString X = LuaText.of("x");
    private static final LuaString Y = LuaText.of("y");
    private static final LuaString X1 = LuaText.of("x1");
    private static final LuaString Y1 = LuaText.of("y1");
    private static final LuaString X2 = LuaText.of("x2");
    private static final LuaString Y2 = LuaText.of("y2");
    private static final LuaString WIDTH = LuaText.of("width");
    private static final LuaString HEIGHT = LuaText.of("height");
    private static final LuaString W = LuaText.of("w");
    private static final LuaString H = LuaText.of("h");
    private static final LuaString RADIUS = LuaText.of("radius");
    private static final LuaString R = LuaText.of("r");
    private static final LuaString POINTS = LuaText.of("points");
    private static final LuaString ROTATION = LuaText.of("rotation");
    private static final LuaString SHAPE = LuaText.of("shape");
    private static final LuaString POLYLINE = LuaText.of("polyline");

    private final ValueArgument argument;
    private final CollisionShape shape = new CollisionShape();
    private final NumberList corners = new NumberList();

    ShapeArgument(Declaration<Game> function, String name, String description) {
        argument = function.table(name, "", description);
    }

    /** The next call overwrites the shape. */
    CollisionShape get() {
        try {
            return read((Table) argument.get());
        } catch (ArgumentException e) {
            throw argument.error(requireNonNull(e.getMessage()));
        }
    }

    /** In a game's own table, {@code points} may be a score, and the {@code r} beside a size a rotation or a colour. */
    private CollisionShape read(Table table) {
        if (field(table, POINTS) instanceof Table points) {
            return placed(table, points);
        }
        if (field(table, X1) != null) {
            return shape.setSegment(number(table, X1), number(table, Y1), number(table, X2), number(table, Y2));
        }
        if (field(table, X) == null && table.rawlen() > 0) {
            corners.read("points", table);
            return shape.setPolygon(corners.reusedNumbers(), corners.pairs(), 0, 0, 0);
        }
        double x = number(table, X);
        double y = number(table, Y);
        if (field(table, RADIUS) != null) {
            return shape.setCircle(x, y, number(table, RADIUS));
        }
        if (field(table, WIDTH) != null || field(table, HEIGHT) != null) {
            return shape.setBox(x, y, number(table, WIDTH), number(table, HEIGHT));
        }
        if (field(table, W) != null || field(table, H) != null) {
            return shape.setBox(x, y, number(table, W), number(table, H));
        }
        return shape.setCircle(x, y, optional(table, R));
    }

    private CollisionShape placed(Table table, Table points) {
        double x = optional(table, X);
        double y = optional(table, Y);
        double rotation = optional(table, ROTATION);
        int count = corners.read("points", points).pairs();
        return count < 3 || POLYLINE.equals(field(table, SHAPE))
                ? shape.setPolyline(corners.reusedNumbers(), count, x, y, rotation)
                : shape.setPolygon(corners.reusedNumbers(), count, x, y, rotation);
    }
}
