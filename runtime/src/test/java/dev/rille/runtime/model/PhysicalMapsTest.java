package dev.rille.runtime.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.light.Shading;
import dev.rille.runtime.light.ToneMapping;
import dev.rille.runtime.platform.Screenshot;
import dev.rille.testing.Fixtures;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pixels of materials and their maps, against the formulas of the glTF 2.0 specification. */
@Tag("slow")
class PhysicalMapsTest extends ModelTest {
    private static final String NORMALS = ", 'NORMAL': @VEC3(" + "0 0 1 ".repeat(4) + ")";
    private static final String UPRIGHT = ", 'TEXCOORD_0': @VEC2(0 1  1 1  0 0  1 0)";
    private static final String TEXTURE = ", 'textures': [{'source': 0, 'sampler': 0}], 'images': [{'uri': 't.png'}],"
            + " 'samplers': [{'magFilter': 9728}]";
    private static final String BUMPY = "'pbrMetallicRoughness': {'metallicFactor': 0}, 'normalTexture': {'index': 0}";

    /** The direction 0.48, 0.36, 0.8. */
    private static final int TILTED = 0xFFBDADE5;

    private static final Vector3f FRONT = vec(0, 0, 1);
    private static final Vector3f TO_LIGHT = vec(0.6, 0.25, 0.76).normalize();
    private static final float LUX = 2;

    private void loadLit() {
        loadHeadless();
        lighting.setShading(Shading.PHYSICAL);
        lighting.setToneMapping(ToneMapping.NONE);
        lighting.setAmbient(0);
        lighting.setIntensity(LUX);
        lighting.setDirection(-TO_LIGHT.x, -TO_LIGHT.y, -TO_LIGHT.z);
    }

    private Screenshot shown() {
        models.draw(model, PLAIN);
        return drawn();
    }

    private static int grey(double linear) {
        double shown = linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
        return 0x010101 * (int) Math.round(255 * Math.min(shown, 1));
    }

    private static double linear(int shown) {
        return Math.pow((shown / 255.0 + 0.055) / 1.055, 2.4);
    }

    /** Appendix B, for a grey surface that is seen from the front. */
    private static int lit(double base, double metallic, double roughness, Vector3f direction) {
        Vector3f normal = direction.normalize(new Vector3f());
        Vector3f half = new Vector3f(TO_LIGHT).add(FRONT).normalize();
        double a2 = Math.pow(roughness, 4);
        double nl = Math.max(0, normal.dot(TO_LIGHT));
        double nv = normal.z;
        double distribution = a2 / (Math.PI * Math.pow(Math.pow(normal.dot(half), 2) * (a2 - 1) + 1, 2));
        double specular =
                distribution / (nl + Math.sqrt(a2 + (1 - a2) * nl * nl)) / (nv + Math.sqrt(a2 + (1 - a2) * nv * nv));
        double grazing = Math.pow(1 - half.z, 5);
        double fresnel = 0.04 + 0.96 * grazing;
        double dielectric = (1 - fresnel) * base / Math.PI + fresnel * specular;
        double metal = specular * (base + (1 - base) * grazing);
        return grey(LUX * nl * ((1 - metallic) * dielectric + metallic * metal));
    }

    private static int matte(double x, double y, double z) {
        return lit(1, 0, 1, vec(x, y, z));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'name': 'defaults'                                                      | 1 | 1
            'pbrMetallicRoughness': {'metallicFactor': 0.3, 'roughnessFactor': 0.6} | 0.3 | 0.6
            'pbrMetallicRoughness': {'metallicFactor': 0.5, 'metallicRoughnessTexture': {'index': 0}} | 0.4 | 0.6
            'extensions': {'KHR_materials_pbrSpecularGlossiness': {'glossinessFactor': 0.4}} | 0 | 0.6
            'extensions': {'KHR_materials_pbrSpecularGlossiness': {'specularGlossinessTexture': {'index': 0}}} | 0 | 0.6
            """)
    void metallicAndRoughnessComeFromTheFile(String material, double metallic, double roughness) {
        write("t.png", Fixtures.png(1, 0x661199CC));
        square(UPRIGHT, material, TEXTURE);
        loadLit();
        assertNear(shown().rgb(125, 75), lit(1, metallic, roughness, FRONT));
    }

    @Test
    void coloursAreMultipliedAndFilteredInLinearLight() {
        write("t.png", Fixtures.png(2, 0xFF303030, 0xFFFFFFFF));
        square(
                ", 'TEXCOORD_0': @VEC2(" + "0.5 0.5 ".repeat(4) + "), 'COLOR_0': @VEC3(" + "0.5 ".repeat(12) + ")",
                "'pbrMetallicRoughness': {'metallicFactor': 0, 'baseColorFactor': [0.1, 0.1, 0.1, 1],"
                        + " 'baseColorTexture': {'index': 0}}",
                TEXTURE.replace("9728", "9729"));
        loadLit();
        assertNear(shown().rgb(125, 75), lit(0.1 * 0.5 * (linear(0x30) + 1) / 2, 0, 1, FRONT));
    }

    @Test
    void aTranslucentTexelKeepsItsColour() {
        write("t.png", Fixtures.png(1, 0x99808080));
        square(
                UPRIGHT,
                "'alphaMode': 'MASK', 'pbrMetallicRoughness': {'metallicFactor': 0, 'baseColorTexture': {'index': 0}}",
                TEXTURE);
        loadLit();
        assertNear(shown().rgb(125, 75), lit(linear(0x80), 0, 1, FRONT));
    }

    @Test
    void emissionCanBeStrongerThanOne() {
        write("t.png", Fixtures.png(1, 0xFF202020));
        square(
                UPRIGHT,
                "'emissiveFactor': [0.5, 0.5, 0.5], 'emissiveTexture': {'index': 0},"
                        + " 'extensions': {'KHR_materials_emissive_strength': {'emissiveStrength': 40}}",
                TEXTURE);
        loadLit();
        lighting.setIntensity(0);
        assertNear(shown().rgb(125, 75), grey(20 * linear(0x20)));
    }

    @Test
    void occlusionDimsOnlyTheAmbientLightAndHasCoordinatesOfItsOwn() {
        write("t.png", Fixtures.png(2, 0xFFFF0000, 0xFF33FFFF));
        square(
                UPRIGHT + ", 'TEXCOORD_1': @VEC2(1 1  0 1  1 0  0 0)",
                "'pbrMetallicRoughness': {'metallicFactor': 0}, 'occlusionTexture': {'index': 0, 'texCoord': 1, 'strength': 0.5}",
                TEXTURE);
        loadLit();
        assertNear(shown().rgb(110, 75), matte(0, 0, 1));
        lighting.setIntensity(0);
        lighting.setAmbient(0.5f);
        Screenshot picture = shown();
        assertNear(picture.rgb(110, 75), grey((1 + 0.5 * (0.2 - 1)) * linear(picture.rgb(140, 75) & 0xFF)));
    }

    @Test
    void eachMapHasATransformOfItsOwn() {
        write("t.png", Fixtures.png(2, TILTED, 0xFF8080FF));
        square(UPRIGHT, """
                'normalTexture': {'index': 0, 'scale': 0.5}, 'pbrMetallicRoughness': {'metallicRoughnessTexture':
                  {'index': 0, 'extensions': {'KHR_texture_transform': {'offset': [0.5, 0]}}}}""", TEXTURE);
        loadLit();
        assertNear(shown().rgb(110, 75), lit(1, 1, 128 / 255.0, vec(0.24, 0.18, 0.8)));
    }

    /** The square is scaled, and then the map's tilt must point along x and y as given. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 1  1 1  0 0  1 0 |          |  1 |  1 |  0.48 |  0.36
            1 1  0 1  1 0  0 0 |          |  1 |  1 | -0.48 |  0.36
            0 0  0 1  1 0  1 1 |          |  1 |  1 | -0.36 |  0.48
            0 1  1 1  0 0  1 0 |          | -1 |  1 | -0.48 |  0.36
            0 1  1 1  0 0  1 0 |          |  1 | -1 | -0.48 | -0.36
            0 1  1 1  0 0  1 0 | 0 1 0 1  |  1 |  1 | -0.36 |  0.48
            0 1  1 1  0 0  1 0 | 0 1 0 -1 | -1 |  1 | -0.36 |  0.48
            """)
    void aNormalMapFollowsTheTangents(
            String uvs, @Nullable String tangent, int scaleX, int scaleZ, double x, double y) {
        write("t.png", Fixtures.png(1, TILTED));
        String tangents = tangent == null ? "" : ", 'TANGENT': @VEC4(" + (tangent + " ").repeat(4) + ")";
        square(NORMALS + ", 'TEXCOORD_0': @VEC2(" + uvs + ")" + tangents, BUMPY + ", 'doubleSided': true", TEXTURE);
        loadLit();
        models.setTransform(model, ZERO, ZERO, vec(scaleX, 1, scaleZ));
        assertNear(shown().rgb(100 + 25 * scaleX, 75), matte(x, y, 0.8));
        if (tangent == null) {
            // The same must come out where the shader works out the tangents, for a map that a game sets.
            square(NORMALS + ", 'TEXCOORD_0': @VEC2(" + uvs + ")", "'doubleSided': true", "");
            models.destroy(model);
            tick(1);
            model = models.create("model");
            MaterialSettings bumpy = MaterialSettings.NONE
                    .with(MaterialProperty.METALLIC, 0f)
                    .with(MaterialProperty.NORMAL_TEXTURE, textures.load("t.png"));
            host.services().materials().set(model, bumpy, null);
            models.setTransform(model, ZERO, ZERO, vec(scaleX, 1, scaleZ));
            assertNear(shown().rgb(100 + 25 * scaleX, 75), matte(x, y, 0.8));
        }
    }

    @Test
    void verticesOnAMirrorSeamGetATangentForEachSide() {
        write("t.png", Fixtures.png(1, TILTED));
        gltf("""
                'nodes': [{'mesh': 0}], 'materials': [{%s}], 'meshes': [{'primitives': [{'material': 0,
                  'indices': @SCALAR:int(0 1 2  2 1 3), 'attributes': {'POSITION': @VEC3(-1 0 0  0 0 0  0 1 0  1 0 0),
                  'TEXCOORD_0': @VEC2(0 1  1 1  1 0  0 1) %s}}]}]%s""".formatted(BUMPY, NORMALS, TEXTURE));
        loadLit();
        Screenshot picture = shown();
        assertNear(picture.rgb(98, 80), matte(0.48, 0.36, 0.8));
        assertNear(picture.rgb(101, 80), matte(-0.48, 0.36, 0.8));
    }

    @Test
    void tangentsAreMorphedAndThenSkinned() {
        write("t.png", Fixtures.png(1, TILTED));
        gltf("""
                'nodes': [{'mesh': 0, 'skin': 0}, {'scale': [-1, 1, 1]}], 'skins': [{'joints': [1]}], 'materials': [{%s}],
                'meshes': [{'weights': [0, 0.5], 'primitives': [{'material': 0, %s, 'TANGENT': @VEC4(%s),
                  'JOINTS_0': @VEC4:int(%s), 'WEIGHTS_0': @VEC4(%s)},
                  'targets': [{'POSITION': @VEC3(%s)}, {'TANGENT': @VEC3(%s)}]}]}]%s""".formatted(
                        BUMPY,
                        SQUARE + NORMALS + UPRIGHT,
                        "1 0 0 1 ".repeat(4),
                        "0 ".repeat(16),
                        "1 0 0 0 ".repeat(4),
                        "1 ".repeat(12),
                        "-2 2 0 ".repeat(4),
                        TEXTURE));
        loadLit();
        assertNear(shown().rgb(75, 75), matte(0.36, 0.48, 0.8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Ns 160                             | 0   | 0.6 | 0     | 0    | 1
            Ns 900;Pr 0.6;Pm 0.7               | 0.7 | 0.6 | 0     | 0    | 1
            Ns bad;map_Pr g.png;map_Pm g.png   | 0.6 | 0.6 | 0     | 0    | 1
            norm t.png                         | 0   | 1   | 0.48  | 0.36 | 0.8
            map_Bump -bm 0.5 t.png             | 0   | 1   | 0.24  | 0.18 | 0.8
            bump -bm 4 slope.png               | 0   | 1   | -0.5  | 0    | 1
            """)
    void anMtlFileHasTheseToo(String lines, double metallic, double roughness, double x, double y, double z) {
        write("t.png", Fixtures.png(1, TILTED));
        write("g.png", Fixtures.png(1, 0xFF999999));
        write(
                "slope.png",
                Fixtures.png(
                        64,
                        IntStream.range(0, 64)
                                .map(i -> 0xFF000000 | 0x202020 * ((i + 4) % 8))
                                .toArray()));
        write("m.mtl", "newmtl m\n" + lines.replace(';', '\n'));
        write("model", "mtllib m.mtl\nusemtl m\nv 0 0 0\nv 2 0 0\nv 0 2 0\nvt 0 0\nvt 1 0\nvt 0 1\nf 1/1 2/2 3/3");
        loadLit();
        assertNear(shown().rgb(125, 75), lit(1, metallic, roughness, vec(x, y, z)));
    }

    @Test
    void aDamagedMapIsLeftOutAndOnlyPhysicalShadingMindsIt() {
        write("t.png", "no image");
        square(UPRIGHT, BUMPY, TEXTURE);
        loadLit();
        lighting.setShading(Shading.SIMPLE);
        assertThat(shown().rgb(125, 75)).isEqualTo(WHITE);
        assertThat(logged.toString()).doesNotContain("t.png");
        lighting.setShading(Shading.PHYSICAL);
        assertNear(shown().rgb(125, 75), matte(0, 0, 1));
        assertThat(logged.toString()).contains("t.png");
    }
}
