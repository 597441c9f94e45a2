package dev.rille.runtime.tilemap.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import dev.rille.runtime.handle.internal.HandleBits;
import dev.rille.runtime.texture.internal.Image;
import dev.rille.runtime.tilemap.MapObject.Shape;
import dev.rille.runtime.tilemap.MapOrientation;
import dev.rille.runtime.tilemap.internal.data.Cell;
import dev.rille.runtime.tilemap.internal.data.Grid;
import dev.rille.runtime.tilemap.internal.data.ImagePart;
import dev.rille.runtime.tilemap.internal.data.Layer;
import dev.rille.runtime.tilemap.internal.data.LayerSettings;
import dev.rille.runtime.tilemap.internal.data.MapData;
import dev.rille.runtime.tilemap.internal.data.ObjectData;
import dev.rille.runtime.tilemap.internal.data.ObjectData.Point;
import dev.rille.runtime.tilemap.internal.data.TileData;
import dev.rille.runtime.tilemap.internal.data.Tileset;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TiledMapTest {
    private final MapFolder folder = MapFolder.samples();

    TiledMapTest() throws IOException {}

    private MapData town() {
        return folder.map("maps/town.tmx");
    }

    private static List<ObjectData> objectsOf(MapData map) {
        return ((Layer.Objects) map.layers().get(map.layers().size() - 1)).objects();
    }

    @Test
    void aMapHasItsGridAndItsProperties() {
        MapData map = town();
        assertThat(map.grid()).isEqualTo(new Grid(MapOrientation.HEXAGONAL, 3, 2, 8, 6, true, true, 4));
        assertThat(List.of(map.renderOrder(), map.background(), map.parallaxOriginX(), map.parallaxOriginY()))
                .isEqualTo(List.of(MapData.RenderOrder.LEFT_UP, 0x102030FF, 5f, 6f));
        assertThat(map.properties())
                .containsExactly(
                        entry("dark", true),
                        entry("exit", 3),
                        entry("fog", HandleBits.colorValue(0x11223380)),
                        entry("gravity", 2.0),
                        entry("lives", -3),
                        entry("music", "music/town.ogg"),
                        entry("sign", "Café & bar\n <open>"),
                        entry("zip", "007"));
        assertThat(folder.reports).isEmpty();
    }

    @Test
    void layersKeepTheirOwnSettings() {
        Layer.Group group = (Layer.Group) town().layers().get(0);
        assertThat(group.settings())
                .isEqualTo(new LayerSettings(1, "back", "", true, 0.5f, 0xFF8040FF, 1.5f, -2, 0.25f, 0, Map.of()));
        assertThat(group.layers())
                .map(Layer.Picture.class::cast)
                .extracting(
                        sky -> sky.image() != null,
                        sky -> sky.settings().offsetY(),
                        sky -> sky.settings().visible(),
                        Layer.Picture::repeatsX)
                .containsExactly(tuple(true, 4f, true, true), tuple(false, 0f, false, false));
    }

    @Test
    void aTilesetHasItsSheetAndItsTiles() {
        Tileset ground = town().tilesets().get(1);
        Image image = ground.sheet().image();
        assertThat(ground.imageOf(4)).isEqualTo(new ImagePart(image, 11, 11, 8, 8));
        assertThat(List.of(image.pixel(2, 1), image.pixel(1, 2))).containsExactly(0, 0x010200FF);
        assertThat(List.of(ground.firstTile(), ground.offsetX(), ground.offsetY()))
                .containsExactly(5, 2, -3);
        assertThat(ground.alignment()).isEqualTo(new Tileset.Alignment(1, 0.5f));
        assertThat(ground.tiles().get(4).frames())
                .containsExactly(new TileData.Frame(4, 100), new TileData.Frame(5, 250));
        TileData wall = ground.tiles().get(1);
        assertThat(wall.type()).isEqualTo("wall");
        assertThat(wall.properties()).containsExactly(entry("sound", "sets/thud.wav"));
        assertThat(wall.shapes()).extracting(ObjectData::shape).containsExactly(Shape.RECTANGLE, Shape.POLYGON);
    }

    @Test
    void objectsHaveTheirShapesAndTheirTemplates() {
        List<ObjectData> objects = objectsOf(town());
        assertThat(objects)
                .extracting(
                        ObjectData::shape,
                        ObjectData::name,
                        ObjectData::type,
                        ObjectData::x,
                        ObjectData::height,
                        ObjectData::rotation,
                        ObjectData::cell)
                .containsExactly(
                        tuple(Shape.RECTANGLE, "door", "exit", 1.5f, 4f, 45f, 0),
                        tuple(Shape.ELLIPSE, "", "", 0f, 2f, 0f, 0),
                        tuple(Shape.POINT, "", "", 7f, 0f, 0f, 0),
                        tuple(Shape.POLYLINE, "", "", 0f, 0f, 0f, 0),
                        tuple(Shape.TEXT, "", "", 0f, 20f, 0f, 0),
                        tuple(Shape.TILE, "crate", "box", 10f, 16f, 90f, Cell.FLIP_X | 7),
                        tuple(Shape.TILE, "big", "box", 0f, 24f, 0f, 4));
        assertThat(objects.get(3).points()).containsExactly(new Point(0, 0), new Point(-4, 2.5f));
        assertThat(objects.get(4).text())
                .isEqualTo(new ObjectData.Text("Hello", 9, 0xFF0000FF, true, new Tileset.Alignment(1, 0.5f)));
        assertThat(objects.get(6).properties()).containsExactly(entry("loot", "things/loot.lua"), entry("weight", 50));
    }

    @Test
    void eachSideFileIsReadOnce() {
        assertThat(folder.decode("maps/town.tmx").images()).hasSize(2);
        assertThat(folder.asked)
                .containsExactlyInAnyOrder(
                        "maps/town.tmx", "sets/ground.tsx", "things/crate.tx", "art/ground.png", "art/tree.png");
    }

    @ParameterizedTest
    @ValueSource(strings = {"maps/town.tmx", "maps/town.tmj"})
    void jsonGivesTheSameAsXmlInAnyMixture(String map) {
        String expected = MapFolder.describe(town());
        assertThat(MapFolder.describe(folder.map(map))).isEqualTo(expected);
        folder.edit(map, "ground.tsx", "ground.tsj").edit(map, "crate.tx", "crate.tj");
        assertThat(MapFolder.describe(folder.map(map))).isEqualTo(expected);
    }

    @Test
    void aTemplateBringsItsTileset() {
        folder.withTmx("<tileset firstgid='1' tilewidth='4' tileheight='4'><image source='art/tree.png'/></tileset>"
                + "<objectgroup><object template='things/crate.tx'/></objectgroup>");
        MapData map = folder.map("a.tmx");
        assertThat(map.tilesets()).extracting(Tileset::firstTile).containsExactly(1, 1 + 3 * 5);
        assertThat(objectsOf(map).get(0).cell()).isEqualTo(Cell.FLIP_X | 18);
    }

    @Test
    void classesAndListsNest() {
        Map<String, Object> expected = Map.of(
                "boss",
                Map.of("hp", 9, "gun", Map.of("rate", 0.5)),
                "none",
                Map.of(),
                "bag",
                List.of(1, false, List.of("a")));
        folder.withTmx("""
                <properties>
                 <property name="boss" type="class" propertytype="Enemy"><properties>
                  <property name="hp" type="int" value="9"/>
                  <property name="gun" type="class"><properties><property name="rate" type="float" value="0.5"/></properties></property>
                 </properties></property>
                 <property name="none" type="class"/>
                 <property name="unset" type="color" value=""/>
                 <property name="bag" type="list">
                  <item type="int" value="1"/><item type="color" value=""/><item type="list"><item value="a"/></item>
                 </property>
                </properties>""");
        assertThat(folder.map("a.tmx").properties()).isEqualTo(expected);
        folder.withJson("""
                'properties':[{'name':'boss','type':'class','value':{'hp':9,'gun':{'rate':0.5}}},{'name':'none','type':'class','value':{}},
                {'name':'bag','type':'list','value':[{'type':'int','value':1},{'type':'color','value':''},
                {'type':'list','value':[{'type':'string','value':'a'}]}]}]""");
        assertThat(folder.map("a.tmx").properties()).isEqualTo(expected);
    }

    @Test
    void theJsonOfOldVersionsLoads() {
        folder.withJson("""
                'properties':{'fog':'#ff0000','name':'old'},'propertytypes':{'fog':'color'},
                'tilesets':[{'firstgid':1,'tiles':{'2':{'image':'art/tree.png'}},
                  'tileproperties':{'2':{'cost':3},'7':{'cost':4}},'tilepropertytypes':{'2':{'cost':'float'}}}],
                'layers':[{'type':'imagelayer','x':5,'y':6,'image':'art/tree.png'}]""");
        MapData map = folder.map("a.tmx");
        assertThat(map.properties())
                .containsExactly(entry("fog", HandleBits.colorValue(0xFF0000FF)), entry("name", "old"));
        assertThat(map.tilesets().get(0).tiles().values())
                .extracting(tile -> tile.properties().get("cost"))
                .containsExactly(3.0, 4);
        assertThat(map.tilesets().get(0).imageOf(2).width()).isEqualTo(12);
        assertThat(map.layers().get(0).settings().offsetY()).isEqualTo(6);
    }

    @Test
    void whatNewVersionsAddLoads() {
        String png = Base64.getEncoder().encodeToString(folder.files.get("art/tree.png"));
        folder.withTmx("<tileset firstgid='1' tilerendersize='grid' fillmode='preserve-aspect-fit'>"
                + "<tile id='0' class='a' x='2' y='3' width='4' height='50'>"
                + "<image format='png'><data encoding='base64'>" + png + "</data></image></tile></tileset>"
                + "<tileset firstgid='2' source=':/automap-tiles.tsx'/>"
                + "<objectgroup class='b' name='glow' mode='add'><object class='c'/></objectgroup>");
        MapData map = folder.map("a.tmx");
        Tileset tileset = map.tilesets().get(0);
        assertThat(tileset.sizing()).isEqualTo(new Tileset.Sizing(true, true));
        assertThat(tileset.imageOf(0)).extracting("x", "y", "width", "height").containsExactly(2, 3, 4, 17);
        assertThat(tileset.tiles().get(0).type()
                        + map.layers().get(0).settings().type()
                        + objectsOf(map).get(0).type())
                .isEqualTo("abc");
        assertThat(folder.reports).singleElement().asString().contains("\"glow\" has the blend mode \"add\"");
    }

    @Test
    void aMissingImageGetsAStandInOfItsSize() {
        folder.files.remove("art/ground.png");
        assertThat(town().tilesets().get(1).sheet().image())
                .extracting(Image::width, Image::height)
                .containsExactly(30, 20);
        assertThat(folder.reports).containsExactly("maps/town.tmx: it needs art/ground.png: no such file");
    }
}
