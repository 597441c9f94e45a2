package dev.rille.runtime.text.internal;

import dev.rille.runtime.asset.internal.Asset;
import dev.rille.runtime.asset.internal.AssetCache;
import dev.rille.runtime.asset.internal.AssetLibrary;
import dev.rille.runtime.asset.internal.Loadable;
import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.frame.internal.CommandBuffer;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.internal.HandlePool;
import dev.rille.runtime.handle.internal.HandleRegistry;
import dev.rille.runtime.handle.internal.Resource;
import dev.rille.runtime.text.Fonts;
import dev.rille.runtime.text.TextAlign;
import dev.rille.runtime.text.internal.device.FontEngine;
import dev.rille.runtime.texture.Textures;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector2f;
import org.jspecify.annotations.Nullable;

public final class FontStore implements Fonts {
    private static final float MAX_SIZE = 16384;

    private final TypefaceFormat format;
    private final HandlePool<Font> pool;
    private final AssetCache<Typeface> typefaces;
    private final CommandBuffer commands;
    private final TextLayout layout = new TextLayout();
    private final List<Typeface> chain = new ArrayList<>();
    /** Opens on first use, so that a game with no text loads no font library. */
    private @Nullable Typeface builtIn;

    /** A font with no file is the default one. */
    private final class Font implements Resource {
        final @Nullable Asset<Typeface> file;
        final float size;
        List<Long> fallbacks = List.of();

        Font(@Nullable Asset<Typeface> file, float size) {
            this.file = file;
            this.size = size;
        }

        Typeface typeface() {
            return file == null ? builtIn() : file.data();
        }

        @Override
        public boolean isStandIn() {
            return file != null && file.isStandIn();
        }

        @Override
        public Runnable saveState() {
            List<Long> saved = fallbacks;
            return () -> fallbacks = saved;
        }

        @Override
        public void release() {
            if (file != null) {
                file.release();
            } else if (builtIn != null) {
                builtIn.close();
            }
        }
    }

    public FontStore(HandleRegistry handles, AssetLibrary library, CommandBuffer commands, FontEngine engine) {
        format = new TypefaceFormat(engine);
        this.pool = handles.newPool(HandleKind.FONT);
        this.typefaces = new AssetCache<>(library, format);
        this.commands = commands;
        typefaces.onDiscard(closed -> layout.forgetShapedLines());
        pool.addBuiltIn(new Font(null, 20));
        library.register(HandleKind.FONT, new Loadable(typefaces, false, (path, size) -> {
            Check.range("size", size, 1, Textures.MAX_SIZE);
            return () -> load(path, size);
        }));
    }

    private Typeface builtIn() {
        if (builtIn == null) {
            builtIn = format.standIn();
        }
        return builtIn;
    }

    public AssetCache<Typeface> typefaces() {
        return typefaces;
    }

    /** The layout for a font that a command has pinned. It is good until the next is asked for. */
    public TextLayout pinnedLayout(long font, float size, float spacing) {
        return layout(pool.pinned(font), size, spacing);
    }

    private TextLayout layout(Font font, float size, float spacing) {
        chain.clear();
        chain.add(font.typeface());
        for (int i = 0; i < font.fallbacks.size(); i++) {
            Font fallback = pool.find(font.fallbacks.get(i));
            if (fallback != null) {
                chain.add(fallback.typeface());
            }
        }
        chain.add(builtIn());
        return layout.use(chain, size, spacing);
    }

    @Override
    public long load(String path, float size) {
        Check.range("size", size, 1, MAX_SIZE);
        return pool.cached(size + "|" + AssetCache.key(path), () -> new Font(typefaces.acquire(path), size));
    }

    @Override
    public void destroy(long font) {
        pool.destroy(font);
    }

    @Override
    public float size(long font) {
        return pool.get(font).size;
    }

    @Override
    public void addFallback(long handle, long fallback) {
        pool.get(fallback);
        Font font = pool.get(handle);
        font.fallbacks = Stream.concat(
                        font.fallbacks.stream().filter(each -> pool.find(each) != null), Stream.of(fallback))
                .distinct()
                .toList();
    }

    @Override
    public void draw(long font, CharSequence text, float x, float y, float size, float spacing, long color) {
        drawWrapped(font, text, x, y, 0, TextAlign.LEFT, size, spacing, color);
    }

    @Override
    public void drawWrapped(
            long font,
            CharSequence text,
            float x,
            float y,
            float width,
            TextAlign align,
            float size,
            float spacing,
            long color) {
        Check.range("size", size, 0, MAX_SIZE);
        Check.range("width", width, 0, 1e9);
        pool.pin(font);
        float share = align == TextAlign.LEFT ? 0 : align == TextAlign.CENTER ? 0.5f : 1;
        commands.in2d().drawText(font, text, x, y, size, spacing, width, share, commands.rgba(color));
    }

    @Override
    public Vector2f measure(long font, CharSequence text, float size, float spacing, float width, Vector2f out) {
        Check.range("size", size, 0, MAX_SIZE);
        return layout(pool.get(font), size, spacing)
                .layOut(text, Check.range("width", width, 0, 1e9), 0, (face, glyph, x, baseline) -> {})
                .size(out);
    }
}
