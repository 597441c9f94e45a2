package dev.rille.runtime.tilemap.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.rille.loader.LoadException;
import dev.rille.runtime.asset.internal.AssetReader;
import dev.rille.runtime.asset.internal.NativeBytes;
import dev.rille.runtime.asset.internal.NativeMemory;
import dev.rille.runtime.backend.internal.Backend;
import dev.rille.runtime.texture.internal.Image;
import dev.rille.runtime.texture.internal.ImageDecoder;
import dev.rille.runtime.tilemap.internal.data.Cells;
import dev.rille.runtime.tilemap.internal.data.MapData;
import dev.rille.runtime.tilemap.internal.data.MapFile;
import dev.rille.testing.Repository;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** Files in memory, for the readers of maps. */
final class MapFolder implements AssetReader {
    private static final Backend BACKEND = Backend.find();

    final Map<String, byte[]> files = new TreeMap<>();
    final List<String> asked = new ArrayList<>();
    final List<String> reports = new ArrayList<>();

    /** The files town.tmj and ground.tsj among these are what Tiled 1.8 exports for the XML files of the same names. */
    static MapFolder samples() throws IOException {
        return of(Repository.path("runtime/src/test/resources/map-files"))
                .withImage("art/ground.png", 30, 20)
                .withImage("art/tree.png", 12, 20);
    }

    static MapFolder of(Path folder) throws IOException {
        MapFolder copy = new MapFolder();
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                copy.files.put(folder.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
            }
        }
        return copy;
    }

    MapFolder with(String path, String text) {
        files.put(path, text.getBytes(UTF_8));
        return this;
    }

    /** Replaces text that must be in the file. */
    MapFolder edit(String path, String from, String to) {
        String text = new String(files.get(path), UTF_8);
        assertThat(text).contains(from);
        return with(path, text.replace(from, to));
    }

    /** A map of 2 by 2 cells in a.tmx. The content begins in line 2. */
    MapFolder withTmx(String content) {
        return with("a.tmx", "<map width='2' height='2' tilewidth='8' tileheight='8'>\n" + content + "</map>");
    }

    /** The same in JSON, which the readers know by its content. Single quotes stand for double ones. */
    MapFolder withJson(String fields) {
        return with(
                "a.tmx",
                ("{'type':'map','width':2,'height':2,'tilewidth':8,'tileheight':8,\n" + fields + "}")
                        .replace('\'', '"'));
    }

    String refusal(String path) {
        return assertThrows(LoadException.class, () -> decode(path)).getMessage();
    }

    /** An opaque image whose red is x and whose green is y. */
    MapFolder withImage(String path, int width, int height) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < width * height; i++) {
            image.setRGB(i % width, i / width, (i % width) << 16 | (i / width) << 8);
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, "png", png);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        files.put(path, png.toByteArray());
        return this;
    }

    MapFile decode(String path) {
        return new TilemapFormat(new ImageDecoder(BACKEND.imageCodec(), BACKEND.memory())).decode(path, this);
    }

    MapData map(String path) {
        return decode(path).levels().get(0);
    }

    @Override
    public byte[] read(String path) {
        asked.add(path);
        if (!files.containsKey(path)) {
            throw new LoadException(path, "no such file");
        }
        return files.get(path);
    }

    @Override
    public NativeBytes readNative(String path, NativeMemory memory) {
        return NativeBytes.of(read(path), memory);
    }

    @Override
    public void report(LoadException fault) {
        reports.add(fault.getMessage());
    }

    /** Everything in a decoded value as text, so that two can be compared. */
    static String describe(Object value) {
        if (value instanceof Image image) {
            return image.width() + "x" + image.height() + "#"
                    + image.pixels().duplicate().clear().hashCode();
        } else if (value instanceof Cells cells) {
            return cellsOf(cells).toString();
        } else if (value instanceof List<?> list) {
            return list.stream().map(MapFolder::describe).toList().toString();
        } else if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> entry.getKey() + "=" + describe(entry.getValue()))
                    .sorted()
                    .toList()
                    .toString();
        } else if (value instanceof Record) {
            return Stream.of(value.getClass().getRecordComponents())
                    .map(part -> part.getName() + "=" + describe(valueOf(part, value)))
                    .collect(Collectors.joining(" ", "\n(", ")"));
        }
        return value instanceof String ? "'" + value + "'" : String.valueOf(value);
    }

    private static Object valueOf(RecordComponent part, Object record) {
        try {
            return part.getAccessor().invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(part.getName(), e);
        }
    }

    /** The cells that are not empty, by "column,row". */
    static Map<String, Integer> cellsOf(Cells cells) {
        Map<String, Integer> all = new TreeMap<>();
        cells.forEach((column, row, value) -> all.put(column + "," + row, value));
        return all;
    }
}
