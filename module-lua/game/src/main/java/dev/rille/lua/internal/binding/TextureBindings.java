package dev.rille.lua.internal.binding;

import static dev.rille.runtime.handle.HandleKind.TEXTURE;

import dev.rille.lua.internal.api.CheckedArguments;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.ValueType;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.texture.TextureFilter;
import dev.rille.runtime.texture.TextureWrap;
import dev.rille.runtime.texture.Textures;
import java.nio.ByteBuffer;
import java.util.List;
import org.joml.Vector4f;
import org.luaj.vm2.LuaValue;

final class TextureBindings {
    static final List<TextureFilter> FILTERS = List.of(TextureFilter.values());

    private static final List<TextureWrap> WRAPS = List.of(TextureWrap.values());

    private TextureBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>("Textures");
        api.function("load_texture", "Loads an image. The same path gives the same handle.")
                .string("path")
                .returns()
                .handle(TEXTURE)
                .gives((game, args) -> Results.handle(textures(game).load(args.text(1))));
        api.function("destroy_texture", "Ends a texture. Sprites made from it keep the pixels.")
                .handle(TEXTURE)
                .does((game, args) -> textures(game).destroy(args.handle(1)));
        api.function("get_texture_size", "The size in pixels.")
                .handle(TEXTURE)
                .returns()
                .integer("width", "height")
                .gives((game, args) -> Results.numbers(
                        textures(game).width(args.handle(1)), textures(game).height(args.handle(1))));
        api.function("set_texture_filter", "Sets how the pixels are sampled, also for sprites of the same file.")
                .handle(TEXTURE)
                .integer("filter")
                .does((game, args) -> textures(game).setFilter(args.handle(1), args.choice(2, FILTERS)));
        api.function("set_texture_wrap", "Sets what a source rectangle finds beyond the edges.")
                .handle(TEXTURE)
                .integer("wrap")
                .does((game, args) -> textures(game).setWrap(args.handle(1), args.choice(2, WRAPS)));
        api.function("draw_texture", "Draws from the top left corner, turning about that corner.")
                .handle(TEXTURE)
                .number("x", "y", "scale")
                .orElse(1)
                .number("rotation")
                .optional()
                .color("tint")
                .does((game, args) -> textures(game)
                        .draw(args.handle(1), args.real(2), args.real(3), args.real(4), args.real(5), args.handle(6)));
        declareParts(api);
        declarePixels(api);
        api.function("draw_ground_texture", "Draws in 3D, lying flat around its centre.")
                .handle(TEXTURE)
                .number("x", "y", "z", "width", "length")
                .color("tint")
                .does((game, args) -> textures(game)
                        .drawGround(
                                args.handle(1),
                                args.real(2),
                                args.real(3),
                                args.real(4),
                                args.real(5),
                                args.real(6),
                                args.handle(7)));
        api.choices("TEXTURE_FILTER_", TextureFilter.class, "Filters:").meaning(Meanings::of);
        api.choices("TEXTURE_WRAP_", TextureWrap.class, "What lies beyond a texture's edges:")
                .meaning(Meanings::of);
        return api;
    }

    private static void declareParts(Topic<Game> api) {
        Vector4f part = new Vector4f();
        Vector4f place = new Vector4f();
        api.function(
                        "draw_texture_part",
                        "Draws a source rectangle, flipped by a negative size, into a destination. The origin, within the destination, is put at x, y and turned about.")
                .handle(TEXTURE)
                .number("source_x", "source_y", "source_width", "source_height", "x", "y", "width")
                .optional()
                .number("height")
                .optional()
                .number("origin_x")
                .optional()
                .number("origin_y")
                .optional()
                .number("rotation")
                .optional()
                .color("tint")
                .does((game, args) -> textures(game)
                        .drawPart(
                                args.handle(1),
                                four(args, 2, part),
                                place.set(
                                        args.real(6),
                                        args.real(7),
                                        args.isGiven(8) ? args.real(8) : Math.abs(part.z),
                                        args.isGiven(9) ? args.real(9) : Math.abs(part.w)),
                                args.real(10),
                                args.real(11),
                                args.real(12),
                                args.handle(13)));
        api.function("draw_nine_patch", "Stretches the middle of a texture over a rectangle, and keeps its borders.")
                .handle(TEXTURE)
                .number("left", "top", "right", "bottom", "x", "y", "width", "height")
                .color("tint")
                .does((game, args) -> textures(game)
                        .drawNinePatch(args.handle(1), four(args, 2, part), four(args, 6, place), args.handle(10)));
    }

    private static Vector4f four(CheckedArguments args, int index, Vector4f out) {
        return out.set(args.real(index), args.real(index + 1), args.real(index + 2), args.real(index + 3));
    }

    private static void declarePixels(Topic<Game> api) {
        api.function(
                        "create_texture",
                        "Creates a texture from pixels as set_texture_pixels takes them, or else a transparent one.")
                .integer("width", "height")
                .value(ValueType.ANY, "pixels")
                .optional()
                .returns()
                .handle(TEXTURE)
                .gives(TextureBindings::create);
        api.function(
                        "set_texture_pixels",
                        "Replaces all pixels, top row first, from a string of RGBA bytes or a list of colours.")
                .handle(TEXTURE)
                .value(ValueType.ANY, "pixels")
                .does((game, args) -> textures(game).setPixels(args.handle(1), pixels(game, args, 2)));
        api.function("set_texture_pixel", "Sets one pixel, counted from 0.")
                .handle(TEXTURE)
                .integer("x", "y")
                .handle(HandleKind.COLOR)
                .does((game, args) ->
                        textures(game).setPixel(args.handle(1), args.integer(2), args.integer(3), args.handle(4)));
        api.function("get_texture_pixel", "One pixel of a texture that is not a canvas.")
                .handle(TEXTURE)
                .integer("x", "y")
                .returns()
                .handle(HandleKind.COLOR)
                .gives((game, args) ->
                        Results.handle(textures(game).pixel(args.handle(1), args.integer(2), args.integer(3))));
    }

    private static LuaValue create(Game game, CheckedArguments args) {
        long texture = textures(game).create(args.integer(1), args.integer(2));
        try {
            if (args.isGiven(3)) {
                textures(game).setPixels(texture, pixels(game, args, 3));
            }
        } catch (ArgumentException e) {
            textures(game).destroy(texture);
            throw e;
        }
        return Results.handle(texture);
    }

    private static byte[] pixels(Game game, CheckedArguments args, int index) {
        LuaValue given = args.value(index);
        if (args.isString(index)) {
            return LuaText.bytes(given.checkstring());
        }
        if (!given.istable()) {
            throw new ArgumentException("pixels", "string or table expected, got " + given.typename());
        }
        ByteBuffer rgba = ByteBuffer.allocate(4 * given.rawlen());
        for (int i = 1; rgba.hasRemaining(); i++) {
            long color = (long) given.rawget(i).todouble();
            if (!game.services().handles().isValid(color, HandleKind.COLOR)) {
                throw new ArgumentException("pixels", "item " + i + " is not a colour");
            }
            rgba.putInt(game.services().colors().packed(color));
        }
        return rgba.array();
    }

    private static Textures textures(Game game) {
        return game.services().textures();
    }
}
