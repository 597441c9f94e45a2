package dev.rille.runtime.render.internal;

import dev.rille.runtime.render.internal.device.Vertices2d;
import dev.rille.runtime.texture.internal.Image;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The blocks that hold memory of the device. One that is no longer drawn gives it back, so its owner never has to. */
final class QuadBlocks {
    private final List<QuadBlock> blocks = new ArrayList<>();
    private final Supplier<QuadStore> newStore;

    QuadBlocks(Supplier<QuadStore> newStore) {
        this.newStore = newStore;
    }

    void addSegment(QuadBlock block, Vertices2d vertices, int quads, ImageSlots images) {
        if (block.segments.isEmpty()) {
            blocks.add(block);
        }
        if (block.used == block.segments.size()) {
            block.segments.add(new QuadBlock.Segment(newStore.get(), new ImageSlots()));
        }
        QuadBlock.Segment segment = block.segments.get(block.used++);
        segment.quads().fill(vertices, quads);
        segment.images().set(images);
    }

    void discard(Image image) {
        blocks.forEach(block -> block.recorded &= !block.shows(image));
    }

    void collect() {
        for (int i = blocks.size() - 1; i >= 0; i--) {
            if (blocks.get(i).idleness.growsTooLong()) {
                blocks.remove(i).delete();
            }
        }
    }
}
