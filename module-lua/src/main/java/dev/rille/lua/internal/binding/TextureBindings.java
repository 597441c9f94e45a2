package dev.rille.lua.internal.binding;

import static dev.rille.runtime.handle.HandleKind.TEXTURE;

import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.runtime.texture.TextureFilter;
import dev.rille.runtime.texture.Textures;
import java.util.List;

final class TextureBindings {
    private static final List<TextureFilter> FILTERS = List.of(TextureFilter.values());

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
        api.function("draw_texture", "Draws from the top left corner, turning about that corner.")
                .handle(TEXTURE)
                .number("x", "y", "scale")
                .orElse(1)
                .number("rotation")
                .optional()
                .color("tint")
                .does((game, args) -> textures(game)
                        .draw(args.handle(1), args.real(2), args.real(3), args.real(4), args.real(5), args.handle(6)));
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
        api.choices(
                "TEXTURE_FILTER_",
                TextureFilter.class,
                "Filters: the nearest pixel (the default), blended, and blended with mipmaps:");
        return api;
    }

    private static Textures textures(Game game) {
        return game.services().textures();
    }
}
