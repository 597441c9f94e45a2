package dev.rille.runtime.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rille.runtime.camera.Cameras;
import dev.rille.runtime.platform.Screenshot;
import dev.rille.testing.Fixtures;
import dev.rille.testing.GltfWriter;
import dev.rille.testing.Repository;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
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
        loadHeadless();
        models.setTransform(model, ZERO, vec(0, 180, 0), ONE);
        models.draw(model, PLAIN);
        Screenshot frame = drawn();
        assertThat(frame.rgb(75, 70) == WHITE).isEqualTo(doubleSided);
        assertThat(hits(model, 75, 70)).isEqualTo(doubleSided);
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
        load();
        assertThat(bounds(model)).containsExactly(0, 0, 0, 1, 1.5f, 0);
    }

    @Test
    void aMissingTextureDoesNotLoseTheModel() {
        square(
                UVS,
                "'pbrMetallicRoughness': {'baseColorTexture': {'index': 0}}",
                TEXTURE.formatted(10497).replace("four", "gone"));
        load();
        assertThat(handles.isValidStrict(model)).isTrue();
        assertThat(bounds(model)).containsExactly(0, 0, 0, 1, 1, 0);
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
        load();
        assertThat(logged).containsExactly("ERROR model: " + message);
    }

    @Test
    @Tag("slow")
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
        startHeadless();
        List<Boolean> loaded = new ArrayList<>();
        for (int i = 0; i < 120; i++) {
            model = models.load(i + ".glb");
            models.draw(model, PLAIN, 0, i);
            picker.pickModel(model, 100, 100, Cameras.DEFAULT);
            loaded.add(handles.isValidStrict(model));
        }
        tick(1);
        assertThat(loaded.subList(0, 20)).containsOnly(false);
        assertThat(logged)
                .hasSize(Collections.frequency(loaded, false))
                .allMatch(line -> line.matches("(?s)ERROR \\d+.glb: .+"));
    }

    @ParameterizedTest
    @CsvSource({"cube, 5000", "sphere, 7854", "cylinder, 5000"})
    void aGeneratedShapeHasItsOutline(String shape, int pixels) {
        startHeadless();
        lookFromTheFront();
        model = switch (shape) {
            case "cube" -> models.createCube(2, 1, 1);
            case "sphere" -> models.createSphere(1);
            default -> models.createCylinder(0.5f, 2);
        };
        models.setTint(model, rgb(255, 255, 0));
        models.draw(model, rgb(0, 255, 255));
        Screenshot frame = drawn();
        assertThat((double) IntStream.range(0, 40000)
                        .filter(i -> frame.rgb(i % 200, i / 200) == 0x00FF00)
                        .count())
                .isCloseTo(pixels, within(pixels * 0.01));
    }

    @Test
    void instancesShareADrawCallAndThoseOutOfViewTakeNone() {
        square("", "", "");
        loadHeadless();
        for (int i = 1; i <= 1000; i++) {
            models.setTransform(model, vec(i / 1000.0, 0, 0), ZERO, ONE);
            models.draw(model, PLAIN);
        }
        shapes.drawSphere(50, 0, 0, 1, PLAIN);
        shapes.drawCube(0, 0, 30, 1, 1, 1, PLAIN);
        tick(1);
        assertThat(host.services().debug().stats().drawCalls()).isOne();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{\"mesh\": 0}|{\"mesh\": 0, \"children\": [0]}|node 0 is in a cycle or has two parents",
                "\"indices\": 2|\"indices\": 7|it refers to accessor 7, which does not exist",
                "\"count\": 6|\"count\": 60|accessor 2 reaches past the end of its buffer view",
                "\"byteOffset\": 80|\"byteOffset\": 12|a mesh with 4 vertices has the index 128",
                "\"scenes\"|\"extensionsRequired\": [\"KHR_draco_mesh_compression\"], \"scenes\"|it requires the unsupported extension KHR_draco_mesh_compression",
                "\"buffers\"|buffers|the JSON is damaged or cut short at line 9"
            })
    void aDamagedModelIsACubeAndAMessage(String good, String bad, String message) {
        write("bad.gltf", Fixtures.gltfSquare("{}").replace(good, bad));
        start();
        assertThat(bounds(models.load("bad.gltf"))).containsExactly(-0.5f, -0.5f, -0.5f, 0.5f, 0.5f, 0.5f);
        assertThat(logged).containsExactly("ERROR bad.gltf: " + message);
    }
}
