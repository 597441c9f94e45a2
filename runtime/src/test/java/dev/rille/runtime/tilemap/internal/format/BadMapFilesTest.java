package dev.rille.runtime.tilemap.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.loader.LoadException;
import dev.rille.runtime.testing.Damage;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadMapFilesTest {
    private final MapFolder folder = MapFolder.samples();

    BadMapFilesTest() throws IOException {}

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <layer></group>                                            | </group> stands where </layer> is due
            <layer name=a/>                                            | the XML is damaged: expected a value in quotes
            <layer name='a & b'/>                                      | an & must be written as &amp;
            <layer opacity='0,5'/>                                     | "opacity" must be a number, not "0,5"
            <layer offsetx='NaN'/>                                     | "offsetx" must be a number, not "NaN"
            <layer offsetx='1e39'/>                                    | "offsetx" must be from -1000000000 to 1000000000
            <layer tintcolor='#12'/>                                   | "tintcolor" must be a colour
            <layer name='a'><data encoding='csv'>1,2,3</data></layer>  | the layer "a" has only 3 of its 2 by 2 cells
            <layer><data encoding='csv'>1,2,x,4</data></layer>         | "x" is not the number of a tile
            <layer><data encoding='csv'>4294967296</data></layer>      | "4294967296" is not the number of a tile
            <layer><data encoding='base64'>?</data></layer>            | the Base64 data is damaged
            <layer><data encoding='base64' compression='zlib'>AAAA</data></layer> | the zlib data of the layer "" is damaged
            <layer><data encoding='base64' compression='zstd'>AAAA</data></layer> | set Tile Layer Format to CSV
            <layer width='20000' height='20000'><data>1</data></layer> | more than 100000000 cells
            <layer><data><chunk x='9999999'>1</chunk></data></layer>   | more than 1048576 cells from the map's origin
            <tileset source='sets/ground.tsx'/>                        | "firstgid" is missing
            <tileset firstgid='1' source='C:/art/a.tsx'/>              | the path C:/art/a.tsx is absolute
            <tileset firstgid='1' source='../a.tsx'/>                  | ../a.tsx: the path leads outside the game's folder
            """)
    void aFaultInTmxNamesItsLineAndCause(String content, String cause) {
        assertThat(folder.withTmx(content).refusal("a.tmx"))
                .startsWith("a.tmx: line 2: ")
                .contains(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'layers':[}                                          | the JSON is damaged: Unexpected close marker
            'layers':7                                           | "layers" must be a list, not 7
            'layers':[{'type':'tilelayer','data':[1,2.5]}]       | "2.5" is not the number of a tile
            'layers':[{'type':'tilelayer','data':[1,2,3,4,5]}]   | more than its 2 by 2 cells
            'layers':[{'type':'tilelayer','data':['1']}]         | the cells of the layer "" must be numbers
            'orientation':'oblique'                              | must be one of orthogonal, isometric, staggered, hexagonal
            'tilewidth':0                                        | "tilewidth" must be a whole number from 1 to 16384, not 0
            """)
    void aFaultInJsonNamesItsCause(String fields, String cause) {
        assertThat(folder.withJson(fields).refusal("a.tmx"))
                .startsWith("a.tmx: line ")
                .contains(cause);
    }

    @ParameterizedTest
    @CsvSource({
        "sets/ground.tsx, this is a tileset of Tiled",
        "things/crate.tj, this is a template of Tiled",
        "world/rooms/cave.ldtkl, load the .ldtk file",
        "a.lua, Tiled exported as Lua",
        "art/tree.png, this is neither XML nor JSON"
    })
    void anotherKindOfFileIsNamed(String path, String cause) {
        folder.with("a.lua", "return {\n  version = \"1.5\"\n}");
        assertThat(folder.refusal(path)).startsWith(path + ": ").contains(cause);
    }

    @Test
    void deepNestingIsRefused() {
        assertThat(folder.withTmx("<group>".repeat(100_000)).refusal("a.tmx")).endsWith("nested more than 200 deep");
        assertThat(folder.withJson("'a':" + "[".repeat(100_000)).refusal("a.tmx"))
                .endsWith("nested more than 200 deep");
    }

    @Test
    void filesCannotLeadInACircle() {
        folder.withTmx("<objectgroup><object template='a.tx'/></objectgroup>")
                .with("a.tx", "<template><object template='a.tx'/></template>");
        assertThat(folder.refusal("a.tmx")).isEqualTo("a.tx: line 1: a template cannot have a template");
        folder.withTmx("<tileset firstgid='1' source='a.tsx'/>").with("a.tsx", "<tileset source='a.tsx'/>");
        assertThat(folder.refusal("a.tmx")).isEqualTo("a.tsx: line 1: a tileset's file cannot stand for another file");
        folder.with(
                        "a.tsx",
                        "<tileset><tile id='0'><objectgroup><object template='a.tx'/></objectgroup></tile></tileset>")
                .with("a.tx", "<template><tileset firstgid='1' source='a.tsx'/><object gid='1'/></template>");
        assertThat(folder.map("a.tmx").tilesets()).hasSize(1);
    }

    @Test
    void aTemplateCannotMultiplyWithoutEnd() {
        folder.with("a.tx", "<template><object><polygon points='" + "0,0 ".repeat(4000) + "'/></object></template>")
                .withTmx("<objectgroup>" + "<object template='a.tx'/>".repeat(4000) + "</objectgroup>");
        assertThat(folder.refusal("a.tmx")).contains("more than 8000000 values");
    }

    @Test
    void aDoctypeIsPassedOverAndNoEntityIsExpanded(@TempDir Path disk) throws IOException {
        Path secret = Files.writeString(disk.resolve("secret.txt"), "secret");
        String doctype = "<!DOCTYPE map SYSTEM 'map.dtd' [<!-- it's > --><!ENTITY file SYSTEM '" + secret.toUri()
                + "'><!ENTITY a 'a>a'><!ENTITY many '&a;&a;'>]><map ";
        folder.withTmx("<group name='&#x41;&#66;&lt;'/>").edit("a.tmx", "<map ", doctype);
        assertThat(folder.map("a.tmx").layers().get(0).settings().name()).isEqualTo("AB<");
        assertThat(folder.edit("a.tmx", "&lt;", "&file;").refusal("a.tmx"))
                .isEqualTo("a.tmx: line 2: the entity &file; is not supported; write its text in its place");
        assertThat(folder.edit("a.tmx", "&file;", "&many;").refusal("a.tmx")).contains("&many; is not supported");
        assertThat(folder.asked).containsOnly("a.tmx");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "ISO-8859-1", "windows-1252"})
    void aDeclaredEncodingCounts(String encoding) {
        String text = new String(folder.files.get("maps/town.tmx"), UTF_8)
                .replace("UTF-8", encoding)
                .replace("\n", "\r\n");
        folder.files.put("maps/town.tmx", text.getBytes(Charset.forName(encoding)));
        assertThat(folder.map("maps/town.tmx").properties()).containsEntry("sign", "Café & bar\n <open>");
    }

    @Test
    void anotherEncodingIsNotGuessed() {
        folder.files.put("a.tmx", "<map>\n<group name='é'/></map>".getBytes(Charset.forName("windows-1252")));
        assertThat(folder.refusal("a.tmx")).isEqualTo("a.tmx: line 2: the text is not UTF-8; save the file as UTF-8");
    }

    @ParameterizedTest
    @CsvSource({
        "maps/town.tmx, maps/town.tmx",
        "maps/town.tmx, sets/ground.tsx",
        "maps/town.tmx, things/crate.tx",
        "maps/town.tmj, maps/town.tmj",
        "world/world.ldtk, world/world.ldtk",
        "world/world.ldtk, world/rooms/cave.ldtkl"
    })
    void damageGivesAMapOrAMessage(String map, String part) {
        Random random = new Random(Long.getLong("rille.seed", 1));
        byte[] whole = folder.files.get(part);
        for (int copy = 0; copy < 200 * Integer.getInteger("rille.fuzz", 1); copy++) {
            folder.files.put(part, Damage.to(whole, random));
            folder.asked.clear();
            try {
                assertThat(MapFolder.describe(folder.decode(map))).doesNotContain("=NaN", "Infinity");
            } catch (LoadException e) {
                folder.report(e);
            }
        }
        assertThat(folder.reports)
                .hasSizeGreaterThan(50)
                .noneMatch(message -> message.matches("(?s).*(Exception|java\\.|Feature).*"));
    }
}
