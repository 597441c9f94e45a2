package dev.rille.runtime.texture.internal;

import dev.rille.runtime.asset.internal.Asset;
import dev.rille.runtime.asset.internal.AssetCache;
import dev.rille.runtime.asset.internal.AssetLibrary;
import dev.rille.runtime.asset.internal.Loadable;
import dev.rille.runtime.asset.internal.NativeMemory;
import dev.rille.runtime.color.Colors;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.GameException;
import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.frame.internal.CommandBuffer;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.internal.HandleBits;
import dev.rille.runtime.handle.internal.HandlePool;
import dev.rille.runtime.handle.internal.HandleRegistry;
import dev.rille.runtime.texture.TextureFilter;
import dev.rille.runtime.texture.TextureWrap;
import dev.rille.runtime.texture.Textures;
import java.nio.ByteBuffer;
import java.util.function.Supplier;
import org.joml.Vector4fc;
import org.jspecify.annotations.Nullable;

public final class TextureStore implements Textures {
    private static final int MOST_PIXELS_READ = 8192 * 8192;

    private final HandleRegistry handles;
    private final HandlePool<Asset<Image>> pool;
    private final AssetCache<Image> images;
    private final CommandBuffer commands;
    private final Colors colors;
    private final NinePatch ninePatch = new NinePatch();
    private final ImageFormat format;
    private final NativeMemory memory;
    private final ImageCodec codec;
    private Supplier<CanvasReader> canvases = () -> {
        throw onlyOnTheCard();
    };

    public TextureStore(
            HandleRegistry handles,
            AssetLibrary library,
            CommandBuffer commands,
            Colors colors,
            ImageDecoder decoder,
            ImageCodec codec,
            NativeMemory memory) {
        this.codec = codec;
        this.memory = memory;
        format = new ImageFormat(decoder);
        this.handles = handles;
        this.colors = colors;
        this.pool = handles.newPool(HandleKind.TEXTURE);
        this.images = new AssetCache<>(library, format);
        this.commands = commands;
        library.register(HandleKind.TEXTURE, Loadable.of(images, true, this::load));
    }

    public AssetCache<Image> images() {
        return images;
    }

    public ImageFormat format() {
        return format;
    }

    /** A handle for pixels that another store has read. The same key gives the same handle until that is destroyed. */
    public long cached(String key, Supplier<Asset<Image>> pixels) {
        return pool.cached(key, pixels);
    }

    /** Returns a texture's pixels for another holder, who must release them. */
    public Asset<Image> share(long texture) {
        return pool.get(texture).retain();
    }

    public @Nullable Image find(long texture) {
        Asset<Image> asset = pool.find(texture);
        return asset == null ? null : asset.data();
    }

    public Image pinned(long texture) {
        return pool.pinned(texture).data();
    }

    @Override
    public long load(String path) {
        return pool.cached(AssetCache.key(path), () -> images.acquire(path));
    }

    @Override
    public void destroy(long texture) {
        pool.destroy(texture);
    }

    @Override
    public int width(long texture) {
        return pool.get(texture).data().width();
    }

    @Override
    public int height(long texture) {
        return pool.get(texture).data().height();
    }

    @Override
    public void setFilter(long texture, TextureFilter filter) {
        settingsToChange(texture).setFilter(filter);
    }

    @Override
    public void draw(long texture, float x, float y, float scale, float rotation, long tint) {
        pool.pin(texture);
        commands.in2d().drawTexture(texture, x, y, scale, rotation, commands.rgba(tint));
    }

    @Override
    public void drawGround(long texture, float x, float y, float z, float width, float length, long tint) {
        pool.pin(texture);
        commands.in3d().drawGroundTexture(texture, x, y, z, width, length, commands.rgba(tint));
    }

    public Image pin(long texture) {
        return pool.pin(texture).data();
    }

    public Image withPixels(long texture) {
        Image image = pool.get(texture).data();
        if (image.isCanvas()) {
            throw onlyOnTheCard();
        }
        return image;
    }

    private static ArgumentException onlyOnTheCard() {
        return new ArgumentException("texture", "a canvas has its pixels only on the graphics card");
    }

    /** A host with no graphics does not call this, and its canvases cannot be read. */
    public void readCanvasesWith(Supplier<CanvasReader> reader) {
        canvases = reader;
    }

    private long add(int width, int height, int bytesPerPixel) {
        Check.range("width", width, 1, MAX_SIZE);
        Check.range("height", height, 1, MAX_SIZE);
        Image image = new Image(width, height, new byte[width * height * bytesPerPixel]);
        if (!format.admit(image)) {
            throw new GameException(ImageFormat.TOO_MANY_PIXELS);
        }
        // A rollback destroys the new texture, so its pixels need no saving.
        handles.isFirstChange(image);
        return pool.add(images.adopt(image));
    }

    @Override
    public long create(int width, int height) {
        return add(width, height, 4);
    }

    @Override
    public long createCanvas(int width, int height) {
        return add(width, height, 0);
    }

    @Override
    public void setPixels(long texture, byte[] rgba) {
        Image image = withPixels(texture);
        if (rgba.length != image.pixels().capacity()) {
            throw new ArgumentException(
                    "pixels",
                    image.pixels().capacity() / 4 + " pixels of 4 bytes expected, got " + rgba.length + " bytes");
        }
        savePixels(image);
        image.pixels().put(0, rgba);
        image.changed();
    }

    private static Image containing(Image image, int x, int y) {
        Check.range("x", x, 0, image.width() - 1);
        Check.range("y", y, 0, image.height() - 1);
        return image;
    }

    @Override
    public void setPixel(long texture, int x, int y, long color) {
        Image image = containing(withPixels(texture), x, y);
        savePixels(image);
        image.setPixel(x, y, colors.packed(color));
    }

    @Override
    public long pixel(long texture, int x, int y) {
        Image image = containing(pool.get(texture).data(), x, y);
        return HandleBits.colorValue(image.isCanvas() ? canvases.get().pixel(image, x, y) : image.pixel(x, y));
    }

    @Override
    public byte[] pixels(long texture) {
        Image image = pool.get(texture).data();
        if (image.width() * image.height() > MOST_PIXELS_READ) {
            throw new ArgumentException(
                    "texture",
                    "it is " + image.width() + " by " + image.height()
                            + " pixels, and at most as many as 8192 by 8192 can be read at once");
        }
        if (image.isCanvas()) {
            return canvases.get().pixels(image);
        }
        byte[] rgba = new byte[image.pixels().capacity()];
        image.pixels().get(0, rgba);
        return rgba;
    }

    @Override
    public byte[] toPng(long texture) {
        return codec.encodePng(width(texture), height(texture), ByteBuffer.wrap(pixels(texture)));
    }

    @Override
    public void setWrap(long texture, TextureWrap wrap) {
        settingsToChange(texture).setWrap(wrap);
    }

    private Image settingsToChange(long texture) {
        Asset<Image> asset = pool.get(texture);
        if (handles.isFirstChange(asset)) {
            TextureFilter filter = asset.data().filter();
            TextureWrap wrap = asset.data().wrap();
            handles.onRollback(() -> {
                asset.data().setFilter(filter);
                asset.data().setWrap(wrap);
            });
        }
        return asset.data();
    }

    /** Pixels are saved at their first change, since a copy of every texture would slow each reload. */
    private void savePixels(Image image) {
        if (!handles.isFirstChange(image)) {
            return;
        }
        int size = image.pixels().capacity();
        ByteBuffer saved = memory.allocate(size).put(0, image.pixels(), 0, size);
        handles.onCommit(() -> memory.free(saved));
        handles.onRollback(() -> {
            // An image has no pixels left if its file was loaded anew meanwhile.
            image.pixels().put(0, saved, 0, image.pixels().capacity());
            image.changed();
            memory.free(saved);
        });
    }

    @Override
    public void drawPart(
            long texture,
            Vector4fc source,
            Vector4fc destination,
            float originX,
            float originY,
            float rotation,
            long tint) {
        pool.pin(texture);
        commands.in2d()
                .drawTexturePart(
                        texture,
                        source.x(),
                        source.y(),
                        source.z(),
                        source.w(),
                        destination.x(),
                        destination.y(),
                        destination.z(),
                        destination.w(),
                        originX,
                        originY,
                        rotation,
                        commands.rgba(tint));
    }

    @Override
    public void drawNinePatch(long texture, Vector4fc borders, Vector4fc destination, long tint) {
        ninePatch.drawWhole(this, texture, borders, destination, tint);
    }

    @Override
    public void drawNinePatch(long texture, Vector4fc source, Vector4fc borders, Vector4fc destination, long tint) {
        ninePatch.drawPart(this, texture, source, borders, destination, tint);
    }
}
