package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.ValueType;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.runtime.sheet.Sheet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;

/** A sheet's contents as Lua tables, in which frames are counted from 1. */
final class SheetTables {
    private static final String DATA = "The text of its user data, which may be empty.";

    private SheetTables() {}

    static void declare(Topic<Game> api) {
        api.shape("SheetFrame", "One frame, from `get_sheet_frames`.")
                .integer("x y", "The frame's top left corner in the sheet's texture, in pixels.")
                .integer("width height", "The frame's size, in pixels.")
                .number("duration", "How long the frame shows, in seconds.")
                .integer("number", "The frame's number in the file, from 1.")
                .value(ValueType.TABLE, "cel_data", "The user data texts of the frame's cels, by their layer's name.");
        api.shape("SheetSlice", "A slice in one frame, from `get_sheet_slice`.")
                .integer("x y", "The slice's top left corner, in pixels from the frame's top left corner.")
                .integer("width height", "The slice's size, in pixels.")
                .integer("pivot_x", "The pivot, in pixels from the slice's left edge. It is nil if there is no pivot.")
                .orNil()
                .integer("pivot_y", "The pivot, in pixels from the slice's top edge. It is nil if there is no pivot.")
                .orNil()
                .value(
                        ValueType.TABLE,
                        "patch",
                        "The slice in the sheet's texture, for `draw_nine_patch_part`. Its borders `left`, `top`, `right` and `bottom` lie around the slice's 9-slice centre, and are 0 if it has none.")
                .string("data", DATA);
        api.shape("SheetInfo", "What `get_sheet_info` returns.")
                .integer("width height", "The size of each frame, in pixels.")
                .integer("frame_count", "The number of frames.")
                .value(ValueType.TABLE, "tags", "A list of `SheetTag` tables.")
                .value(ValueType.TABLE, "slices", "A list of the slices' names.")
                .value(ValueType.TABLE, "layers", "A list of `SheetLayer` tables, from the bottom.")
                .string("data", "The text of the sprite's own user data, which may be empty.");
        api.shape("SheetTag", "A named range of frames.")
                .string("name", "The tag's name.")
                .integer("first last", "The range of frames, counted from 1.")
                .string("direction", "`\"forward\"`, `\"reverse\"`, `\"ping_pong\"` or `\"ping_pong_reverse\"`.")
                .integer("repeats", "How often the tag plays. 0 means that it loops.")
                .string("data", DATA);
        api.shape("SheetLayer", "A layer or a group of layers.")
                .string("name", "The layer's name.")
                .value(ValueType.BOOLEAN, "visible", "False if the layer is hidden in the editor.")
                .string("data", DATA);
    }

    /** A frame that plays more than once is the same table each time. */
    static LuaValue frames(Sheet sheet, List<Integer> order) {
        Map<Integer, LuaValue> made = new HashMap<>();
        return list(
                order,
                index -> made.computeIfAbsent(
                        index, first -> frame(sheet.frames().get(index), index)));
    }

    private static LuaValue frame(Sheet.Frame frame, int index) {
        LuaTable cels = new Table();
        frame.celData().forEach((layer, text) -> cels.rawset(LuaText.of(layer), LuaText.of(text)));
        LuaTable table = box(frame.box());
        table.rawset("duration", frame.seconds());
        table.rawset("number", index + 1);
        table.rawset("cel_data", cels);
        return table;
    }

    static LuaValue slice(Sheet sheet, Sheet.Slice slice, int frame) {
        Sheet.SliceKey key = slice.at(frame).orElse(null);
        if (key == null) {
            return LuaValue.NIL;
        }
        LuaTable table = box(key.box());
        key.pivot().ifPresent(pivot -> {
            table.rawset("pivot_x", pivot.x());
            table.rawset("pivot_y", pivot.y());
        });
        table.rawset("patch", patch(sheet.frames().get(frame).box(), key));
        table.rawset("data", LuaText.of(slice.data()));
        return table;
    }

    private static LuaValue patch(Sheet.Box frame, Sheet.SliceKey key) {
        Sheet.Box box = key.box();
        Sheet.Box center = key.center().orElse(new Sheet.Box(0, 0, box.width(), box.height()));
        LuaTable patch = box(new Sheet.Box(frame.x() + box.x(), frame.y() + box.y(), box.width(), box.height()));
        patch.rawset("left", center.x());
        patch.rawset("top", center.y());
        patch.rawset("right", box.width() - center.x() - center.width());
        patch.rawset("bottom", box.height() - center.y() - center.height());
        return patch;
    }

    static LuaValue info(Sheet sheet) {
        LuaTable table = new Table();
        table.rawset("width", sheet.width());
        table.rawset("height", sheet.height());
        table.rawset("frame_count", sheet.frames().size());
        table.rawset("tags", list(sheet.tags(), SheetTables::tag));
        table.rawset("slices", list(sheet.slices(), slice -> LuaText.of(slice.name())));
        table.rawset("layers", list(sheet.layers(), SheetTables::layer));
        table.rawset("data", LuaText.of(sheet.data()));
        return table;
    }

    private static LuaValue tag(Sheet.Tag tag) {
        LuaTable table = new Table();
        table.rawset("name", LuaText.of(tag.name()));
        table.rawset("first", tag.first() + 1);
        table.rawset("last", tag.last() + 1);
        table.rawset("direction", LuaText.of(tag.direction().name().toLowerCase(Locale.ROOT)));
        table.rawset("repeats", tag.repeats());
        table.rawset("data", LuaText.of(tag.data()));
        return table;
    }

    private static LuaValue layer(Sheet.Layer layer) {
        LuaTable table = new Table();
        table.rawset("name", LuaText.of(layer.name()));
        table.rawset("visible", LuaValue.valueOf(layer.visible()));
        table.rawset("data", LuaText.of(layer.data()));
        return table;
    }

    private static LuaTable box(Sheet.Box box) {
        LuaTable table = new Table();
        table.rawset("x", box.x());
        table.rawset("y", box.y());
        table.rawset("width", box.width());
        table.rawset("height", box.height());
        return table;
    }

    private static <T> LuaValue list(List<T> items, Function<T, LuaValue> convert) {
        LuaTable list = new Table();
        for (int i = 0; i < items.size(); i++) {
            list.rawset(i + 1, convert.apply(items.get(i)));
        }
        return list;
    }
}
