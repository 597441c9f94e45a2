package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.sprite.Sprites;
import java.util.function.Function;

final class SpriteBindings {
    private SpriteBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>("Sprites and billboards");
        declareKind(
                api, HandleKind.SPRITE2D, "2D sprite", game -> game.services().sprites2d());
        api.function(
                        "set_sprite2d_transform",
                        "Places the origin, at first the top left corner, and turns the sprite about it.")
                .handle("sprite", HandleKind.SPRITE2D)
                .number("x", "y", "scale")
                .orElse(1)
                .number("rotation")
                .optional()
                .does((game, args) -> game.services()
                        .sprites2d()
                        .setTransform(args.handle(1), args.real(2), args.real(3), args.real(4), args.real(5)));
        api.function("set_sprite2d_frame", "Shows only a rectangle of the texture. A width of 0 shows all of it again.")
                .handle("sprite", HandleKind.SPRITE2D)
                .number("x", "y", "width", "height")
                .does((game, args) -> game.services()
                        .sprites2d()
                        .setFrame(args.handle(1), args.real(2), args.real(3), args.real(4), args.real(5)));
        api.function(
                        "set_sprite2d_origin",
                        "Sets the point that is placed and turned about, in the frame's own pixels.")
                .handle("sprite", HandleKind.SPRITE2D)
                .number("x", "y")
                .does((game, args) ->
                        game.services().sprites2d().setOrigin(args.handle(1), args.real(2), args.real(3)));
        api.function("set_sprite2d_flip", "Mirrors the picture within its rectangle.")
                .handle("sprite", HandleKind.SPRITE2D)
                .bool("horizontal")
                .bool("vertical")
                .optional()
                .does((game, args) -> game.services().sprites2d().setFlip(args.handle(1), args.bool(2), args.bool(3)));
        declareKind(
                api, HandleKind.SPRITE3D, "billboard", game -> game.services().sprites3d());
        api.function(
                        "set_sprite3d_transform",
                        "Centres an upright billboard and sets its height. It keeps its texture's aspect.")
                .handle("sprite", HandleKind.SPRITE3D)
                .number("x", "y", "z", "size")
                .orElse(1)
                .does((game, args) -> game.services()
                        .sprites3d()
                        .setTransform(args.handle(1), args.real(2), args.real(3), args.real(4), args.real(5)));
        return api;
    }

    private static void declareKind(Topic<Game> api, HandleKind kind, String noun, Function<Game, Sprites> sprites) {
        api.function("load_" + kind.label(), "Loads a " + noun + ". The same path gives the same handle.")
                .string("path")
                .returns()
                .handle("sprite", kind)
                .gives((game, args) -> Results.handle(sprites.apply(game).load(args.text(1))));
        api.function("create_" + kind.label(), "Creates a new " + noun + " from a path or a texture.")
                .pathOrHandle("image", HandleKind.TEXTURE)
                .returns()
                .handle("sprite", kind)
                .gives((game, args) -> Results.handle(
                        args.isString(1)
                                ? sprites.apply(game).create(args.text(1))
                                : sprites.apply(game).create(args.handle(1))));
        api.function("destroy_" + kind.label(), "Ends a " + noun + ".")
                .handle("sprite", kind)
                .does((game, args) -> sprites.apply(game).destroy(args.handle(1)));
        api.function("draw_" + kind.label(), "Draws a " + noun + " with the transform that it has now.")
                .handle("sprite", kind)
                .color("tint")
                .does((game, args) -> sprites.apply(game).draw(args.handle(1), args.handle(2)));
    }
}
