package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.Choices;
import dev.rille.lua.internal.api.Topic;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.light.Lighting;
import dev.rille.runtime.light.Shading;
import dev.rille.runtime.light.ToneMapping;

final class ShadingBindings {
    private static final String EXAMPLE = """
            set_shading(SHADING_PHYSICAL)
            set_fog(COLOR_SKYBLUE, 5, 30)

            function draw()
              clear(COLOR_SKYBLUE)
              for i = 0, 9 do draw_sphere(0, 1, -3 * i, 1, COLOR_ORANGE) end
            end
            """;
    private static final Choices<Shading> SHADINGS = new Choices<>("SHADING_", Shading.class);
    private static final Choices<ToneMapping> TONE_MAPPINGS = new Choices<>("TONE_", ToneMapping.class);

    private ShadingBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "shading",
                "Shading and fog",
                "The screen uses these settings as they are at the end of the frame, and a canvas as they are at `end_canvas3d`.");
        api.seeAlso("Shading, sky and fog", "shading.md");
        api.example(EXAMPLE);
        setShading(api);
        setLightIntensity(api);
        setToneMapping(api);
        setExposure(api);
        setFog(api);
        api.function("disable_fog", "Turns the fog off.")
                .does(game -> lighting(game).disableFog());
        api.constants(SHADINGS, "The ways to shade 3D surfaces.").describedBy(ShadingBindings::describe);
        api.constants(TONE_MAPPINGS, "The ways to fit bright light into the range of the screen.")
                .describedBy(ShadingBindings::describe);
        return api;
    }

    private static void setShading(Topic<Game> api) {
        var function = api.function(
                "set_shading",
                "Sets how models and 3D shapes are shaded. With physical shading, lighting is on by default.");
        var shading = function.choice("shading", SHADINGS, "A `SHADING_` constant.");
        function.does(game -> lighting(game).setShading(shading.get()));
    }

    private static void setLightIntensity(Topic<Game> api) {
        var function = api.function(
                "set_light_intensity",
                "Sets the brightness of the directional light under physical shading. By default it is 2.5.");
        var lux = function.number(
                "lux", "The illuminance, in lux. About 3 makes a white surface white, and 0 is no light.");
        lux.adviseOn(HandleKind.LIGHT, "use set_local_light_intensity for a point light or a spot light");
        function.does(game -> lighting(game).setIntensity(lux.get()));
    }

    private static void setToneMapping(Topic<Game> api) {
        var function = api.function(
                "set_tone_mapping",
                "Sets how physical shading and HDR skies fit bright light into the range of the screen.");
        var mapping = function.choice("mapping", TONE_MAPPINGS, "A `TONE_` constant.");
        function.does(game -> lighting(game).setToneMapping(mapping.get()));
    }

    private static void setExposure(Topic<Game> api) {
        var function = api.function(
                "set_exposure",
                "Brightens or darkens the sky and all that physical shading lights. By default it is 1.");
        var exposure = function.number("exposure", "What light is multiplied by before tone mapping.");
        function.does(game -> lighting(game).setExposure(exposure.get()));
    }

    private static void setFog(Topic<Game> api) {
        var function = api.function(
                "set_fog",
                "Fades all 3D draws to a colour, linearly with their distance from the camera. By default there is no fog.");
        var color = function.color(
                "color",
                "The fog's colour. Its alpha is how much the thickest fog hides. It gets brighter and darker with a visible sky that is not HDR.");
        var near = function.number("near", "The distance at which the fog begins, in world units.");
        var far = function.number("far", "The distance from which the fog is thickest, in world units.");
        function.does(
                game -> lighting(game).setFog(game.services().colors().packed(color.get()), near.get(), far.get()));
    }

    private static String describe(Shading shading) {
        return switch (shading) {
            case SIMPLE -> "Matte surfaces, with no highlights or reflections. This is the default.";
            case PHYSICAL ->
                "The materials of glTF 2.0 (PBR): metal, roughness, highlights and reflections of the sky.";
        };
    }

    private static String describe(ToneMapping mapping) {
        return switch (mapping) {
            case NONE -> "Light that is too bright for the screen is cut off.";
            case NEUTRAL -> "Khronos PBR Neutral keeps colours true, and softens only highlights. This is the default.";
            case ACES -> "The ACES film curve has more contrast, and shifts bright colours.";
            case AGX -> "AgX, which Blender uses, is soft, and fades bright colours to white.";
            case REINHARD -> "Reinhard's curve turns each channel x into x / (1 + x).";
        };
    }

    private static Lighting lighting(Game game) {
        return game.services().lighting();
    }
}
