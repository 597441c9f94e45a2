package dev.rille.lua.internal.binding;

import static dev.rille.runtime.handle.HandleKind.SPRITE2D;
import static dev.rille.runtime.handle.HandleKind.SPRITE3D;
import static dev.rille.runtime.handle.HandleKind.TEXTURE;

import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.HandleArgument;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.sprite.Sprites;
import java.util.function.Function;
import org.luaj.vm2.LuaValue;

final class SpriteBindings {
    private static final String EXAMPLE = """
            local star = load_sprite2d("assets/sprites/star.png")
            set_sprite2d_origin(star, 64, 64)

            local planet = load_sprite3d("assets/sprites/planet.png")
            set_sprite3d_transform(planet, 0, 1, 0, 2)

            function update(frame)
              draw_sprite3d(planet)
              set_sprite2d_transform(star, frame.mouse.x, frame.mouse.y, 0.5, 90 * get_time())
              draw_sprite2d(star)
            end
            """;

    /** What 2D sprites and billboards differ in, for the functions that both have. */
    private record Kind(HandleKind handles, String noun, Function<Game, Sprites> store) {
        Declaration<Game> declare(Topic<Game> api, String verb, String description) {
            return declare(api, verb, "", description);
        }

        Declaration<Game> declare(Topic<Game> api, String verb, String property, String description) {
            return api.function(verb + handles.label() + property, description.replace("{sprite}", noun));
        }

        HandleArgument sprite(Declaration<Game> function) {
            return function.handle("sprite", handles, "The sprite.");
        }
    }

    private SpriteBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "sprites",
                "Sprites and billboards",
                "A sprite is an image that remembers its own transform. A billboard, or 3D sprite, stands upright in the 3D world and turns to face the camera.");
        api.seeAlso("2D", "2d.md");
        api.seeAlso("3D", "3d.md");
        api.example(EXAMPLE);
        Kind flat = new Kind(SPRITE2D, "2D sprite", game -> game.services().sprites2d());
        declareShared(api, flat);
        setSprite2dTransform(api);
        setFrame(api, flat);
        setSprite2dOrigin(api);
        setFlip(api, flat);
        Kind billboard = new Kind(SPRITE3D, "billboard", game -> game.services().sprites3d());
        declareShared(api, billboard);
        setSprite3dTransform(api);
        setFrame(api, billboard);
        setFlip(api, billboard);
        setSprite3dUpright(api);
        isSprite3d(api);
        declareSprite3dParts(new TransformFunctions(api, "sprite", SPRITE3D));
        return api;
    }

    private static void setSprite2dTransform(Topic<Game> api) {
        var function = api.function(
                "set_sprite2d_transform", "Sets a 2D sprite's position, scale and rotation. A new sprite is at 0, 0.");
        var sprite = sprite2d(function);
        var at = function.vector2(
                "x",
                "y",
                "The position of the sprite's origin, in pixels. By default the origin is the top left corner.");
        var scale = function.number("scale", "The factor by which the size is multiplied.")
                .orElse(1);
        var rotation = function.number("rotation", "The rotation about the origin, in degrees clockwise.")
                .orElse(0);
        function.does(game ->
                game.services().sprites2d().setTransform(sprite.get(), at.x(), at.y(), scale.get(), rotation.get()));
    }

    private static void setFrame(Topic<Game> api, Kind kind) {
        var function = kind.declare(
                api,
                "set_",
                "_frame",
                "Makes a {sprite} show only a rectangle of its image, such as one frame of a sprite sheet.");
        var sprite = kind.sprite(function);
        var at = function.vector2("x", "y", "The rectangle's top left corner, in the image's pixels.");
        var size = function.vector2(
                "width",
                "height",
                "The rectangle's size, in the image's pixels. A width of 0 shows the whole image again.");
        function.does(game -> kind.store().apply(game).setFrame(sprite.get(), at.x(), at.y(), size.x(), size.y()));
    }

    private static void setSprite2dOrigin(Topic<Game> api) {
        var function = api.function(
                "set_sprite2d_origin",
                "Sets a 2D sprite's origin: the point that is placed at its position, and that it rotates about.");
        var sprite = sprite2d(function);
        var origin =
                function.vector2("x", "y", "The origin, in the image's pixels from the top left of the current frame.");
        function.does(game -> game.services().sprites2d().setOrigin(sprite.get(), origin.x(), origin.y()));
    }

    private static void setFlip(Topic<Game> api, Kind kind) {
        var function =
                kind.declare(api, "set_", "_flip", "Mirrors a {sprite}'s image. The sprite stays in the same place.");
        var sprite = kind.sprite(function);
        var horizontal = function.bool("horizontal", "True to swap left and right.");
        var vertical = function.bool("vertical", "True to swap top and bottom.").orElse(false);
        function.does(game -> kind.store().apply(game).setFlip(sprite.get(), horizontal.get(), vertical.get()));
    }

    private static void setSprite3dTransform(Topic<Game> api) {
        var function = api.function(
                "set_sprite3d_transform",
                "Sets a billboard's position and height. Its width follows from the shape of its image or its frame.");
        var sprite = function.handle("sprite", SPRITE3D, "The billboard.");
        var at = function.vector3("x", "y", "z", "The centre, in world units.");
        var size = function.number("size", "The height, in world units.").orElse(1);
        function.does(
                game -> game.services().sprites3d().setTransform(sprite.get(), at.x(), at.y(), at.z(), size.get()));
    }

    private static void declareSprite3dParts(TransformFunctions parts) {
        String centre = "The centre, in world units.";
        String height = "The height, in world units.";
        parts.setVector(
                "set_sprite3d_position",
                "Moves a billboard, and leaves its height.",
                "",
                centre,
                (game, sprite, position) -> game.services().sprites3d().setPosition(sprite, position));
        parts.getVector(
                "get_sprite3d_position",
                "Returns a billboard's position.",
                "",
                centre,
                (game, sprite, out) -> game.services().sprites3d().position(sprite, out));

        var setter = parts.api().function("set_sprite3d_size", "Sets a billboard's height, and leaves its position.");
        var changed = parts.handle(setter);
        var size = setter.number("size", height);
        setter.does(game -> game.services().sprites3d().setSize(changed.get(), size.get()));

        var getter = parts.api().function("get_sprite3d_size", "Returns a billboard's height.");
        var asked = parts.handle(getter);
        getter.returnsNumber("size", height, game -> game.services().sprites3d().size(asked.get()));
    }

    private static void setSprite3dUpright(Topic<Game> api) {
        var function = api.function(
                "set_sprite3d_upright",
                "Sets whether a billboard stays upright, like a tree or a character. By default it does.");
        var sprite = function.handle("sprite", SPRITE3D, "The billboard.");
        var upright =
                function.bool("upright", "False to tilt it too, so that it faces a camera that looks up or down.");
        function.does(game -> game.services().sprites3d().setUpright(sprite.get(), upright.get()));
    }

    private static void isSprite3d(Topic<Game> api) {
        var function = api.function("is_sprite3d", "Returns whether a value is the handle of a billboard.");
        var value = function.any("value", "Any value.");
        function.returnsBoolean(
                "billboard",
                "False for anything else, and for a billboard that has been destroyed.",
                game -> value.isNumber() && game.services().handles().isValid((long) value.asNumber(), SPRITE3D));
    }

    private static void declareShared(Topic<Game> api, Kind kind) {
        load(api, kind);
        create(api, kind);
        destroy(api, kind);
        draw(api, kind);
        setTexture(api, kind);
        getTexture(api, kind);
        setTint(api, kind);
        getTint(api, kind);
    }

    private static void load(Topic<Game> api, Kind kind) {
        var function = kind.declare(
                api, "load_", "Loads an image as a {sprite}. Loading the same path again returns the same handle.");
        var path = function.string("path", "The image file's path.");
        function.returnsHandle(
                "sprite",
                kind.handles(),
                "The sprite. It shows a checkered stand-in if the file cannot be loaded.",
                game -> kind.store().apply(game).load(path.get()));
    }

    private static void create(Topic<Game> api, Kind kind) {
        var function = kind.declare(
                api,
                "create_",
                "Creates a new {sprite} with its own transform. Sprites of one image share its pixels.");
        var image = function.pathOrHandle("image", TEXTURE, "An image file's path, or a texture.");
        function.returnsHandle("sprite", kind.handles(), "The new sprite.", game -> {
            Sprites sprites = kind.store().apply(game);
            return image.isString() ? sprites.create(image.get()) : sprites.create(image.handle());
        });
    }

    private static void destroy(Topic<Game> api, Kind kind) {
        var function = kind.declare(api, "destroy_", "Destroys a {sprite}.");
        var sprite = function.handle("sprite", kind.handles(), "The sprite to destroy.");
        function.does(game -> kind.store().apply(game).destroy(sprite.get()));
    }

    private static void draw(Topic<Game> api, Kind kind) {
        var function = kind.declare(
                api,
                "draw_",
                "Draws a {sprite} with its current transform. You can move it and draw it again in the same frame.");
        var sprite = function.handle("sprite", kind.handles(), "The sprite to draw.");
        var tint = CommonParameters.tint(function);
        function.does(game -> kind.store().apply(game).draw(sprite.get(), tint.get()));
    }

    private static void setTexture(Topic<Game> api, Kind kind) {
        var function = kind.declare(
                api,
                "set_",
                "_texture",
                "Makes a {sprite} show another texture in later draws. Its other settings stay.");
        var sprite = kind.sprite(function);
        var texture = function.handle("texture", TEXTURE, "The texture or canvas.");
        function.does(game -> kind.store().apply(game).setTexture(sprite.get(), texture.get()));
    }

    private static void getTexture(Topic<Game> api, Kind kind) {
        var function = kind.declare(
                api,
                "get_",
                "_texture",
                "Returns the texture that a {sprite} shows. For a sprite from a file, it is what `load_texture` returns for that file.");
        var sprite = kind.sprite(function);
        function.results()
                .handle("texture", TEXTURE, "The texture, or nil if it has been destroyed.")
                .orNil();
        function.returns(game -> {
            long texture = kind.store().apply(game).texture(sprite.get());
            return texture == 0 ? LuaValue.NIL : Results.handle(texture);
        });
    }

    private static void setTint(Topic<Game> api, Kind kind) {
        var function = kind.declare(
                api,
                "set_",
                "_tint",
                "Sets a {sprite}'s tint for later draws. A tint that you pass to a draw is multiplied with it.");
        var sprite = kind.sprite(function);
        var tint = CommonParameters.tint(function);
        function.does(game -> kind.store().apply(game).setTint(sprite.get(), tint.get()));
    }

    private static void getTint(Topic<Game> api, Kind kind) {
        var function = kind.declare(api, "get_", "_tint", "Returns a {sprite}'s stored tint.");
        var sprite = kind.sprite(function);
        function.returnsHandle(
                "tint",
                HandleKind.COLOR,
                "The tint. By default it is white.",
                game -> kind.store().apply(game).tint(sprite.get()));
    }

    private static HandleArgument sprite2d(Declaration<Game> function) {
        return function.handle("sprite", SPRITE2D, "The sprite.");
    }
}
