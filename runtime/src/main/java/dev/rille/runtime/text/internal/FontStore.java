package dev.rille.runtime.text.internal;

import dev.rille.runtime.asset.internal.AssetCache;
import dev.rille.runtime.asset.internal.AssetLibrary;
import dev.rille.runtime.asset.internal.Loadable;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.frame.internal.CommandBuffer;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.internal.HandlePool;
import dev.rille.runtime.handle.internal.HandleRegistry;
import dev.rille.runtime.text.Fonts;
import dev.rille.runtime.text.TextAlign;
import dev.rille.runtime.text.TextStyle;
import dev.rille.runtime.text.internal.bitmap.ImageFontLayout;
import dev.rille.runtime.text.internal.device.FontEngine;
import dev.rille.runtime.texture.internal.Image;
import dev.rille.runtime.texture.internal.ImageDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector2f;
import org.joml.Vector3f;

public final class FontStore implements Fonts {
    private static final float MAX_SIZE = 16384;
    private static final float MAX_WIDTH = 1e9f;
    private static final float MAX_OUTLINE = 256;

    private final HandlePool<Font> pool;
    private final FontSources sources;
    private final Font builtIn;
    private final CommandBuffer commands;
    private final FontChain chain = new FontChain();
    private final TextLayout layout = new TextLayout(chain);
    private final Carets carets = new Carets();
    private final ColorSpans spans = new ColorSpans();

    public FontStore(
            HandleRegistry handles,
            AssetLibrary library,
            CommandBuffer commands,
            FontEngine engine,
            AssetCache<Image> images,
            ImageDecoder decoder) {
        this.commands = commands;
        pool = handles.newPool(HandleKind.FONT);
        sources = new FontSources(library, new TypefaceFormat(engine, decoder), images);
        sources.typefaces.onDiscard(closed -> layout.forgetShapedLines());
        builtIn = new Font(sources.builtIn, Font.DEFAULT_SIZE, false);
        pool.addBuiltIn(builtIn);
        library.register(HandleKind.FONT, new Loadable(sources.typefaces, false, (path, size) -> {
            checkSize(path, size);
            return () -> load(path, size);
        }));
    }

    public AssetCache<Typeface> typefaces() {
        return sources.typefaces;
    }

    /** The layout for a font that a command has pinned. It is good until the next is asked for. */
    public TextLayout pinnedLayout(long font, float size, float spacing) {
        return layout(pool.pinned(font), size, spacing);
    }

    private TextLayout layout(Font font, float size, float spacing) {
        chain.start(font, size);
        for (int i = 0; i < font.fallbacks.size(); i++) {
            Font fallback = pool.find(font.fallbacks.get(i));
            if (fallback != null) {
                chain.addFallback(fallback);
            }
        }
        chain.addFallback(builtIn);
        return layout.use(spacing);
    }

    private TextLayout checkedLayout(long font, float size, float spacing) {
        return layout(pool.get(font), Check.range("size", size, 0, MAX_SIZE), spacing);
    }

    private TextLayout checkedLayout(long font, TextStyle style) {
        checkWidth(style.width());
        return checkedLayout(font, sizeOf(font, style), style.spacing());
    }

    private float sizeOf(long font, TextStyle style) {
        return style.hasSize() ? style.size() : size(font);
    }

    private static float checkWidth(float width) {
        return Check.range("width", width, 0, MAX_WIDTH);
    }

    private static void checkSize(String path, float size) {
        if (size != Font.OWN_SIZE || Fonts.defaultSize(path) != Font.OWN_SIZE) {
            Check.range("size", size, 1, MAX_SIZE);
        }
    }

    private static float share(TextAlign align) {
        return align == TextAlign.LEFT ? 0 : align == TextAlign.CENTER ? 0.5f : 1;
    }

    @Override
    public long load(String path, float size) {
        checkSize(path, size);
        return pool.cached(size + "|" + AssetCache.key(path), () -> new Font(sources.ofFile(path), size, false));
    }

    @Override
    public long loadPixel(String path, float size) {
        Check.range("size", size, 1, MAX_SIZE);
        return pool.cached(
                "pixel " + size + "|" + AssetCache.key(path), () -> new Font(sources.ofFile(path), size, true));
    }

    @Override
    public long loadImage(String path, String characters) {
        return loadImage(path, ImageFontLayout.strip(characters));
    }

    @Override
    public long loadGrid(String path, String characters, int cellWidth, int cellHeight) {
        return loadImage(path, ImageFontLayout.grid(characters, cellWidth, cellHeight));
    }

    private long loadImage(String path, ImageFontLayout cells) {
        return pool.cached(
                cells.key() + "|" + AssetCache.key(path),
                () -> new Font(sources.ofImage(path, cells), Font.OWN_SIZE, false));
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
    public Vector3f metrics(long font, float size, Vector3f out) {
        checkedLayout(font, size, 0);
        return out.set(chain.ascent(), chain.descent(), chain.lineHeight);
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
        checkWidth(width);
        pool.pin(font);
        commands.in2d().drawText(font, text, x, y, size, spacing, width, share(align), commands.rgba(color));
    }

    @Override
    public void draw(long font, CharSequence text, float x, float y, TextStyle style) {
        float size = Check.range("size", sizeOf(font, style), 0, MAX_SIZE);
        float width = checkWidth(style.width());
        float outline = Check.range("outline", style.outline(), 0, MAX_OUTLINE);
        int color = commands.rgba(style.color());
        pool.pin(font);
        spans.clear();
        for (int i = 0; i < style.spanCount(); i++) {
            spans.add(Math.min(style.spanStart(i), text.length()), commands.rgba(style.spanColor(i)));
        }
        if (outline > 0 || spans.length() > 0) {
            commands.in2d().styleText(spans.numbers(), spans.length(), outline, commands.rgba(style.outlineColor()));
        }
        try {
            commands.in2d().drawText(font, text, x, y, size, style.spacing(), width, share(style.align()), color);
        } catch (ArgumentException tooLong) {
            // The style would be left for some other text.
            commands.in2d().styleText(spans.numbers(), 0, 0, 0);
            throw tooLong;
        }
    }

    @Override
    public Vector2f measure(long font, CharSequence text, float size, float spacing, float width, Vector2f out) {
        return checkedLayout(font, size, spacing)
                .layOut(text, checkWidth(width), 0, line -> {})
                .size(out);
    }

    @Override
    public List<String> wrap(long font, CharSequence text, float size, float spacing, float width) {
        List<String> lines = new ArrayList<>();
        checkedLayout(font, size, spacing).layOut(text, checkWidth(width), 0, line -> lines.add(line.characters(text)));
        return lines;
    }

    @Override
    public int caretAt(long font, CharSequence text, float x, float y, TextStyle style) {
        return carets.ofLineAt(y, checkedLayout(font, style), text, style.width(), share(style.align()))
                .nearest(x);
    }

    @Override
    public int characterAt(long font, CharSequence text, float x, float y, TextStyle style) {
        return carets.ofLineAt(y, checkedLayout(font, style), text, style.width(), share(style.align()))
                .characterAt(x, y);
    }

    @Override
    public Vector3f position(long font, CharSequence text, int index, TextStyle style, Vector3f out) {
        int within = Math.max(0, Math.min(index, text.length()));
        return carets.ofLineWith(within, checkedLayout(font, style), text, style.width(), share(style.align()))
                .position(within, out);
    }
}
