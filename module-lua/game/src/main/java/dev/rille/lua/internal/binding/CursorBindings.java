package dev.rille.lua.internal.binding;

import static dev.rille.runtime.handle.HandleKind.TEXTURE;

import dev.rille.lua.internal.api.Choices;
import dev.rille.lua.internal.api.Topic;
import dev.rille.runtime.platform.CursorMode;
import dev.rille.runtime.platform.CursorShape;
import dev.rille.runtime.platform.Window;
import org.luaj.vm2.LuaValue;

/** The mouse pointer, on the page of {@link WindowBindings}. */
final class CursorBindings {
    private static final Choices<CursorMode> CURSOR_MODES = new Choices<>("CURSOR_", CursorMode.class);
    private static final Choices<CursorShape> SHAPES = new Choices<>("CURSOR_SHAPE_", CursorShape.class);

    private CursorBindings() {}

    static void declare(Topic<Game> api) {
        setCursorMode(api);
        getCursorMode(api);
        setCursor(api);
        getCursor(api);
        setCursorTexture(api);
        api.constants(CURSOR_MODES, "The modes of the mouse pointer, for `set_cursor_mode`.")
                .describedBy(ConstantDescriptions::of);
        api.constants(
                SHAPES,
                "The system's shapes of the mouse pointer, for `set_cursor`. The letters after `RESIZE_` are compass directions.");
    }

    private static void setCursorMode(Topic<Game> api) {
        var function = api.function("set_cursor_mode", "Shows, hides or captures the mouse pointer.");
        var mode = function.choice("mode", CURSOR_MODES, "A `CURSOR_` constant.");
        function.does(game -> window(game).setCursorMode(mode.get()));
    }

    private static void getCursorMode(Topic<Game> api) {
        api.function("get_cursor_mode", "Returns whether the mouse pointer is shown, hidden or captured.")
                .returnsInteger(
                        "mode",
                        "A `CURSOR_` constant.",
                        game -> CURSOR_MODES.numberOf(window(game).cursorMode()));
    }

    private static void setCursor(Topic<Game> api) {
        var function = api.function(
                "set_cursor",
                "Gives the mouse pointer one of the system's shapes. A shape that the system lacks shows as the arrow.");
        var shape =
                function.choice("shape", SHAPES, "A `CURSOR_SHAPE_` constant.").orElse(CursorShape.ARROW);
        function.does(game -> window(game).setCursor(shape.get()));
    }

    private static void getCursor(Topic<Game> api) {
        var function = api.function("get_cursor", "Returns the mouse pointer's shape.");
        function.results()
                .integer("shape", "A `CURSOR_SHAPE_` constant, or nil while the pointer shows a texture.")
                .orNil();
        function.returns(game -> window(game)
                .cursorShape()
                .<LuaValue>map(shape -> LuaValue.valueOf(SHAPES.numberOf(shape)))
                .orElse(LuaValue.NIL));
    }

    private static void setCursorTexture(Topic<Game> api) {
        var function = api.function(
                "set_cursor_texture",
                "Gives the mouse pointer a copy of a texture's pixels. The system draws it, so it moves without delay.");
        var texture = function.handle(
                "texture",
                TEXTURE,
                "The picture, at most 256 pixels wide and high once it is enlarged. It cannot be a canvas.");
        var hotX = function.integer("hot_x", "The texture's column that points, counted from 0.")
                .orElse(0);
        var hotY = function.integer("hot_y", "The texture's row that points, counted from 0.")
                .orElse(0);
        var scale = function.integer("scale", "A whole number to enlarge the picture by, for pixel art.")
                .orElse(1);
        function.does(game -> window(game).setCursor(texture.get(), hotX.get(), hotY.get(), scale.get()));
    }

    private static Window window(Game game) {
        return game.services().window();
    }
}
