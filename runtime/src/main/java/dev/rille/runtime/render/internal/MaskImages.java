package dev.rille.runtime.render.internal;

import dev.rille.runtime.draw2d.internal.DrawStateCommands;
import dev.rille.runtime.texture.internal.Image;
import java.util.ArrayList;
import java.util.List;

/** The canvases that masks are drawn into: one for each depth of nesting and size of target that is in use. */
final class MaskImages {
    /** Past this many, the one that has waited longest goes at once, as while a window is resized. */
    private static final int MAX_KEPT = 2 * DrawStateCommands.MAX_MASKS;

    private final GpuCache<Image, GpuTexture> textures;
    /** The one that was used last comes last. */
    private final List<Kept> kept = new ArrayList<>();

    private record Kept(int depth, Image image, Idleness idleness) {}

    MaskImages(GpuCache<Image, GpuTexture> textures) {
        this.textures = textures;
    }

    Image take(int depth, int width, int height) {
        Kept found = null;
        for (int i = 0; found == null && i < kept.size(); i++) {
            Kept each = kept.get(i);
            if (each.depth == depth && each.image.width() == width && each.image.height() == height) {
                found = kept.remove(i);
            }
        }
        found = found == null ? new Kept(depth, new Image(width, height, new byte[0]), Idleness.inDrains()) : found;
        found.idleness.end();
        kept.add(found);
        return found.image;
    }

    void collect() {
        for (int i = kept.size() - 1, newer = 0; i >= 0; i--, newer++) {
            if (kept.get(i).idleness.growsTooLong() || newer >= MAX_KEPT) {
                textures.discard(kept.remove(i).image);
            }
        }
    }
}
