package dev.rille.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rille.runtime.platform.Screenshot;
import dev.rille.testing.Fixtures;
import dev.rille.testing.GltfWriter;
import dev.rille.testing.Repository;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelFormatsTest extends ModelTest {
    private static final String UVS = ", 'TEXCOORD_0': @VEC2(0 1  1 1  0 0  1 0)";
    private static final String TEXTURE =
            ", 'images': [{'uri': 'four.png'}], 'textures': [{'source': 0, 'sampler': 0}], 'samplers': [{'magFilter': 9728, 'wrapS': %d}]";

    @BeforeEach
    void writeImage() {
        write("four.png", Fixtures.quadrants());
    }

    @ParameterizedTest
    @CsvSource({
        "0,0 1 2 3,4",
        "1,0 1 2 3,100",
        "2,0 1 3 2,200",
        "3,0 1 3 2,150",
        "4,0 1 2,1250",
        "5,0 1 2 3,2500",
        "6,0 1 3 2,2500"
    })
    void everyPrimitiveModeCoversItsPixels(int mode, String indices, int pixels) {
        gltf("'nodes': [{'mesh': 0, 'translation': [0.01, 0.01, 0]}], 'meshes': [{'primitives': [{"
                + SQUARE.replace("'mode': 5", "'mode': " + mode) + "}, 'indices': @SCALAR:int(" + indices + ")}]}]");
        Screenshot frame = drawModel();
        assertThat((double) IntStream.range(0, 40000)
                        .filter(i -> frame.rgb(i % 200, i / 200) == WHITE)
                        .count())
                .isCloseTo(pixels, within(pixels * 0.03));
    }

    @Test
    void oneMeshUnderTwoNodesAndOnlyTheDefaultSceneAreDrawn() {
        gltf(
                "'scene': 1, 'scenes': [{'nodes': [3]}, {'nodes': [0]}], 'meshes': [{'primitives': [{" + SQUARE
                        + "}}]}], 'nodes': [{'scale': [0.5, 0.5, 1], 'children': [1, 2]},"
                        + "{'mesh': 0, 'matrix': [1,0,0,0, 0,1,0,0, 0,0,1,0, 2,0,0,1]}, {'mesh': 0, 'scale': [-1, 1, 1]}, {'mesh': 0, 'scale': [9, 9, 9]}]");
        Screenshot frame = drawModel();
        assertThat(inked(frame)).isEqualTo(box(75, 75, 100, 25));
        assertThat(frame.rgb(125, 90)).isEqualTo(BLACK);
    }

    @ParameterizedTest
    @CsvSource({"10497,0xFF0000", "33071,0x00FF00", "33648,0x00FF00"})
    void aTextureTransformAndTheWrapModeApply(int wrap, int beyondTheEdge) {
        square(
                UVS,
                "'pbrMetallicRoughness': {'baseColorTexture': {'index': 0, 'extensions': {'KHR_texture_transform': {'offset': [0.5, 0]}}}}",
                TEXTURE.formatted(wrap));
        Screenshot frame = drawModel();
        assertThat(List.of(frame.rgb(110, 60), frame.rgb(140, 60))).containsExactly(0x00FF00, beyondTheEdge);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'pbrMetallicRoughness': {'baseColorFactor': [1, 0, 0, 0.25]}|0xFF0000",
                "'pbrMetallicRoughness': {'baseColorFactor': [1, 0, 0, 0.25]}, 'alphaMode': 'BLEND'|0x400000",
                "'pbrMetallicRoughness': {'baseColorFactor': [1, 0, 0, 0.25]}, 'alphaMode': 'MASK'|0",
                "'pbrMetallicRoughness': {'baseColorFactor': [1, 0, 0, 0.25]}, 'alphaMode': 'MASK', 'alphaCutoff': 0.2|0xFF0000",
                "'pbrMetallicRoughness': {'baseColorFactor': [0, 0, 0, 1]}, 'emissiveFactor': [0, 0.2158, 1]|0x0080FF"
            })
    void aMaterialGivesItsColour(String material, int color) {
        square("", material, "");
        assertNear(drawModel().rgb(125, 75), color);
    }

    @Test
    void vertexColoursBlendInLinearLight() {
        square(", 'COLOR_0': @VEC3(0 0 0  1 0 0  0 0 0  1 0 0)", "", "");
        assertNear(drawModel().rgb(124, 75), 0xBA0000);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theBackIsDrawnAndHitOnlyWhenDoubleSided(boolean doubleSided) {
        square("", "'doubleSided': " + doubleSided, "");
        Screenshot frame = draw(SETUP
                + "set_model_transform(m, 0, 0, 0, 0, 180, 0, 1, 1, 1) draw_model(m) say(pick_model(m, 75, 70).hit)");
        assertThat(frame.rgb(75, 70) == WHITE).isEqualTo(doubleSided);
        assertThat(said).containsExactly("" + doubleSided);
    }

    @Test
    void sparseAndInterleavedAccessorsAreRead() {
        String plain = GltfWriter.write(
                "'nodes': [{'mesh': 0}], 'meshes': [{'primitives': [{'attributes': {'POSITION': @VEC3(0 0 0 9  1 0 0 9  0 1 0 9)}}]}], 'extras': [@SCALAR:int(2), @VEC3(0 1.5 0)]");
        write(
                "model",
                plain.replace("\"bufferView\": 0, \"byteOffset\": 0, \"componentType\": 5126, \"count\": 4", """
                'bufferView': 1, 'componentType': 5126, 'count': 3, 'sparse': {'count': 1,
                'indices': {'bufferView': 0, 'byteOffset': 48, 'componentType': 5125}, 'values': {'bufferView': 0, 'byteOffset': 52}}""")
                        .replace("}], \"buffers\"", "}, {'buffer': 0, 'byteLength': 48, 'byteStride': 16}], 'buffers'")
                        .replace('\'', '"'));
        start(SETUP + "say(get_model_bounds(m))");
        assertThat(said).containsExactly("0 0 0 1 1.5 0");
    }

    @Test
    void aMissingTextureDoesNotLoseTheModel() {
        square(
                UVS,
                "'pbrMetallicRoughness': {'baseColorTexture': {'index': 0}}",
                TEXTURE.formatted(10497).replace("four", "gone"));
        start(SETUP + "say(is_valid_strict(m), get_model_bounds(m))");
        assertThat(said).containsExactly("true 0 0 0 1 1 0");
        assertThat(logged).containsExactly("ERROR model: it needs gone.png: no such file");
    }

    @Test
    void anObjHasItsMaterialsTexturesAndNegativeIndices() {
        write(
                "my lib.mtl",
                "newmtl plain paint\r\nKd 1 0.5 0\r\nnewmtl tiled\r\nmap_Kd -s 1 1 1 C:\\art\\four.png"
                        .getBytes(StandardCharsets.UTF_16));
        write("model", """
                \uFEFFmtllib my lib.mtl
                v 0 0 0
                v 1 0 0
                v 1 1 0
                v 0 1 0
                vt 0.25 0.75
                usemtl tiled
                f 1/1 2/1 3/1 4/1
                v -1 0 0 # left
                v -1 1 0
                usemtl plain paint
                f -2 1 \\
                  4 -1""");
        Screenshot frame = drawModel();
        assertNear(frame.rgb(125, 75), 0xFF0000);
        assertNear(frame.rgb(75, 75), 0xFF8000);
        assertThat(logged).isEmpty();
    }

    @Test
    void aConcaveObjFaceKeepsItsNotch() {
        write("model", "v 0 2 0\nv 0 0 0\nv 2 0 0\nv 2 2 0\nv 1 0.5 0\nf 1 2 3 4 5");
        Screenshot frame = drawModel();
        assertThat(List.of(frame.rgb(150, 50), frame.rgb(150, 90), frame.rgb(105, 30)))
                .containsExactly(BLACK, WHITE, WHITE);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "f 1 2 9|line 4: the index 9 is out of range; there are 3 so far",
                "f 1 2|line 4: 'f' needs from 3 to 4096 vertices",
                "v 1,5 2 3|line 4: '1,5' is not a number",
                "nothing|not a glTF or OBJ model, or one with no faces"
            })
    void aMistakeInAnObjNamesItsLine(String line, String message) {
        write("model", "v 0 0 0\nv 1 0 0\nv 0 1 0\n" + line);
        start(SETUP);
        assertThat(logged).containsExactly("ERROR model: " + message);
    }

    @Test
    void truncatedAndMutatedFilesLoadOrGiveAMessage() throws IOException {
        byte[] good = Files.readAllBytes(Repository.path("assets/models/astronaut.glb"));
        int jsonEnd = 20 + ByteBuffer.wrap(good).order(ByteOrder.LITTLE_ENDIAN).getInt(12);
        Random random = new Random(5);
        for (int i = 0; i < 120; i++) {
            byte[] bad = i < 20 ? Arrays.copyOf(good, random.nextInt(good.length)) : good.clone();
            for (int change = 0; i >= 20 && change < 30; change++) {
                int at = random.nextInt(jsonEnd);
                bad[at] = Character.isDigit(bad[at]) ? (byte) ('1' + random.nextInt(9)) : bad[at];
            }
            write(i + ".glb", bad);
        }
        draw(
                "for i = 0, 119 do local m = load_model(i .. '.glb') draw_model(m, nil, 0, i) pick_model(m, 100, 100) say(is_valid_strict(m)) end");
        assertThat(said.subList(0, 20)).containsOnly("false");
        assertThat(logged)
                .hasSize(Collections.frequency(said, "false"))
                .allMatch(line -> line.matches("(?s)ERROR \\d+.glb: .+"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"cube(2, 1, 1)|5000", "sphere(1)|7854", "cylinder(0.5, 2)|5000"})
    void aGeneratedShapeHasItsOutline(String shape, int pixels) {
        write("model", "v 0 0 0\np 1");
        Screenshot frame = draw(SETUP + "local s = create_model_" + shape
                + " set_model_tint(s, rgba(255, 255, 0)) draw_model(s, rgba(0, 255, 255))");
        assertThat((double) IntStream.range(0, 40000)
                        .filter(i -> frame.rgb(i % 200, i / 200) == 0x00FF00)
                        .count())
                .isCloseTo(pixels, within(pixels * 0.01));
    }

    @Test
    void instancesShareADrawCallAndThoseOutOfViewTakeNone() {
        square("", "", "");
        draw(SETUP + """
                for i = 1, 1000 do set_model_transform(m, i / 1000, 0, 0, 0, 0, 0, 1, 1, 1) draw_model(m) end
                draw_sphere(50, 0, 0, 1) draw_cube(0, 0, 30, 1, 1, 1)
                """);
        assertThat(host.services().debug().stats().drawCalls()).isOne();
    }
}
