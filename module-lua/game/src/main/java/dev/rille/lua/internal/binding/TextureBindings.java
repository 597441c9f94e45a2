package dev.rille.lua.internal.binding;

import static dev.rille.runtime.handle.HandleKind.COLOR;
import static dev.rille.runtime.handle.HandleKind.TEXTURE;

import dev.rille.loader.LoadException;
import dev.rille.lua.internal.api.Choices;
import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.HandleArgument;
import dev.rille.lua.internal.api.Option;
import dev.rille.lua.internal.api.Options;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.ValueArgument;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.texture.TextureFilter;
import dev.rille.runtime.texture.TextureWrap;
import dev.rille.runtime.texture.Textures;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.stream.Stream;
import org.joml.Vector4f;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

final class TextureBindings {
    private static final String EXAMPLE = """
            local star = load_texture("assets/sprites/star.png")
            set_texture_filter(star, TEXTURE_FILTER_BILINEAR)
            local width, height = get_texture_size(star)

            function draw()
              draw_texture(star, 20, 20)
              draw_texture(star, 200, 20, 0.5, 0, COLOR_RED)
              -- Twice the size, and spinning about its centre.
              draw_texture_part(star, 0, 0, width, height, 400, 300, 2 * width, 2 * height, width, height, 90 * get_time())
            end
            """;

    static final Choices<TextureFilter> FILTERS = new Choices<>("TEXTURE_FILTER_", TextureFilter.class);
    private static final Choices<TextureWrap> WRAPS = new Choices<>("TEXTURE_WRAP_", TextureWrap.class);
    private static final String PIXELS =
            "The pixels row by row from the top: a list of colours, or a string with 4 bytes (RGBA) for each pixel.";

    private TextureBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "textures",
                "Textures",
                "A texture is an image that can be drawn. Rille reads PNG, JPEG, BMP, TGA, GIF and Aseprite files.");
        api.seeAlso("2D", "2d.md");
        api.example(EXAMPLE);
        loadTexture(api);
        destroyTexture(api);
        getTextureSize(api);
        setTextureFilter(api);
        setTextureWrap(api);
        drawTexture(api);
        drawTexturePart(api);
        drawNinePatch(api);
        drawNinePatchPart(api);
        createTexture(api);
        setTexturePixels(api);
        setTexturePixel(api);
        getTexturePixel(api);
        getTexturePixels(api);
        saveTexture(api);
        drawGroundTexture(api);
        api.constants(FILTERS, "The ways to sample a texture, for `set_texture_filter`.")
                .describedBy(ConstantDescriptions::of);
        api.constants(WRAPS, "What is drawn past a texture's edges, for `set_texture_wrap`.")
                .describedBy(ConstantDescriptions::of);
        return api;
    }

    private static void loadTexture(Topic<Game> api) {
        var function = api.function(
                "load_texture", "Loads an image as a texture. Loading the same path again returns the same handle.");
        var path = function.string("path", "The image file's path.");
        function.returnsHandle(
                "texture",
                TEXTURE,
                "The texture, or a checkered stand-in if the file cannot be loaded.",
                game -> textures(game).load(path.get()));
    }

    private static void destroyTexture(Topic<Game> api) {
        var function = api.function(
                "destroy_texture", "Destroys a texture. Sprites that were created from it keep their image.");
        var texture = function.handle("texture", TEXTURE, "The texture to destroy.");
        function.does(game -> textures(game).destroy(texture.get()));
    }

    private static void getTextureSize(Topic<Game> api) {
        var function = api.function("get_texture_size", "Returns a texture's size.");
        var texture = texture(function);
        function.results().integer("width height", "The size, in pixels.");
        function.returns(game -> Results.numbers(
                textures(game).width(texture.get()), textures(game).height(texture.get())));
    }

    private static void setTextureFilter(Topic<Game> api) {
        var function = api.function(
                "set_texture_filter",
                "Sets how a texture is sampled when it is scaled or rotated. This also applies to sprites of the same image.");
        var texture = texture(function);
        var filter = function.choice("filter", FILTERS, "A `TEXTURE_FILTER_` constant.");
        function.does(game -> textures(game).setFilter(texture.get(), filter.get()));
    }

    private static void setTextureWrap(Topic<Game> api) {
        var function = api.function(
                "set_texture_wrap", "Sets what is drawn where a source rectangle goes past a texture's edges.");
        var texture = texture(function);
        var wrap = function.choice("wrap", WRAPS, "A `TEXTURE_WRAP_` constant.");
        function.does(game -> textures(game).setWrap(texture.get(), wrap.get()));
    }

    private static void drawTexture(Topic<Game> api) {
        var function = api.function("draw_texture", "Draws a whole texture.");
        var texture = texture(function);
        var at = function.vector2("x", "y", "The position of the top left corner, in pixels.");
        var scale = function.number("scale", "The factor by which the size is multiplied.")
                .orElse(1);
        var rotation = function.number("rotation", "The rotation about the top left corner, in degrees clockwise.")
                .orElse(0);
        var tint = CommonParameters.tint(function);
        function.does(
                game -> textures(game).draw(texture.get(), at.x(), at.y(), scale.get(), rotation.get(), tint.get()));
    }

    private static void drawTexturePart(Topic<Game> api) {
        var function = api.function(
                "draw_texture_part",
                "Draws a rectangle of a texture into a rectangle of the screen. Use it for tiles and sprite sheets.");
        var texture = texture(function);
        var corner =
                function.vector2("source_x", "source_y", "The top left corner of the part, in the texture's pixels.");
        var size = function.vector2(
                "source_width",
                "source_height",
                "The size of the part, in the texture's pixels. A negative size flips the image.");
        var at = function.vector2("x", "y", "The position of the origin on the screen, in pixels.");
        var width =
                function.number("width", "The width on the screen, in pixels.").optional("the part's width");
        var height = function.number("height", "The height on the screen, in pixels.")
                .optional("the part's height");
        var origin = function.vector2(
                        "origin_x", "origin_y", "The origin, in pixels from the top left of the drawn rectangle.")
                .orElse(0);
        var rotation = function.number("rotation", "The rotation about the origin, in degrees clockwise.")
                .orElse(0);
        var tint = CommonParameters.tint(function);
        Vector4f source = new Vector4f();
        Vector4f destination = new Vector4f();
        function.does(game -> {
            source.set(corner.x(), corner.y(), size.x(), size.y());
            destination.set(at.x(), at.y(), width.or(Math.abs(size.x())), height.or(Math.abs(size.y())));
            textures(game)
                    .drawPart(texture.get(), source, destination, origin.x(), origin.y(), rotation.get(), tint.get());
        });
    }

    private static void drawNinePatch(Topic<Game> api) {
        var function = api.function(
                "draw_nine_patch",
                "Stretches a texture over a rectangle, and keeps the size of its borders. Use it for panels and buttons.");
        var texture = texture(function);
        var before =
                function.vector2("left", "top", "The widths of the left and top borders, in the texture's pixels.");
        var after = function.vector2(
                "right", "bottom", "The widths of the right and bottom borders, in the texture's pixels.");
        var at = function.vector2("x", "y", "The rectangle's top left corner, in pixels.");
        var size = function.vector2("width", "height", "The rectangle's size, in pixels.");
        var tint = CommonParameters.tint(function);
        Vector4f borders = new Vector4f();
        Vector4f destination = new Vector4f();
        function.does(game -> {
            borders.set(before.x(), before.y(), after.x(), after.y());
            destination.set(at.x(), at.y(), size.x(), size.y());
            textures(game).drawNinePatch(texture.get(), borders, destination, tint.get());
        });
    }

    private static void drawNinePatchPart(Topic<Game> api) {
        Options patch = api.options(
                "NinePatch",
                "A nine-patch in an atlas, for `draw_nine_patch_part`. All sizes are in the texture's pixels.");
        Option x = patch.number("x", "The part's left edge.");
        Option y = patch.number("y", "The part's top edge.");
        Option width = patch.number("width", "The part's width.");
        Option height = patch.number("height", "The part's height.");
        Option border = patch.number("border", "The width of all four borders.").orElse(0);
        Option[] sides = Stream.of("left", "top", "right", "bottom")
                .map(side -> patch.number(side, "The width of the " + side + " border.")
                        .optional("the border"))
                .toArray(Option[]::new);
        var function = api.function(
                "draw_nine_patch_part",
                "Stretches a part of a texture over a rectangle, and keeps the size of its borders. Its neighbours in the atlas never show.");
        var texture = texture(function);
        function.options("patch", patch, "The part and its borders.");
        var at = function.vector2("x", "y", "The rectangle's top left corner, in pixels.");
        var size = function.vector2("width", "height", "The rectangle's size, in pixels.");
        var tint = CommonParameters.tint(function);
        Vector4f source = new Vector4f();
        Vector4f borders = new Vector4f();
        Vector4f destination = new Vector4f();
        function.does(game -> {
            source.set(x.number(), y.number(), width.number(), height.number());
            for (int side = 0; side < sides.length; side++) {
                borders.setComponent(side, (sides[side].isGiven() ? sides[side] : border).number());
            }
            destination.set(at.x(), at.y(), size.x(), size.y());
            textures(game).drawNinePatch(texture.get(), source, borders, destination, tint.get());
        });
    }

    private static void createTexture(Topic<Game> api) {
        var function = api.function("create_texture", "Creates a texture from pixels.");
        var width = function.integer("width", "The width in pixels, from 1 to 16,384.");
        var height = function.integer("height", "The height in pixels, from 1 to 16,384.");
        var pixels = function.any("pixels", PIXELS).optional("all transparent");
        function.returnsHandle("texture", TEXTURE, "The new texture.", game -> {
            long texture = textures(game).create(width.get(), height.get());
            try {
                if (pixels.isGiven()) {
                    textures(game).setPixels(texture, rgbaBytes(game, pixels));
                }
            } catch (ArgumentException e) {
                textures(game).destroy(texture);
                throw e;
            }
            return texture;
        });
    }

    private static void setTexturePixels(Topic<Game> api) {
        var function = api.function(
                "set_texture_pixels",
                "Replaces all of a texture's pixels. The change shows in the whole frame, even in earlier draws.");
        var texture = textureWithPixels(function);
        var pixels = function.any("pixels", PIXELS);
        function.does(game -> textures(game).setPixels(texture.get(), rgbaBytes(game, pixels)));
    }

    private static void setTexturePixel(Topic<Game> api) {
        var function = api.function(
                "set_texture_pixel",
                "Sets one pixel of a texture. The change shows in the whole frame, even in earlier draws.");
        var texture = textureWithPixels(function);
        var x = function.integer("x", "The column, counted from 0 at the left.");
        var y = function.integer("y", "The row, counted from 0 at the top.");
        var color = function.handle("color", COLOR, "The pixel's new colour.");
        function.does(game -> textures(game).setPixel(texture.get(), x.get(), y.get(), color.get()));
    }

    private static void getTexturePixel(Topic<Game> api) {
        var function = api.function(
                "get_texture_pixel",
                "Returns the colour of one pixel of a texture. A canvas has all that was drawn into it before this call.");
        var texture = textureOrCanvas(function);
        var x = function.integer("x", "The column, counted from 0 at the left.");
        var y = function.integer("y", "The row, counted from 0 at the top.");
        function.returnsHandle(
                "color", COLOR, "The pixel's colour.", game -> textures(game).pixel(texture.get(), x.get(), y.get()));
    }

    private static void getTexturePixels(Topic<Game> api) {
        var function = api.function(
                "get_texture_pixels", "Returns all of a texture's pixels, in the form that `create_texture` takes.");
        var texture = textureOrCanvas(function);
        function.results().string("pixels", "4 bytes (RGBA) for each pixel, row by row from the top.");
        function.returns(game -> LuaString.valueUsing(textures(game).pixels(texture.get())));
    }

    private static void saveTexture(Topic<Game> api) {
        var function = api.function(
                "save_texture",
                "Writes a texture to a PNG file, with its transparency. The file is there when the call returns.");
        var texture = textureOrCanvas(function);
        var path = function.string("path", "The file's path inside the save folder, such as `\"drawing.png\"`.");
        function.does(game -> {
            if (!path.get().toLowerCase(Locale.ROOT).endsWith(".png")) {
                throw path.error("only PNG can be written, so the name must end in .png");
            }
            byte[] png = textures(game).toPng(texture.get());
            try {
                game.saveFiles().writable(path.get()).replace(png);
            } catch (IOException e) {
                throw path.error(path.get() + ": " + LoadException.describe(e));
            }
        });
    }

    private static void drawGroundTexture(Topic<Game> api) {
        var function = api.function(
                "draw_ground_texture",
                "Draws a texture lying flat in the 3D world, such as a floor or a shadow. The image's top points towards -z.");
        var texture = texture(function);
        var at = function.vector3("x", "y", "z", "The centre, in world units.");
        var width = function.number("width", "The size along x, in world units.");
        var length = function.number("length", "The size along z, in world units.");
        var tint = CommonParameters.tint(function);
        function.does(game -> textures(game)
                .drawGround(texture.get(), at.x(), at.y(), at.z(), width.get(), length.get(), tint.get()));
    }

    private static HandleArgument texture(Declaration<Game> function) {
        return function.handle("texture", TEXTURE, "The texture.");
    }

    private static HandleArgument textureOrCanvas(Declaration<Game> function) {
        return function.handle("texture", TEXTURE, "The texture or canvas.");
    }

    private static HandleArgument textureWithPixels(Declaration<Game> function) {
        return function.handle("texture", TEXTURE, "The texture. It cannot be a canvas.");
    }

    private static byte[] rgbaBytes(Game game, ValueArgument pixels) {
        LuaValue given = pixels.get();
        if (given.type() == LuaValue.TSTRING) {
            return LuaText.bytes(given.checkstring());
        }
        if (!given.istable()) {
            throw pixels.error("string or table expected, got " + given.typename());
        }
        ByteBuffer rgba = ByteBuffer.allocate(4 * given.rawlen());
        for (int i = 1; rgba.hasRemaining(); i++) {
            long color = (long) given.rawget(i).todouble();
            if (!game.services().handles().isValid(color, COLOR)) {
                throw pixels.error("item " + i + " is not a colour");
            }
            rgba.putInt(game.services().colors().packed(color));
        }
        return rgba.array();
    }

    private static Textures textures(Game game) {
        return game.services().textures();
    }
}
