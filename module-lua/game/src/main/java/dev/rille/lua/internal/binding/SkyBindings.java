package dev.rille.lua.internal.binding;

import static dev.rille.runtime.handle.HandleKind.SKY;

import dev.rille.lua.internal.api.Topic;
import dev.rille.runtime.sky.Skies;

final class SkyBindings {
    private static final String EXAMPLE = """
            set_shading(SHADING_PHYSICAL)
            set_sky_gradient(COLOR_BLUE, COLOR_RAYWHITE, COLOR_DARKBROWN)

            function draw()
              draw_sphere(0, 1, 0, 1, COLOR_WHITE)
            end
            """;

    private SkyBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "sky",
                "Sky",
                "The sky is drawn behind the 3D scene. Under physical shading it also gives the ambient light and the reflections. The screen uses the sky as it is at the end of the frame, and a canvas as it is at `end_canvas3d`.");
        api.seeAlso("Shading, sky and fog", "shading.md");
        api.example(EXAMPLE);
        setSkyGradient(api);
        loadSky(api);
        setSky(api);
        setSkyIntensity(api);
        setSkyRotation(api);
        setSkyVisible(api);
        destroySky(api);
        return api;
    }

    private static void setSkyGradient(Topic<Game> api) {
        var function = api.function(
                "set_sky_gradient", "Uses a sky that blends three colours. It is cheap to call in every frame.");
        var top = function.color("top", "The colour straight above.");
        var horizon = function.color("horizon", "The colour at the horizon.");
        var ground = function.color("ground", "The colour straight below.");
        function.does(game -> skies(game).setGradient(top.get(), horizon.get(), ground.get()));
    }

    private static void loadSky(Topic<Game> api) {
        var function = api.function(
                "load_sky",
                "Loads a panorama or a cube map (a skybox), for `set_sky`. The same path returns the same handle.");
        var path = function.string(
                "path",
                "A Radiance `.hdr` file or any image. For a cube map in six files, the one whose name ends in `px`, `posx` or `right`.");
        function.returnsHandle("sky", SKY, "The sky.", game -> skies(game).load(path.get()));
    }

    private static void setSky(Topic<Game> api) {
        var function = api.function("set_sky", "Uses a loaded sky, or removes the sky. By default there is none.");
        var sky = function.handle("sky", SKY, "The sky.").optional("no sky");
        function.does(game -> skies(game).set(sky.get()));
    }

    private static void setSkyIntensity(Topic<Game> api) {
        var function = api.function(
                "set_sky_intensity",
                "Brightens or darkens the sky, in the picture and as a light. By default it is 1.");
        var intensity = function.number("intensity", "What the sky's brightness is multiplied by.");
        function.does(game -> skies(game).setIntensity(intensity.get()));
    }

    private static void setSkyRotation(Topic<Game> api) {
        var function = api.function("set_sky_rotation", "Turns the sky and its light around the vertical axis.");
        var degrees = function.number("degrees", "The angle, anticlockwise as seen from above.");
        function.does(game -> skies(game).setRotation(degrees.get()));
    }

    private static void setSkyVisible(Topic<Game> api) {
        var function = api.function("set_sky_visible", "Shows or hides the sky. A hidden sky still gives light.");
        var visible = function.bool("visible", "Whether the sky is drawn. If not, the colour of `clear` shows.");
        function.does(game -> skies(game).setVisible(visible.get()));
    }

    private static void destroySky(Topic<Game> api) {
        var function = api.function("destroy_sky", "Destroys a sky. If it was in use, there is no sky afterwards.");
        var sky = function.handle("sky", SKY, "The sky.");
        function.does(game -> skies(game).destroy(sky.get()));
    }

    private static Skies skies(Game game) {
        return game.services().skies();
    }
}
