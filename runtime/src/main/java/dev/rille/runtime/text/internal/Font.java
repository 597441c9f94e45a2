package dev.rille.runtime.text.internal;

import dev.rille.runtime.handle.internal.Resource;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a font's handle refers to. */
final class Font implements Resource {
    /** Stands for the line height of a bitmap font, which an edit may change. */
    static final float OWN_SIZE = 0;

    static final float DEFAULT_SIZE = 20;

    List<Long> fallbacks = List.of();

    private final Source source;
    private final float size;
    private final boolean pixelated;

    /** Where the glyphs come from. A reload replaces the typeface. */
    interface Source extends Resource {
        Typeface typeface();
    }

    Font(Source source, float size, boolean pixelated) {
        this.source = source;
        this.size = size;
        this.pixelated = pixelated;
    }

    Typeface typeface() {
        return source.typeface();
    }

    float size() {
        if (size != OWN_SIZE) {
            return size;
        }
        return typeface() instanceof GridTypeface grid ? grid.lineHeight() : DEFAULT_SIZE;
    }

    /** Tells whether outlines are drawn with no antialiasing, and a size is their em. */
    boolean isPixelated() {
        return pixelated;
    }

    @Override
    public @Nullable String path() {
        return source.path();
    }

    @Override
    public boolean isStandIn() {
        return source.isStandIn();
    }

    @Override
    public Runnable saveState() {
        List<Long> saved = fallbacks;
        return () -> fallbacks = saved;
    }

    @Override
    public void release() {
        source.release();
    }
}
