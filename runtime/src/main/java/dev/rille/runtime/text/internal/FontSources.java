package dev.rille.runtime.text.internal;

import dev.rille.loader.LoadException;
import dev.rille.runtime.asset.internal.Asset;
import dev.rille.runtime.asset.internal.AssetCache;
import dev.rille.runtime.asset.internal.AssetLibrary;
import dev.rille.runtime.text.internal.bitmap.ImageFontLayout;
import dev.rille.runtime.texture.internal.Image;
import org.jspecify.annotations.Nullable;

/** Gives fonts their typefaces: from a font file, from an image, or from the jar. */
final class FontSources {
    final AssetCache<Typeface> typefaces;
    final Font.Source builtIn = new BuiltIn();

    private final AssetLibrary library;
    private final TypefaceFormat format;
    private final AssetCache<Image> images;

    FontSources(AssetLibrary library, TypefaceFormat format, AssetCache<Image> images) {
        this.library = library;
        this.format = format;
        this.images = images;
        typefaces = new AssetCache<>(library, format);
    }

    Font.Source ofFile(String path) {
        return new FontFile(typefaces.acquire(path));
    }

    Font.Source ofImage(String path, ImageFontLayout layout) {
        ImageFile source = new ImageFile(AssetCache.key(path), layout);
        source.update();
        return source;
    }

    /** Opens on first use, so that a game with no text loads no font library. */
    private final class BuiltIn implements Font.Source {
        private @Nullable Typeface opened;

        @Override
        public Typeface typeface() {
            if (opened == null) {
                opened = format.standIn();
            }
            return opened;
        }

        @Override
        public void release() {
            if (opened != null) {
                opened.close();
            }
        }
    }

    private record FontFile(Asset<Typeface> file) implements Font.Source {
        @Override
        public Typeface typeface() {
            return file.data();
        }

        @Override
        public @Nullable String path() {
            return file.path();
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

    /** Shares its image with textures, which load it in the background and reload it. */
    private final class ImageFile implements Font.Source {
        private final String path;
        private final ImageFontLayout layout;
        private final Asset<Image> file;
        private @Nullable Image cutFrom;
        private int cutVersion;
        private @Nullable Asset<Typeface> glyphs;

        ImageFile(String path, ImageFontLayout layout) {
            this.path = path;
            this.layout = layout;
            file = images.acquire(path);
        }

        void update() {
            Image image = file.data();
            if (image == cutFrom && image.version() == cutVersion) {
                return;
            }
            cutFrom = image;
            cutVersion = image.version();
            dropGlyphs();
            try {
                glyphs = file.isStandIn()
                        ? null
                        : typefaces.adopt(new BitmapTypeface(layout.cut(path, image, library.log()::warn)));
            } catch (LoadException e) {
                library.report(e);
            }
        }

        private void dropGlyphs() {
            if (glyphs != null) {
                glyphs.release();
                glyphs = null;
            }
        }

        @Override
        public Typeface typeface() {
            update();
            return glyphs == null ? builtIn.typeface() : glyphs.data();
        }

        @Override
        public @Nullable String path() {
            return path;
        }

        @Override
        public boolean isStandIn() {
            update();
            return glyphs == null;
        }

        @Override
        public void release() {
            dropGlyphs();
            file.release();
        }
    }
}
