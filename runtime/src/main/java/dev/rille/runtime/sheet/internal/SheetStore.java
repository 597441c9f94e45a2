package dev.rille.runtime.sheet.internal;

import dev.rille.runtime.asset.internal.Asset;
import dev.rille.runtime.asset.internal.AssetCache;
import dev.rille.runtime.asset.internal.AssetLibrary;
import dev.rille.runtime.asset.internal.Loadable;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.internal.HandlePool;
import dev.rille.runtime.handle.internal.HandleRegistry;
import dev.rille.runtime.handle.internal.Resource;
import dev.rille.runtime.sheet.Sheet;
import dev.rille.runtime.sheet.Sheets;
import dev.rille.runtime.texture.internal.Image;
import dev.rille.runtime.texture.internal.TextureStore;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The pool of sheets. */
public final class SheetStore implements Sheets {
    private static final int MAX_LAYER_NAMES = 1000;

    private final HandlePool<Loaded> pool;
    private final TextureStore textures;
    private final SheetFormat visibleLayers;
    private final AssetCache<Image> wholeFiles;

    private static final class Loaded implements Resource {
        final String key;
        final SheetFormat format;
        final Asset<Image> image;

        /** The handle that was last given out for the image, which the game may have destroyed. */
        long texture;

        Loaded(String key, SheetFormat format, Asset<Image> image) {
            this.key = key;
            this.format = format;
            this.image = image;
        }

        SheetFormat.Contents contents() {
            return format.contentsOf(image.data());
        }

        @Override
        public @Nullable String path() {
            return image.path();
        }

        @Override
        public boolean isStandIn() {
            return image.isStandIn();
        }

        @Override
        public Runnable saveState() {
            long saved = texture;
            return () -> texture = saved;
        }

        @Override
        public void release() {
            image.release();
        }
    }

    public SheetStore(HandleRegistry handles, AssetLibrary library, TextureStore textures) {
        this.textures = textures;
        pool = handles.newPool(HandleKind.SHEET);
        visibleLayers = new SheetFormat(textures.format(), List.of());
        wholeFiles = textures.images().withFormat(visibleLayers);
        library.register(HandleKind.SHEET, Loadable.of(wholeFiles, true, this::load));
    }

    @Override
    public long load(String path, List<String> layers) {
        if (layers.size() > MAX_LAYER_NAMES) {
            throw new ArgumentException(
                    "layers", "at most " + MAX_LAYER_NAMES + " names expected, got " + layers.size());
        }
        // No path has this character, so the key is not that of a plain texture either.
        String key = AssetCache.key(path) + '\0' + String.join("\0", layers) + layers.size();
        return pool.cached(key, () -> {
            if (layers.isEmpty()) {
                return new Loaded(key, visibleLayers, wholeFiles.acquire(path));
            }
            SheetFormat format = new SheetFormat(textures.format(), List.copyOf(layers));
            return new Loaded(key, format, wholeFiles.withFormat(format).acquire(path));
        });
    }

    @Override
    public void destroy(long sheet) {
        long texture = pool.get(sheet).texture;
        if (textures.find(texture) != null) {
            textures.destroy(texture);
        }
        pool.destroy(sheet);
    }

    @Override
    public long texture(long sheet) {
        Loaded loaded = pool.get(sheet);
        if (textures.find(loaded.texture) == null) {
            loaded.texture = textures.cached(loaded.key, loaded.image::retain);
        }
        return loaded.texture;
    }

    @Override
    public Sheet get(long sheet) {
        return pool.get(sheet).contents().sheet();
    }

    @Override
    public int version(long sheet) {
        return pool.get(sheet).contents().version();
    }
}
