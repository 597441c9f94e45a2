package dev.rille.runtime.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.color.Colors;
import dev.rille.runtime.platform.Screenshot;
import dev.rille.runtime.texture.TextureFilter;
import dev.rille.testing.Fixtures;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which side of a surface shows, and what its texture's alpha and filter do. */
@Tag("slow")
class ModelSurfacesTest extends ModelTest {
    private static final String UVS = ", 'TEXCOORD_0': @VEC2(0 1  1 1  0 0  1 0)";
    private static final String TEXTURED = "'pbrMetallicRoughness': {'baseColorTexture': {'index': 0}}";
    private static final String TEXTURE = ", 'textures': [{'source': 0}], 'images': [{'uri': 't.png'}]";

    /** One primitive of two squares that face +z, each on a joint of its own. The second is one unit lower. */
    private void skinned(String firstScale, String secondScale) {
        gltf("""
                'nodes': [{'mesh': 0, 'skin': 0}, {'scale': [%s]}, {'scale': [%s], 'translation': [0, -1, 0]}],
                'skins': [{'joints': [1, 2]}],
                'meshes': [{'primitives': [{'indices': @SCALAR:int(0 1 2  2 1 3  4 5 6  6 5 7), 'attributes': {
                  'POSITION': @VEC3(%s), 'JOINTS_0': @VEC4:int(%s), 'WEIGHTS_0': @VEC4(%s)}}]}]
                """.formatted(
                        firstScale,
                        secondScale,
                        "-1 0 0  1 0 0  -1 1 0  1 1 0 ".repeat(2),
                        "0 0 0 0 ".repeat(4) + "1 0 0 0 ".repeat(4),
                        "1 0 0 0 ".repeat(8)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -1, 1, 1 | -1, 1, 1  |  1 | true  | true
            1, 1, 1  | -1, 1, 1  |  1 | true  | true
            -1, 1, 1 | 1, 1, 1   | -1 | true  | true
            1, 1, -1 | -1, 1, 1  |  1 | false | true
            -1, 1, 1 | -1, 1, -1 |  1 | true  | false
            """)
    void aMirroredJointKeepsItsFrontLitAndPickable(
            String first, String second, int modelScale, boolean upper, boolean lower) {
        skinned(first, second);
        loadHeadless();
        models.setTransform(model, ZERO, ZERO, vec(modelScale, 1, 1));
        lighting.setEnabled(true);
        lighting.setDirection(0, 0, -1);
        models.draw(model, PLAIN);
        Screenshot picture = drawn();
        assertThat(picture.rgb(110, 80)).isEqualTo(upper ? WHITE : BLACK);
        assertThat(picture.rgb(110, 130)).isEqualTo(lower ? WHITE : BLACK);
        assertThat(List.of(hits(model, 110, 80), hits(model, 110, 130))).containsExactly(upper, lower);
    }

    @ParameterizedTest
    @CsvSource({"MASK, 1", "BLEND, 1", "MASK, 0.04", "BLEND, 0.04"})
    void clearTexelsDoNotTintTheirNeighbours(String mode, double scale) {
        write(
                "t.png",
                Fixtures.png(
                        4,
                        IntStream.range(0, 16)
                                .map(at -> at == 5 ? 0x00FF0000 : 0xFF00FF00)
                                .toArray()));
        square(UVS, TEXTURED + ", 'alphaMode': '" + mode + "'", TEXTURE);
        loadHeadless();
        drawState.clear(rgb(0, 255, 0));
        models.setTransform(model, ZERO, ZERO, vec(scale, scale, 1));
        models.draw(model, PLAIN);
        Screenshot picture = drawn();
        assertThat(IntStream.range(0, 2500).map(at -> picture.rgb(100 + at % 50, 50 + at / 50)))
                .containsOnly(0x00FF00);
    }

    @Test
    void anOpaqueMaterialShowsTheColourOfClearTexels() {
        write("t.png", Fixtures.png(1, 0x00FF0000));
        square(UVS, TEXTURED, TEXTURE);
        assertThat(drawModel().rgb(125, 75)).isEqualTo(0xFF0000);
    }

    @ParameterizedTest
    @CsvSource({"255, 0xFF0000, 0x80007F", "128, 0x80007F, 0x4000BF"})
    void aGivenTextureCoversByItsAlpha(int tint, int solid, int half) {
        write("t.png", Fixtures.png(3, 0xFFFF0000, 0x80FF0000, 0x00000000));
        square(UVS, "", "");
        loadHeadless();
        models.setTexture(model, textures.load("t.png"));
        models.draw(model, Colors.rgba(255, 255, 255, tint));
        shapes.drawCube(0, 0, -2, 4, 4, 1, rgb(0, 0, 255));
        Screenshot picture = drawn();
        assertNear(picture.rgb(108, 75), solid);
        assertNear(picture.rgb(125, 75), half);
        assertNear(picture.rgb(142, 75), 0x0000FF);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                TEXTURED,
                "'emissiveFactor': [1, 1, 1], 'emissiveTexture': {'index': 0}, "
                        + "'pbrMetallicRoughness': {'baseColorFactor': [0, 0, 0, 1]}"
            })
    void eachInstanceHasAFilterOfItsOwn(String material) {
        write("t.png", Fixtures.png(2, 0xFFFF0000, 0xFF00FF00));
        square(UVS, material, TEXTURE);
        loadHeadless();
        long other = models.create("model");
        models.setTransform(other, vec(0, -1, 0), ZERO, ONE);
        models.setFilter(model, TextureFilter.POINT);
        models.setFilter(other, TextureFilter.POINT);
        models.setFilter(other, null);
        models.draw(model, PLAIN);
        models.draw(other, PLAIN);
        Screenshot picture = drawn();
        assertNear(picture.rgb(124, 75), 0xFF0000);
        assertNear(picture.rgb(125, 75), 0x00FF00);
        // A fiftieth of a texel before the border.
        assertNear(picture.rgb(124, 125), 0x857A00);
    }
}
