package dev.rille.runtime.sprite.internal;

import dev.rille.runtime.asset.internal.Asset;
import dev.rille.runtime.error.GameException;
import dev.rille.runtime.frame.internal.HandleTags;
import dev.rille.runtime.texture.internal.Image;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Keeps the images that sprites have had in this frame, so that each draw shows the one of its time. A command's tag is
 * a place in a list of them, counted from 1. The tag 0 is the image that the sprite began the frame with.
 */
final class TextureChanges {
    private final List<Asset<Image>> images = new ArrayList<>();
    private final IdentityHashMap<Asset<Image>, Integer> tags = new IdentityHashMap<>();
    private final List<Sprite> changed = new ArrayList<>();

    /** Has a sprite hold another image. */
    void show(Sprite sprite, Asset<Image> image) {
        if (image == sprite.asset()) {
            return;
        }
        if (images.size() + 2 > HandleTags.MAX_TAG) {
            throw new GameException(
                    "sprites are given more than " + (HandleTags.MAX_TAG - 1) + " different textures in one frame");
        }
        if (sprite.tag == 0) {
            sprite.firstTag = tagOf(sprite.asset());
            changed.add(sprite);
        }
        sprite.tag = tagOf(image);
        sprite.exchange(image.retain()).release();
    }

    private int tagOf(Asset<Image> image) {
        Integer known = tags.get(image);
        if (known != null) {
            return known;
        }
        images.add(image.retain());
        tags.put(image, images.size());
        return images.size();
    }

    Image drawn(Sprite sprite, int tag) {
        return sprite.tag == 0
                ? sprite.image()
                : images.get((tag == 0 ? sprite.firstTag : tag) - 1).data();
    }

    void clear() {
        if (!changed.isEmpty()) {
            changed.forEach(sprite -> sprite.tag = 0);
            changed.clear();
            images.forEach(Asset::release);
            images.clear();
            tags.clear();
        }
    }
}
