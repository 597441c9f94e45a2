package dev.rille.runtime.tilemap.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.tilemap.internal.data.Cells;
import dev.rille.runtime.tilemap.internal.data.Layer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Base64;
import java.util.Map;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TiledCellsTest {
    private static final Map<String, Integer> EXPECTED = Map.of("0,0", 1, "0,1", 0xE0000102, "1,1", 70000);
    private static final byte[] BYTES = {1, 0, 0, 0, 0, 0, 0, 0, 2, 1, 0, (byte) 0xE0, 0x70, 0x11, 1, 0};

    private final MapFolder folder = new MapFolder();

    private Cells cells() {
        return ((Layer.Tiles) folder.map("a.tmx").layers().get(0)).cells();
    }

    private static String packed(String compression, byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = compression.isEmpty()
                ? packed
                : compression.equals("gzip") ? new GZIPOutputStream(packed) : new DeflaterOutputStream(packed)) {
            out.write(bytes);
        }
        return Base64.getEncoder().encodeToString(packed.toByteArray());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<data encoding='csv'>\r\n1,0,\r\n3758096642, 70000\r\n</data>",
                "<data><tile gid='1'/> <tile/> <tile gid='3758096642'></tile><tile gid='70000'/></data>"
            })
    void textGivesTheCells(String data) {
        folder.withTmx("<layer width='2' height='2'>" + data + "</layer>");
        assertThat(MapFolder.cellsOf(cells())).isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "zlib", "gzip"})
    void base64GivesTheCells(String compression) throws IOException {
        String data = packed(compression, BYTES);
        folder.withTmx(
                "<layer><data encoding='base64' compression='" + compression + "'>\n  " + data + "\n </data></layer>");
        assertThat(MapFolder.cellsOf(cells())).isEqualTo(EXPECTED);
        folder.withJson("'layers':[{'type':'tilelayer','encoding':'base64','compression':'" + compression + "','data':'"
                + data + "'}]");
        assertThat(MapFolder.cellsOf(cells())).isEqualTo(EXPECTED);
    }

    @Test
    void chunksLieAnywhere() {
        Map<String, Integer> expected = Map.of("-15,-32", 1, "4000,17", 2);
        folder.withTmx("<layer><data encoding='csv'><chunk x='-16' y='-32' width='2' height='1'>0,1</chunk>\n"
                + "<chunk x='4000' y='16' width='1' height='2'>0,2</chunk></data></layer>");
        assertThat(MapFolder.cellsOf(cells())).isEqualTo(expected);
        folder.withJson("'layers':[{'type':'tilelayer','chunks':[{'x':-16,'y':-32,'width':2,'height':1,'data':[0,1]},"
                + "{'x':4000,'y':16,'width':1,'height':2,'data':[0,2]}]}]");
        assertThat(MapFolder.cellsOf(cells())).isEqualTo(expected);
        folder.withTmx("<layer width='30' height='20'><data encoding='base64' compression='zlib'/></layer>");
        assertThat(MapFolder.cellsOf(cells())).isEmpty();
    }

    @Test
    void aMillionCellsLoad() {
        String layer =
                "<layer width='1000' height='1000'><data encoding='csv'>" + "1,".repeat(999_999) + "7</data></layer>";
        folder.withTmx(layer);
        assertThat(cells().get(999, 999)).isEqualTo(7);
    }

    @Test
    void unpackingEndsAtTheLayersSize() throws IOException {
        // The stream is cut short, which only a reader that went on to its end would notice.
        String bomb = packed("gzip", new byte[1 << 22]).substring(0, 2000);
        folder.withTmx("<layer name='a'><data encoding='base64' compression='gzip'>" + bomb + "</data></layer>");
        assertThat(folder.refusal("a.tmx")).isEqualTo("a.tmx: line 2: the layer \"a\" has more than its 2 by 2 cells");
    }
}
