package dev.rille.runtime.text.internal;

import dev.rille.runtime.asset.internal.Asset;
import dev.rille.runtime.asset.internal.AssetCache;
import dev.rille.runtime.asset.internal.AssetLibrary;
import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.frame.CommandType;
import dev.rille.runtime.frame.internal.CommandBuffer;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.internal.HandlePool;
import dev.rille.runtime.handle.internal.HandleRegistry;
import dev.rille.runtime.handle.internal.Resource;
import dev.rille.runtime.text.Fonts;
import org.jspecify.annotations.Nullable;

public final class FontStore implements Fonts {
    private static final float MAX_SIZE = 16384;

    private final TypefaceFormat format = new TypefaceFormat();
    private final HandlePool<Font> pool;
    private final AssetCache<Typeface> typefaces;
    private final CommandBuffer commands;

    private interface Font extends Resource {
        Typeface typeface();

        float size();
    }

    private record LoadedFont(Asset<Typeface> file, float size) implements Font {
        @Override
        public Typeface typeface() {
            return file.data();
        }

        @Override
        public boolean isStandIn() {
            return file.isStandIn();
        }

        @Override
        public void release() {
            file.release();
        }
    }

    /** Opens on first use, so that a game with no text does not load FreeType. */
    private final class DefaultFont implements Font {
        private @Nullable Typeface typeface;

        @Override
        public Typeface typeface() {
            if (typeface == null) {
                typeface = format.standIn();
            }
            return typeface;
        }

        @Override
        public float size() {
            return 20;
        }

        @Override
        public void release() {
            if (typeface != null) {
                typeface.close();
            }
        }
    }

    public FontStore(HandleRegistry handles, AssetLibrary library, CommandBuffer commands) {
        this.pool = handles.newPool(HandleKind.FONT);
        this.typefaces = new AssetCache<>(library, format);
        this.commands = commands;
        pool.addBuiltIn(new DefaultFont());
    }

    public AssetCache<Typeface> typefaces() {
        return typefaces;
    }

    public Typeface pinned(long font) {
        return pool.pinned(font).typeface();
    }

    @Override
    public long load(String path, float size) {
        Check.range("size", size, 1, MAX_SIZE);
        return pool.cached(size + "|" + AssetCache.key(path), () -> new LoadedFont(typefaces.acquire(path), size));
    }

    @Override
    public void destroy(long font) {
        pool.destroy(font);
    }

    @Override
    public float size(long font) {
        return pool.get(font).size();
    }

    @Override
    public void draw(long font, CharSequence text, float x, float y, float size, float spacing, long color) {
        Check.range("size", size, 0, MAX_SIZE);
        pool.pin(font);
        commands.append(CommandType.DRAW_TEXT, font, color, text.length())
                .put(x)
                .put(y)
                .put(size)
                .put(spacing)
                .putText(text);
    }

    @Override
    public float width(long font, CharSequence text, float size, float spacing) {
        Check.range("size", size, 0, MAX_SIZE);
        return TextLayout.layOut(pool.get(font).typeface(), text, size, spacing, (glyph, x, baseline) -> {});
    }

    @Override
    public float height(long font, CharSequence text, float size) {
        pool.get(font);
        return TextLayout.lineCount(text) * Check.range("size", size, 0, MAX_SIZE);
    }
}
