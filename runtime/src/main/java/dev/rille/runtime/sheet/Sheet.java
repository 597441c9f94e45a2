package dev.rille.runtime.sheet;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.joml.Vector2ic;

/**
 * One version of an Aseprite file. Frames are counted from 0, and each {@code data} is the text of the editor's user data,
 * which may be empty.
 *
 * @param width the width of each frame, in pixels
 * @param height the height of each frame, in pixels
 * @param layers all layers and groups from the bottom, also those that are not drawn
 */
public record Sheet(
        int width,
        int height,
        List<Frame> frames,
        List<Tag> tags,
        List<Slice> slices,
        List<Layer> layers,
        String data) {
    /** A rectangle of whole pixels. */
    public record Box(int x, int y, int width, int height) {}

    /**
     * One picture of the sheet.
     *
     * @param box where it lies in the sheet's texture
     * @param celData the user data of the frame's cels that have some, by the name of their layer
     */
    public record Frame(Box box, double seconds, Map<String, String> celData) {}

    /** The order in which a tag plays its frames. */
    public enum Direction {
        FORWARD,
        REVERSE,
        PING_PONG,
        PING_PONG_REVERSE
    }

    /**
     * A named range of frames, from {@code first} to {@code last}.
     *
     * @param repeats how often it plays, or 0 for ever. Each way of a ping-pong counts as once
     * @param order the frames in the order of playing: all repeats, or one loop if it plays for ever
     */
    public record Tag(
            String name, int first, int last, Direction direction, int repeats, List<Integer> order, String data) {}

    /** A named rectangle, which may change from frame to frame. Its keys are in the order of their frames. */
    public record Slice(String name, List<SliceKey> keys, String data) {
        /** The key that holds in a frame. It is empty if the slice is absent there. */
        public Optional<SliceKey> at(int frame) {
            for (int i = keys.size() - 1; i >= 0; i--) {
                SliceKey key = keys.get(i);
                if (key.frame() <= frame) {
                    return key.box().width() > 0 && key.box().height() > 0 ? Optional.of(key) : Optional.empty();
                }
            }
            return Optional.empty();
        }
    }

    /**
     * A slice from one frame on.
     *
     * @param box counted from the frame's top left corner
     * @param center the middle of a nine-patch, counted from the box's top left corner
     * @param pivot counted from the box's top left corner
     */
    public record SliceKey(int frame, Box box, Optional<Box> center, Optional<Vector2ic> pivot) {}

    /** A layer or a group, which is visible if its eye is open in the editor. */
    public record Layer(String name, boolean visible, String data) {}

    /** The first tag with this name. */
    public Optional<Tag> tag(String name) {
        return tags.stream().filter(tag -> tag.name().equals(name)).findFirst();
    }

    /** The first slice with this name. */
    public Optional<Slice> slice(String name) {
        return slices.stream().filter(slice -> slice.name().equals(name)).findFirst();
    }

    /** The frame that one of this sheet's tags shows some seconds after its start. One that has ended stays on its last. */
    public int frameAt(Tag tag, double seconds) {
        List<Integer> order = tag.order();
        double left = seconds;
        if (tag.repeats() == 0) {
            double loop = 0;
            for (int i = 0; i < order.size(); i++) {
                loop += frames.get(order.get(i)).seconds();
            }
            left -= loop * Math.floor(seconds / loop);
        }
        for (int i = 0; i < order.size() - 1; i++) {
            left -= frames.get(order.get(i)).seconds();
            if (left < 0) {
                return order.get(i);
            }
        }
        return order.get(order.size() - 1);
    }
}
