package dev.rille.runtime.tilemap;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Path2D;
import java.util.Random;
import org.joml.Vector2f;
import org.joml.Vector2i;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TilemapGridTest extends TilemapTest {
    private static Path2D outline(String corners) {
        String[] xy = corners.split(" ", -1);
        Path2D path = new Path2D.Double();
        path.moveTo(Double.parseDouble(xy[0]), Double.parseDouble(xy[1]));
        for (int i = 2; i < xy.length; i += 2) {
            path.lineTo(Double.parseDouble(xy[i]), Double.parseDouble(xy[i + 1]));
        }
        return path;
    }

    /** The cells are 40 by 20. The corners are those of a cell around its centre. */
    @ParameterizedTest
    @CsvSource({
        "ORTHOGONAL, false, false, 60, 70, -20 -10 20 -10 20 10 -20 10",
        "ISOMETRIC, false, false, 60, 50, 0 -10 20 0 0 10 -20 0",
        "STAGGERED, false, false, 80, 40, 0 -10 20 0 0 10 -20 0",
        "STAGGERED, true, true, 40, 70, 0 -10 20 0 0 10 -20 0",
        "HEXAGONAL, false, true, 60, 52, 0 -10 20 -4 20 4 0 10 -20 4 -20 -4",
        "HEXAGONAL, true, false, 44, 80, -4 -10 4 -10 20 0 4 10 -4 10 -20 0"
    })
    void aPointLiesInTheCellThatIsFoundForIt(
            MapOrientation orientation, boolean byColumn, boolean even, float x, float y, String corners) {
        start();
        TilemapLayout layout = new TilemapLayout(40, 20)
                .size(6, 5)
                .cells(orientation, 40, 20)
                .stagger(byColumn, even)
                .hexSide(8);
        long map = tilemaps().create(textures.create(40, 20), layout);
        assertThat(tilemaps().cellCenter(map, 0, 1, 3, new Vector2f())).isEqualTo(new Vector2f(x, y));
        Path2D outline = outline(corners);
        Random random = new Random(3);
        for (int i = 0; i < 2000; i++) {
            Vector2f point = new Vector2f(random.nextFloat() - 0.5f, random.nextFloat() - 0.5f).mul(600);
            Vector2i cell = tilemaps().cellAt(map, 0, point.x, point.y, new Vector2i());
            Vector2f centre = tilemaps().cellCenter(map, 0, cell.x, cell.y, new Vector2f());
            assertThat(outline.contains(point.x - centre.x, point.y - centre.y))
                    .as("%s", point)
                    .isTrue();
        }
    }

    @Test
    void positionsCountFromThePicturesTopLeft() {
        start();
        long map = load(tmx("infinite='1'", """
                <layer offsetx="-3"><data encoding="csv"><chunk x="-1" y="-1" width="1" height="1">2</chunk></data></layer>
                <objectgroup offsety="4"><object x="5" y="6"><point/></object></objectgroup>"""));
        MapObject point = tilemaps().objects(map).get(0);
        assertThat(new float[] {point.x(), point.y()}).containsExactly(163 + 5, 160 + 4 + 6);
        assertThat(tilemaps().info(map).worldX()).isEqualTo(-163);
        assertThat(tilemaps().cellCenter(map, 0, -1, -1, new Vector2f())).isEqualTo(new Vector2f(155, 155));
        assertThat(tilemaps().cellCenter(map, Tilemaps.MAP_GRID, -1, -1, new Vector2f()))
                .isEqualTo(new Vector2f(158, 155));
        assertThat(tilemaps().tile(map, 0, -1, -1)).isEqualTo(2);
    }

    @Test
    void anIsometricRectangleIsReportedWhereItAppears() {
        start();
        long map = load(tmx("", "<objectgroup><object x='10' y='0' width='10' height='20'/></objectgroup>")
                .replace("orthogonal", "isometric")
                .replace("tilewidth='10'", "tilewidth='20'"));
        MapObject object = tilemaps().objects(map).get(0);
        assertThat(new float[] {object.x(), object.y()}).containsExactly(30, 5);
        assertThat(object.points()).containsExactly(0, 0, 10, 5, -10, 15, -20, 10);
    }
}
