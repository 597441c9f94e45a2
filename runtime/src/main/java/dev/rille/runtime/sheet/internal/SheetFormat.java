package dev.rille.runtime.sheet.internal;

import static java.util.Objects.requireNonNull;

import dev.rille.loader.LoadException;
import dev.rille.runtime.asset.internal.AssetFormat;
import dev.rille.runtime.asset.internal.AssetReader;
import dev.rille.runtime.asset.internal.FileFormat;
import dev.rille.runtime.sheet.Sheet;
import dev.rille.runtime.texture.internal.Image;
import dev.rille.runtime.texture.internal.ImageFormat;
import dev.rille.runtime.texture.internal.aseprite.AsepriteFile;
import dev.rille.runtime.texture.internal.aseprite.Cel;
import dev.rille.runtime.texture.internal.aseprite.Compositor;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * Reads an Aseprite file as one image of all its frames. The asset is that image, so textures and sprites share it and
 * follow its reloads. What else the file says is kept here for as long as the image lives.
 */
final class SheetFormat implements AssetFormat<Image> {
    private static final double STAND_IN_SECONDS = 0.1;

    private final ImageFormat images;
    private final List<String> layers;
    private final Map<Image, Contents> contents = new ConcurrentHashMap<>();

    record Contents(Sheet sheet, int version) {}

    SheetFormat(ImageFormat images, List<String> layers) {
        this.images = images;
        this.layers = layers;
    }

    Contents contentsOf(Image image) {
        return requireNonNull(contents.get(image));
    }

    @Override
    public Image decode(String path, AssetReader files) {
        AsepriteFile file = open(path, files.read(path));
        int frames = file.frames().size();
        FrameGrid grid = new FrameGrid(path, file.width(), file.height(), frames);
        Compositor compositor = new Compositor(file, layers, frames);
        Sheet sheet = describe(file, grid);
        Image image = images.blank(path, grid.textureWidth(), grid.textureHeight());
        try {
            for (int frame = 0; frame < frames; frame++) {
                grid.put(image, frame, compositor.merge(frame));
            }
        } catch (RuntimeException | OutOfMemoryError e) {
            images.dispose(image);
            throw e;
        }
        contents.put(image, new Contents(sheet, 0));
        return image;
    }

    private static AsepriteFile open(String path, byte[] bytes) {
        if (bytes.length == 0) {
            throw new LoadException(path, "the file is empty");
        }
        if (!AsepriteFile.matches(ByteBuffer.wrap(bytes))) {
            throw new LoadException(
                    path,
                    FileFormat.of(ByteBuffer.wrap(bytes))
                                    .filter(FileFormat::isCertain)
                                    .map(format -> "this is " + format.name() + ", ")
                                    .orElse("")
                            + "not an Aseprite file");
        }
        return new AsepriteFile(path, bytes);
    }

    private static Sheet describe(AsepriteFile file, FrameGrid grid) {
        Annotations annotations = new Annotations(file);
        return new Sheet(
                file.width(),
                file.height(),
                IntStream.range(0, file.frames().size())
                        .mapToObj(frame -> describe(file, file.frames().get(frame), grid.boxOf(frame)))
                        .toList(),
                List.copyOf(annotations.tags),
                List.copyOf(annotations.slices),
                file.layers().stream()
                        .map(layer -> new Sheet.Layer(layer.name(), layer.isVisible(), layer.text()))
                        .toList(),
                file.text());
    }

    private static Sheet.Frame describe(AsepriteFile file, AsepriteFile.Frame frame, Sheet.Box box) {
        Map<String, String> celData = new LinkedHashMap<>();
        for (Cel cel : frame.cels().values()) {
            if (!cel.text().isEmpty()) {
                celData.put(file.layers().get(cel.layer()).name(), cel.text());
            }
        }
        return new Sheet.Frame(box, frame.milliseconds() / 1000.0, Collections.unmodifiableMap(celData));
    }

    @Override
    public Image standIn() {
        Image image = images.standIn();
        List<Sheet.Frame> frames = List.of(
                new Sheet.Frame(new Sheet.Box(0, 0, image.width(), image.height()), STAND_IN_SECONDS, Map.of()));
        Sheet sheet = new Sheet(image.width(), image.height(), frames, List.of(), List.of(), List.of(), "");
        contents.put(image, new Contents(sheet, 0));
        return image;
    }

    @Override
    public void carryOver(Image old, Image fresh) {
        images.carryOver(old, fresh);
        contents.put(
                fresh, new Contents(contentsOf(fresh).sheet(), contentsOf(old).version() + 1));
    }

    @Override
    public void dispose(Image image) {
        contents.remove(image);
        images.dispose(image);
    }
}
