package dev.rille.runtime.tilemap;

import dev.rille.testing.Fixtures;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a TMX map that mixes Tiled's features by a seed. Nothing in it falls between pixels. */
final class RandomMap {
    /** The map's images, by name. */
    final Map<String, byte[]> images = new LinkedHashMap<>();

    final String text;

    private static final int TILES = 14;

    private final Random random;
    private final boolean hexagonal;
    private final boolean isometric;
    private final boolean infinite;
    private final int columns;
    private final int rows;
    private final int cellWidth;
    private final int cellHeight;

    RandomMap(String orientation, int seed) {
        random = new Random(31L * seed + orientation.hashCode());
        hexagonal = orientation.equals("hexagonal");
        isometric = orientation.equals("isometric");
        infinite = seed % 3 == 2;
        columns = between(1, 9);
        rows = between(1, 9);
        // Half an isometric cell must be whole pixels.
        cellWidth = isometric ? 2 * between(3, 6) : between(6, 13);
        cellHeight = isometric ? 2 * between(2, 5) : between(6, 13);
        text = """
                <map version="1.8" orientation="%s" renderorder="%s" width="%d" height="%d" tilewidth="%d" tileheight="%d"
                     infinite="%d" hexsidelength="%d" staggeraxis="%s" staggerindex="%s" backgroundcolor="#ff0000">
                %s%s</map>
                """.formatted(
                        orientation,
                        new String[] {"right-down", "right-up", "left-down", "left-up"}[seed % 4],
                        columns,
                        rows,
                        cellWidth,
                        cellHeight,
                        infinite ? 1 : 0,
                        // With an odd side and shifted columns, Tiled 1.8 drifts from its own grid.
                        between(0, 6) & (seed % 2 == 0 ? ~1 : -1),
                        seed % 2 == 0 ? "x" : "y",
                        seed / 2 % 2 == 0 ? "odd" : "even",
                        tilesets(),
                        tileLayer() + layers(2));
    }

    private int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    private String oneOf(String... options) {
        return options[random.nextInt(options.length)];
    }

    private String sometimes(String attribute) {
        return random.nextInt(3) == 0 ? " " + attribute : "";
    }

    private String image(int width, int height) {
        String name = "image" + images.size() + ".png";
        int[] pixels = IntStream.range(0, width * height)
                .map(i -> random.nextInt(3) == 0 ? 0 : random.nextInt() | 0xFF000000)
                .toArray();
        images.put(name, Fixtures.png(width, pixels));
        return "<image source='%s' width='%d' height='%d'/>".formatted(name, width, height);
    }

    private String tilesets() {
        return sheet(1, cellWidth, cellHeight, "")
                + sheet(7, between(5, 20), between(5, 30), offset())
                + "<tileset firstgid='13' name='loose' tilewidth='20' tileheight='20' columns='0'%s>%s<tile id='0'>%s</tile><tile id='1'>%s</tile></tileset>\n"
                        .formatted(alignment(), offset(), image(2 * between(2, 9), 2 * between(2, 9)), image(4, 20));
    }

    private String alignment() {
        return sometimes("objectalignment='" + oneOf("topleft", "top", "center", "right", "bottomright") + "'");
    }

    private String offset() {
        return "<tileoffset x='%d' y='%d'/>".formatted(between(-6, 6), between(-6, 6));
    }

    /** Its second tile is animated. */
    private String sheet(int first, int width, int height, String offset) {
        int margin = between(0, 2);
        int spacing = between(0, 2);
        return """
                <tileset firstgid="%d" name="sheet%d" tilewidth="%d" tileheight="%d" margin="%d" spacing="%d">%s%s
                <tile id="1"><animation><frame tileid="4" duration="9000"/><frame tileid="1" duration="9000"/></animation></tile>
                </tileset>
                """.formatted(
                        first,
                        first,
                        width,
                        height,
                        margin,
                        spacing,
                        offset,
                        image(2 * margin + 3 * width + 2 * spacing, 2 * margin + 2 * height + spacing));
    }

    private String layers(int depth) {
        return IntStream.range(0, between(1, 3))
                .mapToObj(i -> switch (random.nextInt(depth > 0 ? 4 : 3)) {
                    case 0 -> tileLayer();
                    case 1 -> objectLayer();
                    case 2 -> imageLayer();
                    default -> "<group%s>\n%s</group>\n".formatted(settings(), layers(depth - 1));
                })
                .collect(Collectors.joining());
    }

    private String settings() {
        return " name='layer'"
                + sometimes("offsetx='%d' offsety='%d'".formatted(between(-12, 12), between(-12, 12)))
                + sometimes("opacity='0.%d'".formatted(between(3, 9)))
                + sometimes("tintcolor='#%s%06x'".formatted(oneOf("", "c0"), random.nextInt(1 << 24) | 0x808080))
                + sometimes("parallaxx='0.5' parallaxy='2'")
                + (random.nextInt(9) == 0 ? " visible='0'" : "");
    }

    /** A turn by 60 degrees falls between pixels. */
    private String cell(int tile) {
        return Integer.toUnsignedString(tile | (random.nextInt(8) << 29 & (hexagonal ? 0xC0000000 : -1)));
    }

    private String cells(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> random.nextInt(4) == 0 ? "0" : cell(between(1, TILES)))
                .collect(Collectors.joining(","));
    }

    private String tileLayer() {
        String data = infinite
                ? "<chunk x='%d' y='%d' width='8' height='8'>%s</chunk>"
                        .formatted(between(-16, 8), between(-16, 8), cells(64))
                : cells(columns * rows);
        return "<layer%s width='%d' height='%d'><data encoding='csv'>%s</data></layer>\n"
                .formatted(settings(), columns, rows, data);
    }

    private String imageLayer() {
        return "<imagelayer%s%s%s>%s</imagelayer>\n"
                .formatted(
                        settings(),
                        sometimes("repeatx='1'"),
                        sometimes("repeaty='1'"),
                        image(between(9, 40), between(9, 40)));
    }

    private String objectLayer() {
        int step = isometric ? 2 * cellHeight : 1;
        String objects = IntStream.range(0, 6)
                .mapToObj(i -> "<object gid='%s' x='%d' y='%d'%s%s/>"
                        .formatted(
                                cell(random.nextBoolean() ? 13 : 14),
                                between(0, 50) / step * step,
                                between(0, 50) / step * step,
                                sometimes("rotation='" + oneOf("90", "180", "-90") + "'"),
                                random.nextInt(9) == 0 ? " visible='0'" : ""))
                .collect(Collectors.joining());
        return "<objectgroup%s%s>%s<object gid='14' x='0' y='%d' width='12' height='60'/></objectgroup>\n"
                .formatted(settings(), sometimes("draworder='index'"), objects, 2 * cellHeight);
    }
}
