package dev.rille.runtime.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.testing.RuntimeTest;
import dev.rille.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OtherModelFormatsTest extends RuntimeTest {
    private String refusalOf(byte[] file) {
        write("thing", file);
        start();
        assertThat(handles.isValidStrict(models.load("thing"))).isFalse();
        return String.join("\n", logged);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Kaydara FBX Binary | an FBX model
            <?xml version="1.0"?><COLLADA version="1.4.1"> | a COLLADA model
            ply format ascii 1.0 | a PLY model
            solid cube facet normal 0 0 1 | an STL model
            BLENDER-v400 | a Blender file
            """)
    void aFormatThatIsNotSupportedIsNamed(String start, String name) {
        assertThat(refusalOf(start.getBytes(UTF_8))).contains("thing: this is " + name, "convert it to glTF");
    }

    @Test
    void binaryStlIsKnownByItsLength() {
        byte[] oneTriangle = new byte[134];
        oneTriangle[80] = 1;
        assertThat(refusalOf(oneTriangle)).contains("this is an STL model");
    }

    @Test
    void anImageIsSentToItsOwnLoader() {
        assertThat(refusalOf(Fixtures.quadrants())).contains("this is a PNG image, not a model; load it as a texture");
    }
}
