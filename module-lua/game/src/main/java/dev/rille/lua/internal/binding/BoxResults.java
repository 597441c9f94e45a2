package dev.rille.lua.internal.binding;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.runtime.collision.Box;
import dev.rille.runtime.collision.BoxHit;
import dev.rille.runtime.collision.Collision;
import dev.rille.runtime.collision.MoveFilter;
import dev.rille.runtime.collision.Response;
import dev.rille.runtime.collision.TileCell;
import dev.rille.runtime.error.ArgumentException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Turns what a box world finds into Lua values, and a Lua filter's answers into responses. */
final class BoxResults {
    private static final LuaString OTHER = LuaText.of("other");
    private static final LuaString ITEM = LuaText.of("item");
    private static final LuaString TYPE = LuaText.of("type");
    private static final LuaString X = LuaText.of("x");
    private static final LuaString Y = LuaText.of("y");
    private static final LuaString NORMAL_X = LuaText.of("normal_x");
    private static final LuaString NORMAL_Y = LuaText.of("normal_y");
    private static final LuaString TOUCH_X = LuaText.of("touch_x");
    private static final LuaString TOUCH_Y = LuaText.of("touch_y");
    private static final LuaString OVERLAPS = LuaText.of("overlaps");
    private static final LuaString FRACTION = LuaText.of("fraction");
    private static final LuaString MAP = LuaText.of("map");
    private static final LuaString LAYER = LuaText.of("layer");
    private static final LuaString COLUMN = LuaText.of("column");
    private static final LuaString ROW = LuaText.of("row");
    private static final LuaString TILE = LuaText.of("tile");
    private static final LuaString VALUE = LuaText.of("value");
    private static final Map<Response, LuaValue> NAMES =
            Stream.of(Response.values()).collect(Collectors.toUnmodifiableMap(each -> each, BoxResults::nameOf));
    private static final Map<LuaValue, Response> RESPONSES =
            Stream.of(Response.values()).collect(Collectors.toUnmodifiableMap(BoxResults::nameOf, each -> each));

    private BoxResults() {}

    private static LuaValue nameOf(Response response) {
        return LuaText.of(response.name().toLowerCase(Locale.ROOT));
    }

    static LuaValue item(Game game, Box box) {
        if (box.item() instanceof TileCell cell) {
            Table fields = new Table();
            fields.put(MAP, Results.handle(cell.map()));
            fields.put(LAYER, LuaText.of(cell.layer()));
            fields.put(COLUMN, LuaValue.valueOf(cell.column()));
            fields.put(ROW, LuaValue.valueOf(cell.row()));
            fields.put(TILE, LuaValue.valueOf(cell.tile()));
            fields.put(VALUE, LuaValue.valueOf(cell.value()));
            return fields;
        }
        return box.item() instanceof ScriptBoxes.Item item
                ? item.value
                : game.values().toLua(box.item());
    }

    static MoveFilter filter(Game game, LuaValue item, LuaValue function) {
        if (function.isnil()) {
            return MoveFilter.SLIDE;
        }
        return (other, normalX, normalY) -> {
            LuaValue[] arguments = {item, item(game, other), LuaValue.valueOf(normalX), LuaValue.valueOf(normalY)};
            return response(
                    game.lua().call(function, LuaValue.varargsOf(arguments)).arg1());
        };
    }

    private static Response response(LuaValue answer) {
        Response response = answer.toboolean() ? RESPONSES.get(answer) : Response.IGNORE;
        if (response == null) {
            throw new ArgumentException(
                    "filter",
                    "it must return \"slide\", \"touch\", \"cross\", \"bounce\", \"one_way\" or nil, got "
                            + (answer.isstring() ? "\"" + answer.tojstring() + "\"" : "a " + answer.typename()));
        }
        return response;
    }

    static LuaValue collisions(Game game, LuaValue item, List<Collision> collisions) {
        Table list = new Table();
        for (int i = 0; i < collisions.size(); i++) {
            Collision collision = collisions.get(i);
            Table fields = new Table();
            fields.put(ITEM, item);
            fields.put(OTHER, item(game, collision.other()));
            fields.put(TYPE, requireNonNull(NAMES.get(collision.response())));
            fields.put(NORMAL_X, LuaValue.valueOf(collision.normalX()));
            fields.put(NORMAL_Y, LuaValue.valueOf(collision.normalY()));
            fields.put(TOUCH_X, LuaValue.valueOf(collision.touchX()));
            fields.put(TOUCH_Y, LuaValue.valueOf(collision.touchY()));
            fields.put(OVERLAPS, LuaValue.valueOf(collision.overlaps()));
            list.put(i + 1, fields);
        }
        return list;
    }

    static LuaValue items(Game game, List<Box> boxes, LuaValue filter) {
        Table list = new Table();
        int count = 0;
        for (Box box : boxes) {
            LuaValue item = item(game, box);
            if (passes(game, item, filter)) {
                list.put(++count, item);
            }
        }
        return list;
    }

    static LuaValue hits(Game game, List<BoxHit> hits, LuaValue filter) {
        Table list = new Table();
        int count = 0;
        for (BoxHit hit : hits) {
            LuaValue item = item(game, hit.box());
            if (passes(game, item, filter)) {
                Table fields = new Table();
                fields.put(ITEM, item);
                fields.put(X, LuaValue.valueOf(hit.x()));
                fields.put(Y, LuaValue.valueOf(hit.y()));
                fields.put(NORMAL_X, LuaValue.valueOf(hit.normalX()));
                fields.put(NORMAL_Y, LuaValue.valueOf(hit.normalY()));
                fields.put(FRACTION, LuaValue.valueOf(hit.fraction()));
                list.put(++count, fields);
            }
        }
        return list;
    }

    private static boolean passes(Game game, LuaValue item, LuaValue filter) {
        return filter.isnil() || game.lua().call(filter, item).arg1().toboolean();
    }
}
