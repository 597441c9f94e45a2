package dev.rille.runtime.sheet.internal;

import dev.rille.runtime.sheet.Sheet.Box;
import dev.rille.runtime.sheet.Sheet.Direction;
import dev.rille.runtime.sheet.Sheet.Slice;
import dev.rille.runtime.sheet.Sheet.SliceKey;
import dev.rille.runtime.sheet.Sheet.Tag;
import dev.rille.runtime.texture.internal.aseprite.AsepriteFile;
import dev.rille.runtime.texture.internal.aseprite.Chunk;
import dev.rille.runtime.texture.internal.aseprite.Fields;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Vector2i;
import org.joml.Vector2ic;

/** The tags and slices of an Aseprite file. */
final class Annotations {
    /** The most frames that the tags play, slices and keys of slices, all together. */
    private static final int MAX_ITEMS = 1_000_000;

    /** By their number in a file. */
    private static final List<Direction> DIRECTIONS = List.of(Direction.values());

    private static final int HAS_CENTER = 1;
    private static final int HAS_PIVOT = 2;

    final List<Tag> tags = new ArrayList<>();
    final List<Slice> slices = new ArrayList<>();

    private final int lastFrame;
    private long items;

    Annotations(AsepriteFile file) {
        lastFrame = file.frames().size() - 1;
        for (Chunk chunk : file.annotations()) {
            Fields in = chunk.body();
            switch (chunk.type()) {
                case Chunk.TAGS -> readTags(chunk);
                case Chunk.SLICE -> readSlice(in, chunk.text(0));
                default -> {
                    long count = in.unsignedInt();
                    in.skip(8);
                    for (long i = 0; i < count; i++) {
                        readSlice(in, "");
                    }
                }
            }
        }
    }

    private void count(Fields in, long more) {
        items += more;
        if (items > MAX_ITEMS) {
            throw in.refused("its tags, with their repeats, and its slices have more than " + MAX_ITEMS + " frames");
        }
    }

    private void readTags(Chunk chunk) {
        Fields in = chunk.body();
        int count = in.unsignedShort();
        in.skip(8);
        for (int i = 0; i < count; i++) {
            int first = Math.min(in.unsignedShort(), lastFrame);
            int last = Math.max(first, Math.min(in.unsignedShort(), lastFrame));
            int code = in.unsignedByte();
            Direction direction = code < DIRECTIONS.size() ? DIRECTIONS.get(code) : Direction.FORWARD;
            int repeats = in.unsignedShort();
            String name = in.skip(10).string();
            tags.add(new Tag(
                    name, first, last, direction, repeats, order(in, first, last, direction, repeats), chunk.text(i)));
        }
    }

    /** A ping-pong shows the frame at which it turns only once. */
    private List<Integer> order(Fields in, int first, int last, Direction direction, int repeats) {
        int span = last - first;
        boolean turns = span > 0 && (direction == Direction.PING_PONG || direction == Direction.PING_PONG_REVERSE);
        boolean startsAtLast = direction == Direction.REVERSE || direction == Direction.PING_PONG_REVERSE;
        int loop = turns ? 2 * span : span + 1;
        long repeated = turns ? 1 + (long) repeats * span : (long) repeats * loop;
        long steps = repeats == 0 ? loop : repeated;
        count(in, steps);
        return IntStream.range(0, (int) steps)
                .map(step -> span - Math.abs(span - step % loop))
                .mapToObj(offset -> startsAtLast ? last - offset : first + offset)
                .toList();
    }

    private void readSlice(Fields in, String data) {
        long count = in.unsignedInt();
        int flags = in.signedInt();
        String name = in.skip(4).string();
        count(in, 1 + count);
        List<SliceKey> keys = new ArrayList<>();
        for (long i = 0; i < count; i++) {
            int frame = in.signedInt();
            Box box = readBox(in);
            // The flags are for all keys, so a key that lacks a part has a mark in its place.
            Optional<Box> center = (flags & HAS_CENTER) == 0 ? Optional.empty() : Optional.of(readBox(in));
            Optional<Vector2ic> pivot = (flags & HAS_PIVOT) == 0
                    ? Optional.empty()
                    : Optional.of(new Vector2i(in.signedInt(), in.signedInt()));
            keys.add(new SliceKey(
                    frame,
                    box,
                    center.filter(middle -> middle.width() > 0 && middle.height() > 0),
                    pivot.filter(point -> point.x() != Integer.MIN_VALUE)));
        }
        keys.sort(Comparator.comparingInt(SliceKey::frame));
        slices.add(new Slice(name, List.copyOf(keys), data));
    }

    private static Box readBox(Fields in) {
        return new Box(in.signedInt(), in.signedInt(), in.signedInt(), in.signedInt());
    }
}
