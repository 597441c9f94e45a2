package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.ValueType;
import dev.rille.runtime.handle.HandleKind;

/** The types of functions and tables on the page of box worlds. */
final class BoxTypes {
    private BoxTypes() {}

    static void declare(Topic<Game> api) {
        var moveFilter =
                api.callback("MoveFilter", "The type of the function that chooses what a moving box does at another.");
        moveFilter.any("item", "The item that moves.");
        moveFilter.any("other", "The item that it meets.");
        moveFilter.vector2(
                "normal_x", "normal_y", "The direction out of the side that is hit. It is 0, -1 for a landing.");
        moveFilter
                .results()
                .string(
                        "response",
                        "`\"slide\"`, `\"touch\"`, `\"cross\"`, `\"bounce\"` or `\"one_way\"`. Nil or false ignores the other box.")
                .orNil();
        moveFilter.inLua();
        var queryFilter =
                api.callback("BoxFilter", "The type of the function that chooses which items a query returns.");
        queryFilter.any("item", "An item that was found.");
        queryFilter.results().value(ValueType.ANY, "wanted", "Nil or false leaves the item out.");
        queryFilter.inLua();
        api.shape("BoxCollision", "One meeting of a moving box with another box.")
                .value(ValueType.ANY, "item", "The item that moved.")
                .value(ValueType.ANY, "other", "The item that it met.")
                .string("type", "The response that the filter chose.")
                .number("normal_x normal_y", "The direction out of the side that was hit. It is 0, -1 for a landing.")
                .number("touch_x touch_y", "The moving box's top left corner when the two touched.")
                .value(ValueType.BOOLEAN, "overlaps", "True if the two overlapped before the move.");
        api.shape("BoxHit", "Where a segment enters a box.")
                .value(ValueType.ANY, "item", "The item whose box was hit.")
                .number("x y", "The point that was hit. It is the segment's start if that lies inside the box.")
                .number(
                        "normal_x normal_y",
                        "The direction out of the side that was hit, or 0, 0 if the segment starts inside.")
                .number("fraction", "How far along the segment the point lies, from 0 to 1.");
        api.shape("TileCell", "The item of a box that is a cell of a tile map. It is a new table each time.")
                .handle("map", HandleKind.TILEMAP, "The tile map.")
                .string("layer", "The layer, as it was given to `add_tilemap_boxes`.")
                .integer("column row", "The cell, counted from 0.")
                .integer("tile", "The cell's tile, or 0 if it has only a value.")
                .integer("value", "The cell's number in an LDtk IntGrid layer, or 0 in any other layer.");
    }
}
