package dev.rille.lua.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.testing.GameTest;
import org.junit.jupiter.api.Test;

class MaterialBindingsTest extends GameTest {
    @Test
    void everyOptionComesBackAsItWasSet() {
        start("""
                local hero = load_model("assets/models/astronaut.glb")
                local wanted = {
                  color = rgba(1, 2, 3, 4), filter = TEXTURE_FILTER_BILINEAR, metallic = 0.1, roughness = 0.2,
                  normal_scale = -0.3, occlusion_strength = 0.4, emission = rgba(5, 6, 7, 255), emission_strength = 8,
                  alpha_mode = ALPHA_BLEND, alpha_cutoff = 0.6, double_sided = true, unlit = true,
                }
                for _, map in ipairs({ "", "normal_", "occlusion_", "emission_", "metallic_roughness_" }) do
                  wanted[map .. "texture"] = create_texture(1, 1)
                end
                set_model_material(hero, wanted, "visor")
                local got, equal = get_model_material(hero, "visor"), 0
                for key, value in pairs(wanted) do
                  if got[key] == value then equal = equal + 1 end
                end
                set_model_material(hero, { texture = 0, unlit = false })
                got = get_model_material(hero, "visor")
                say(equal, got.texture, got.unlit, got.metallic, get_model_material(hero, "suit").double_sided)
                """);
        assertThat(said).containsExactly("17 0 false 0.1 false");
    }

    @Test
    void aCanvasShowsWhatWasLastDrawnIntoIt() {
        startHeadless("""
                local canvas, cube, color = create_canvas(4, 4), create_model_cube(3, 3, 3), nil
                set_model_material(cube, { texture = canvas })
                function draw()
                  color = color and rgba(0, 0, 255, 255) or rgba(255, 0, 0, 255)
                  begin_canvas(canvas) clear(color) end_canvas()
                  draw_model(cube)
                end
                """);
        tick(3);
        assertThat(host.screenshot().rgb(100, 100)).isEqualTo(0x0000FF);
    }
}
