package dev.rille.runtime.light;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.camera.Projection;
import dev.rille.runtime.color.Colors;
import dev.rille.runtime.platform.Screenshot;
import dev.rille.testing.Fixtures;
import dev.rille.testing.GltfWriter;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The casters are behind the camera, and a wall shows their shadows at 50 pixels to the unit. */
class ShadowCastersTest extends LitSceneTest {
    private static final ShadowSettings SMALL = ShadowSettings.DEFAULT.withResolution(512);
    private static final String SQUARE = "'mode': 5, 'attributes': {'POSITION': @VEC3(0 0 0  1 0 0  0 1 0  1 1 0)";

    @BeforeEach
    void shineAtTheWall() {
        write("holes.png", Fixtures.png(4, 0xFFFFFFFF, 0xFFFFFFFF, 0, 0));
        open();
        lookFromTheFront();
        lighting.setDirection(0, 0, -1);
        lights.enableShadows(SMALL);
    }

    private long caster(String gltf) {
        write("model", GltfWriter.write(gltf));
        long model = models.load("model");
        models.setTransform(model, vec(0, 0, 30), ZERO, ONE);
        return model;
    }

    /** Returns # for each x at which the wall is in shadow, at a y of 0.5. */
    private String shadowsAt(double... xs) {
        shapes.drawCube(0, 0, -0.5f, 9, 9, 1, PLAIN);
        Screenshot picture = drawn();
        return DoubleStream.of(xs)
                .mapToObj(x -> redAt(picture, vec(x, 0.5, 0)) < 20 ? "#" : ".")
                .collect(Collectors.joining());
    }

    @Test
    void cubesAndSpheresCastUnlessTheyAreMostlyClear() {
        shapes.drawCube(-1.5f, 0.5f, 30, 0.5f, 0.5f, 0.5f, PLAIN);
        shapes.drawSphere(-0.5f, 0.5f, 900, 0.3f, PLAIN);
        shapes.drawSphere(0.5f, 0.5f, 30, 0.3f, Colors.rgba(9, 9, 9, 200));
        shapes.drawSphere(1.5f, 0.5f, 30, 0.3f, Colors.rgba(9, 9, 9, 100));
        assertThat(shadowsAt(-1.5, -1, -0.5, 0.5, 1.5)).isEqualTo("#.##.");
    }

    @Test
    void aModelCanBeToldNotToCast() {
        long model = caster("'nodes': [{'mesh': 0}], 'meshes': [{'primitives': [{" + SQUARE + "}}]}]");
        models.setTransform(model, vec(1, 0, 30), vec(0, 180, 0), ONE);
        models.draw(model);
        assertThat(shadowsAt(-0.5, 0.5)).isEqualTo(".#");
        models.setCastsShadow(model, false);
        models.draw(model);
        assertThat(shadowsAt(-0.5, 0.5)).isEqualTo("..");
    }

    @Test
    void aGamesShaderKeepsTheMorphsOfAModelAndItsShadow() {
        write("s.fs", "out vec4 o; void main() { o = vec4(1.0, 0.0, 1.0, 1.0); }");
        write("s.vs", "void main() { fragPosition.x -= 1.5; }");
        long model = caster("""
                'nodes': [{'mesh': 0}], 'meshes': [{'weights': [1], 'primitives': [{%s},
                  'targets': [{'POSITION': @VEC3(0 0 0  0.7 0 0  0 0 0  0.7 0 0)}]}]}]
                """.formatted(SQUARE));
        models.setShader(model, host.services().shaders().load("s.fs", "s.vs"));
        models.draw(model);
        assertThat(shadowsAt(-1.7, -1.3, 0, 0.5)).isEqualTo(".##.");
        models.setTransform(model, ZERO, ZERO, ONE);
        models.draw(model);
        Screenshot picture = drawn();
        assertThat(picture.rgb(100, 75)).isEqualTo(0xFF00FF);
        assertThat(picture.rgb(125, 75)).isEqualTo(BLACK);
    }

    @Test
    void aSkinnedAndMorphedModelCastsItsPose() {
        models.draw(caster("""
                'nodes': [{'mesh': 0, 'skin': 0}, {'translation': [-1.5, 0, 0]}], 'skins': [{'joints': [1]}],
                'meshes': [{'weights': [1], 'primitives': [{%s, 'JOINTS_0': @VEC4:int(%s), 'WEIGHTS_0': @VEC4(%s)},
                  'targets': [{'POSITION': @VEC3(0 0 0  0.7 0 0  0 0 0  0.7 0 0)}]}]}]
                """.formatted(SQUARE, "0 0 0 0 ".repeat(4), "1 0 0 0 ".repeat(4))));
        assertThat(shadowsAt(-1.7, -1.3, 0, 0.5)).isEqualTo(".##.");
    }

    @ParameterizedTest
    @CsvSource({"MASK, #.", "BLEND, #.", "OPAQUE, ##"})
    void lightPassesThroughTheHolesOfAMaterial(String mode, String expected) {
        models.draw(caster("""
                'nodes': [{'mesh': 0}], 'textures': [{'source': 0}], 'images': [{'uri': 'holes.png'}],
                'meshes': [{'primitives': [{'material': 0, %s, 'TEXCOORD_0': @VEC2(0 1  1 1  0 0  1 0)}}]}],
                'materials': [{'alphaMode': '%s', 'pbrMetallicRoughness': {'baseColorTexture': {'index': 0}}}]
                """.formatted(SQUARE, mode)));
        assertThat(shadowsAt(0.25, 0.75)).isEqualTo(expected);
    }

    @Test
    void aBillboardCastsItsOutline() {
        long sprite = sprites3d.load("holes.png");
        sprites3d.setTransform(sprite, 0, 0.5f, 30, 0.5f);
        sprites3d.draw(sprite);
        assertThat(shadowsAt(-1.3, -0.5, 0.5)).isEqualTo(".#.");
        lights.enableShadows(SMALL.withBillboards(false));
        sprites3d.draw(sprite);
        assertThat(shadowsAt(-0.5)).isEqualTo(".");
    }

    @ParameterizedTest
    @CsvSource({"PERSPECTIVE, 13, #", "PERSPECTIVE, 9, .", "ORTHOGRAPHIC, 13, #", "ORTHOGRAPHIC, 9, ."})
    void shadowsEndAtTheirDistance(Projection projection, float distance, String expected) {
        look(vec(0, 0, 10), ZERO, projection == Projection.PERSPECTIVE ? 30 : 4, projection);
        lights.enableShadows(SMALL.withDistance(distance));
        shapes.drawCube(0, 0.5f, 30, 1, 1, 1, PLAIN);
        assertThat(shadowsAt(0)).isEqualTo(expected);
    }

    @Test
    void eachSpotLightHasItsOwnShadowUpToTheLimit() {
        lighting.setColor(0x000000FF);
        double[] xs = new double[2 * (Lights.MAX_SHADOWED_IN_VIEW + 1)];
        for (int i = 0; i < xs.length / 2; i++) {
            float x = i == 8 ? 1.7f : 0.4f * i - 1.6f;
            long spot = lights.createSpot(x, 0.5f, 20, 0, 0, -1, PLAIN, 2e6f, 0);
            lights.setCone(spot, 0.4f, 0.55f);
            lights.setShadows(spot, true);
            float side = i % 2 == 0 ? -0.04f : 0.04f;
            shapes.drawCube(x + side, 0.5f, 11, 0.07f, 0.07f, 0.07f, PLAIN);
            xs[2 * i] = x - 0.07;
            xs[2 * i + 1] = x + 0.07;
        }
        assertThat(shadowsAt(xs)).isEqualTo("#..#".repeat(4) + "..");
    }
}
