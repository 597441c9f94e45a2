package dev.rille.runtime.tilemap.internal.format;

import dev.rille.loader.LoadException;
import dev.rille.runtime.asset.internal.AssetReader;
import dev.rille.runtime.texture.Textures;
import dev.rille.runtime.texture.internal.Image;
import dev.rille.runtime.texture.internal.ImageDecoder;
import dev.rille.runtime.texture.internal.ImageFormat;
import dev.rille.runtime.tilemap.internal.data.ImagePart;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The images of one file, each decoded once. One that fails is reported and gets a stand-in, so the map is not lost. */
final class MapImages {
    private static final int MAX_PIXELS = 1 << 29;
    private static final int NO_KEY_COLOR = 0;

    private static final int MAX_STAND_IN_PIXELS = 1 << 24;

    private final String map;
    private final AssetReader files;
    private final ImageDecoder decoder;
    private final Map<String, Image> byName = new LinkedHashMap<>();
    private long pixels;

    MapImages(String map, AssetReader files, ImageDecoder decoder) {
        this.map = map;
        this.files = files;
        this.decoder = decoder;
    }

    List<Image> all() {
        return List.copyOf(byName.values());
    }

    /** The image of a tileset, a tile or an image layer of Tiled, or null if it has none. */
    @Nullable
    Image ofTiled(Node owner) {
        boolean isEmbedded = owner.text("image").isEmpty();
        if (isEmbedded && !owner.has("imagedata")) {
            return null;
        }
        int key = owner.color("transparentcolor", NO_KEY_COLOR);
        String name = isEmbedded
                ? "the image at character " + owner.offset + " of " + owner.document.path
                : Node.pathOrAsWritten(owner.document, owner.text("image"));
        return load(
                name + " " + key,
                owner.whole("imagewidth"),
                owner.whole("imageheight"),
                () -> withoutColor(
                        isEmbedded ? decoder.decode(name, TiledCells.base64(owner, "imagedata")) : read(owner, "image"),
                        key));
    }

    /** An image of LDtk, at the size that it has. */
    Image named(Node owner, String key) {
        return load(owner.text(key), 0, 0, () -> read(owner, key));
    }

    /** An image of LDtk that is cut, or filled up with clear pixels, to a size. */
    Image named(Node owner, String key, int width, int height) {
        return load(
                owner.text(key) + " " + width + " " + height,
                width,
                height,
                () -> resized(read(owner, key), width, height));
    }

    Image checkerboard() {
        return load("", 0, 0, ImageFormat::checkerboard);
    }

    /** As much of a rectangle as the image has, or all of the image if that is nothing. */
    static ImagePart part(Image image, int x, int y, int width, int height) {
        int left = Math.max(0, x);
        int top = Math.max(0, y);
        int right = Math.min(image.width(), x + width);
        int bottom = Math.min(image.height(), y + height);
        return right > left && bottom > top
                ? new ImagePart(image, left, top, right - left, bottom - top)
                : ImagePart.whole(image);
    }

    private Image read(Node owner, String key) {
        String path = owner.path(key);
        return decoder.decode(path, files.read(path));
    }

    private Image load(String name, int width, int height, Supplier<Image> decode) {
        Image image = byName.get(name);
        if (image == null) {
            try {
                image = decode.get();
            } catch (LoadException e) {
                files.report(TilemapFormat.asFaultOf(map, e));
                image = standIn(width, height);
            }
            pixels += (long) image.width() * image.height();
            if (pixels > MAX_PIXELS) {
                throw new LoadException(map, "its images take more than 2 GB together");
            }
            byName.put(name, image);
        }
        return image;
    }

    /** It has the size that the file states, so that each tile is still found in it. */
    private Image standIn(int width, int height) {
        Image squares = ImageFormat.checkerboard();
        if (Math.min(width, height) < 1
                || Math.max(width, height) > Textures.MAX_SIZE
                || pixels + (long) width * height > MAX_STAND_IN_PIXELS) {
            return squares;
        }
        return paint(width, height, (x, y) -> squares.pixel(x % squares.width(), y % squares.height()));
    }

    private static Image resized(Image image, int width, int height) {
        return image.width() == width && image.height() == height
                ? image
                : paint(width, height, (x, y) -> x < image.width() && y < image.height() ? image.pixel(x, y) : 0);
    }

    private static Image paint(int width, int height, IntBinaryOperator color) {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * width * height);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                bytes.putInt(color.applyAsInt(x, y));
            }
        }
        return new Image(width, height, bytes.array());
    }

    private static Image withoutColor(Image image, int key) {
        ByteBuffer bytes = image.pixels();
        for (int at = 0; key != NO_KEY_COLOR && at < bytes.capacity(); at += Integer.BYTES) {
            if (bytes.getInt(at) == key) {
                bytes.putInt(at, 0);
            }
        }
        return image;
    }
}
