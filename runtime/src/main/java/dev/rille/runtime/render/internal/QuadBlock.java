package dev.rille.runtime.render.internal;

import dev.rille.runtime.texture.internal.Image;
import java.util.ArrayList;
import java.util.List;

/** Quads that stay on the device, to be drawn in many frames. {@link Batch2d#record} fills it. */
final class QuadBlock {
    /** Those past {@link #used} wait to be filled again. */
    final List<Segment> segments = new ArrayList<>();

    final Idleness idleness = Idleness.inDrains();
    int used;
    boolean recorded;

    /** What one draw call takes. */
    record Segment(QuadStore quads, ImageSlots images) {}

    /** Turns false when an image of the block is discarded, or the block has not been drawn for a while. */
    boolean isRecorded() {
        return recorded;
    }

    boolean shows(Image image) {
        return segments.stream().anyMatch(segment -> segment.images.slotOf(image) >= 0);
    }

    void delete() {
        segments.forEach(segment -> segment.quads.delete());
        segments.clear();
        recorded = false;
    }
}
