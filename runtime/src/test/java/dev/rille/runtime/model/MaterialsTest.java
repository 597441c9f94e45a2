package dev.rille.runtime.model;

import static dev.rille.runtime.model.MaterialProperty.ALPHA_CUTOFF;
import static dev.rille.runtime.model.MaterialProperty.ALPHA_MODE;
import static dev.rille.runtime.model.MaterialProperty.COLOR;
import static dev.rille.runtime.model.MaterialProperty.DOUBLE_SIDED;
import static dev.rille.runtime.model.MaterialProperty.EMISSION;
import static dev.rille.runtime.model.MaterialProperty.FILTER;
import static dev.rille.runtime.model.MaterialProperty.METALLIC;
import static dev.rille.runtime.model.MaterialProperty.TEXTURE;
import static dev.rille.runtime.model.MaterialProperty.UNLIT;
import static dev.rille.runtime.model.MaterialSettings.NONE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rille.runtime.color.Colors;
import dev.rille.runtime.platform.Screenshot;
import dev.rille.runtime.texture.TextureFilter;
import dev.rille.testing.GltfWriter;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Reading and changing a model's materials. */
@Tag("slow")
class MaterialsTest extends ModelTest {
    private static final MaterialSettings ALL_RED = NONE.with(COLOR, rgb(255, 0, 0));

    private Materials materials() {
        return host.services().materials();
    }

    /** Two white squares, one above the origin and one below, with materials of these names. */
    private static String twoSquares(String upper, String lower) {
        String square = SQUARE + ", 'TEXCOORD_0': @VEC2(0 1  1 1  0 0  1 0)}";
        return GltfWriter.write("""
                'nodes': [{'mesh': 0}, {'mesh': 1, 'translation': [0, -1, 0]}], 'materials': [{'name': '%s'}, {'name': '%s'}],
                'meshes': [{'primitives': [{'material': 0, %s}]}, {'primitives': [{'material': 1, %s}]}]
                """.formatted(upper, lower, square, square));
    }

    private void loadTwoSquares() {
        write("model", twoSquares("hat", "coat"));
        loadHeadless();
    }

    private Screenshot shown() {
        models.draw(model, PLAIN);
        return drawn();
    }

    @Test
    void aChangeIsForOneMaterialOfOneHandleAndForLaterDraws() {
        loadTwoSquares();
        long other = models.create("model");
        models.setTransform(other, vec(-1, 0, 0), ZERO, ONE);
        models.draw(model, PLAIN);
        materials().set(model, ALL_RED, "coat");
        models.setTransform(model, vec(1, 0, 0), ZERO, ONE);
        models.draw(other, PLAIN);
        Screenshot picture = shown();
        assertThat(new int[] {picture.rgb(75, 125), picture.rgb(125, 125), picture.rgb(175, 75), picture.rgb(175, 125)})
                .containsExactly(WHITE, WHITE, WHITE, 0xFF0000);
    }

    @Test
    void handlesWithEqualChangesShareTheirDrawCalls() {
        loadHeadless();
        for (int i = 0; i < 20; i++) {
            long cube = models.createCube(1, 1, 1);
            materials().set(cube, NONE.with(METALLIC, i / 20f), null);
            materials().set(cube, ALL_RED.with(METALLIC, (float) (i % 2)), null);
            models.draw(cube, PLAIN);
        }
        assertThat(drawn().rgb(100, 100)).isEqualTo(0xFF0000);
        assertThat(host.services().debug().stats().drawCalls()).isEqualTo(2);
    }

    @Test
    void aChangeFollowsItsNameThroughAnEditOfTheFile() {
        config.reload(true);
        loadTwoSquares();
        materials().set(model, ALL_RED, "coat");
        assertThat(shown().rgb(125, 125)).isEqualTo(0xFF0000);
        edit("model", twoSquares("coat", "shoes").getBytes(UTF_8));
        Screenshot picture = shown();
        assertThat(picture.rgb(125, 75)).isEqualTo(0xFF0000);
        assertThat(picture.rgb(125, 125)).isEqualTo(WHITE);
    }

    @Test
    void aTextureShowsAsItIsNowUntilItIsDestroyed() {
        loadTwoSquares();
        long texture = textures.create(2, 1);
        textures.setPixel(texture, 0, 0, rgb(255, 0, 0));
        materials().set(model, NONE.with(TEXTURE, texture), "hat");
        assertThat(shown().rgb(124, 75)).isEqualTo(0xFF0000);
        textures.setPixel(texture, 1, 0, rgb(0, 255, 0));
        materials().set(model, NONE.with(FILTER, TextureFilter.BILINEAR), null);
        assertNear(shown().rgb(124, 75), 0x857A00);
        textures.destroy(texture);
        assertThat(shown().rgb(124, 75)).isEqualTo(WHITE);
        assertThat(materials().get(model, "hat").get(TEXTURE)).isZero();
    }

    @Test
    void theAlphaModeSaysWhatAlphaDoes() {
        loadTwoSquares();
        materials().set(model, NONE.with(COLOR, Colors.rgba(255, 0, 0, 102)), null);
        assertThat(materials().get(model, null).get(ALPHA_MODE)).isEqualTo(AlphaMode.BLEND);
        materials().set(model, NONE.with(ALPHA_MODE, AlphaMode.OPAQUE), null);
        assertThat(shown().rgb(125, 75)).isEqualTo(0xFF0000);
        materials().set(model, NONE.with(ALPHA_MODE, AlphaMode.BLEND), null);
        assertNear(shown().rgb(125, 75), 0x660000);
        materials().set(model, NONE.with(ALPHA_MODE, AlphaMode.MASK), null);
        materials().set(model, NONE.with(ALPHA_CUTOFF, 0.3f), "coat");
        Screenshot picture = shown();
        assertThat(picture.rgb(125, 75)).isEqualTo(BLACK);
        assertThat(picture.rgb(125, 125)).isEqualTo(0xFF0000);
    }

    @Test
    void aDoubleSidedBackIsDrawnAndPicked() {
        loadTwoSquares();
        models.setTransform(model, ZERO, vec(0, 180, 0), ONE);
        materials().set(model, NONE.with(DOUBLE_SIDED, true), "coat");
        Screenshot picture = shown();
        assertThat(picture.rgb(75, 75)).isEqualTo(BLACK);
        assertThat(picture.rgb(75, 125)).isEqualTo(WHITE);
        assertThat(hits(model, 75, 75)).isFalse();
        assertThat(hits(model, 75, 125)).isTrue();
    }

    @Test
    void anUnlitOrGlowingSurfaceShowsInTheDark() {
        loadTwoSquares();
        lighting.setEnabled(true);
        lighting.setAmbient(0);
        lighting.setDirection(0, 0, 1);
        materials().set(model, NONE.with(UNLIT, true), "hat");
        materials().set(model, NONE.with(EMISSION, rgb(0, 100, 200)), "coat");
        Screenshot picture = shown();
        assertThat(picture.rgb(125, 75)).isEqualTo(WHITE);
        assertNear(picture.rgb(125, 125), 0x0064C8);
    }

    @Test
    void aResetUndoesTheChangesToOneMaterialOrToAll() {
        write("model", twoSquares("hat", ""));
        load();
        assertThat(materials().names(model)).containsExactly("hat", "material2");
        MaterialSettings original = materials().get(model, null);
        materials().set(model, ALL_RED, null);
        materials().reset(model, "hat");
        assertThat(materials().get(model, "hat")).isEqualTo(original);
        assertThat(materials().get(model, "material2")).isEqualTo(original.with(ALL_RED));
        materials().reset(model, null);
        assertThat(materials().get(model, "material2")).isEqualTo(original);
    }

    @Test
    void aRefusedChangeChangesNothing() {
        write("model", twoSquares("hat", "coat"));
        load();
        assertThatThrownBy(() -> materials().set(model, ALL_RED, "cap"))
                .hasMessage("name: the model has no material 'cap'; it has 'hat', 'coat'");
        assertThatThrownBy(() -> materials().set(model, ALL_RED.with(METALLIC, Float.NaN), null))
                .hasMessage("metallic: must be from 0 to 1, got nan");
        assertThatThrownBy(() -> materials().set(model, ALL_RED.with(TEXTURE, model), null))
                .hasMessageStartingWith("texture: ");
        assertThat(materials().get(model, "hat").get(COLOR)).isEqualTo(rgb(255, 255, 255));
    }

    @Test
    void aMeshFromCodeKeepsItsMaterialWhenItIsUpdated() {
        loadHeadless();
        ModelMeshes meshes = host.services().modelMeshes();
        model = meshes.create(new MeshContents().positions(new float[] {0, 0, 0, 1, 0, 0, 0, 1, 0}));
        materials().set(model, ALL_RED, "default");
        assertThat(shown().rgb(110, 90)).isEqualTo(0xFF0000);
        meshes.set(model, new MeshContents().positions(new float[] {0, 0, 0, -1, 0, 0, 0, -1, 0}));
        assertThat(shown().rgb(90, 110)).isEqualTo(0xFF0000);
    }

    @Test
    void aStandInTakesAnyNameAndStaysMagenta() {
        loadHeadless();
        materials().set(model, ALL_RED, "coat");
        materials().set(model, ALL_RED, null);
        assertThat(shown().rgb(100, 100)).isEqualTo(0xFF00FF);
    }
}
