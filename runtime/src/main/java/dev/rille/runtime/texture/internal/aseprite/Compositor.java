package dev.rille.runtime.texture.internal.aseprite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Merges the layers of a file's frames. */
public final class Compositor {
    /** The most pixels that one load decompresses and blends. A small file can ask for far more. */
    private static final long MAX_WORK = 1L << 28;

    private final AsepriteFile file;
    private final boolean[] drawn;

    /** The place of each layer among those that a z-index moves it past. */
    private final int[] places;

    private final List<List<Item>> plans = new ArrayList<>();
    private long work;

    /** A cel, or else a group that is merged before it is blended. */
    private record Item(int layer, @Nullable Cel cel, List<Item> members) {
        int zIndex() {
            return cel == null ? 0 : cel.zIndex();
        }
    }

    /** Plans the first frames, and so refuses too much work before any is done. No names means the visible layers. */
    public Compositor(AsepriteFile file, List<String> layerNames, int frameCount) {
        this.file = file;
        drawn = LayerChoice.of(file, layerNames);
        places = new int[drawn.length];
        Map<Integer, Integer> counts = new HashMap<>();
        for (int i = 0; i < places.length; i++) {
            places[i] = counts.merge(mergedGroupOf(i), 1, Integer::sum);
        }
        file.frames().subList(0, frameCount).forEach(frame -> plans.add(plan(frame)));
    }

    private int mergedGroupOf(int layer) {
        return file.header.mergesGroups() ? file.layers().get(layer).parent() : Layer.NO_GROUP;
    }

    private List<Item> plan(AsepriteFile.Frame frame) {
        Map<Integer, List<Item>> groups = new HashMap<>();
        for (Cel cel : frame.cels().values()) {
            if (drawn[cel.layer()]) {
                addWork(CelPainter.cost(file, cel));
                membersOf(mergedGroupOf(cel.layer()), groups).add(new Item(cel.layer(), cel, List.of()));
            }
        }
        // No z-index puts a cel below the background.
        Comparator<Item> order = Comparator.comparing(
                        (Item item) -> !file.layers().get(item.layer()).isBackground())
                .thenComparingInt(item -> places[item.layer()] + item.zIndex())
                .thenComparingInt(Item::zIndex);
        groups.values().forEach(members -> members.sort(order));
        return groups.getOrDefault(Layer.NO_GROUP, List.of());
    }

    private List<Item> membersOf(int group, Map<Integer, List<Item>> groups) {
        List<Item> members = groups.get(group);
        if (members == null) {
            members = new ArrayList<>();
            groups.put(group, members);
            if (group != Layer.NO_GROUP) {
                addWork((long) file.width() * file.height());
                membersOf(mergedGroupOf(group), groups).add(new Item(group, null, members));
            }
        }
        return members;
    }

    private void addWork(long pixels) {
        // Even the smallest cel or group takes an object and some time.
        work += Math.max(pixels, 256);
        if (work > MAX_WORK) {
            throw file.source.refused(
                    "its cels have more than " + MAX_WORK + " pixels together, which is the limit (16384 by 16384)");
        }
    }

    /** A frame's pixels as {@code 0xRRGGBBAA}, top row first. */
    public int[] merge(int frame) {
        int[] palette = file.frames().get(frame).palette();
        int[] canvas = new int[file.width() * file.height()];
        if (file.header.isIndexed()
                && drawn.length > 0
                && drawn[0]
                && file.layers().get(0).isBackground()) {
            // A background has no holes, so there the transparent index is a colour like any other.
            Arrays.fill(canvas, palette[file.header.transparentIndex()]);
        }
        paint(plans.get(frame), palette, canvas);
        return canvas;
    }

    private void paint(List<Item> items, int[] palette, int[] canvas) {
        for (Item item : items) {
            Layer layer = file.layers().get(item.layer());
            BlendMode mode = layer.mode().in(file);
            Cel cel = item.cel();
            if (cel != null) {
                new CelPainter(file, palette, canvas, mode, BlendMode.multiply(cel.opacity(), layer.opacity()))
                        .paint(cel);
                continue;
            }
            int[] group = new int[canvas.length];
            paint(item.members(), palette, group);
            for (int i = 0; i < group.length; i++) {
                if (group[i] != 0) {
                    canvas[i] = mode.blend(canvas[i], group[i], layer.opacity());
                }
            }
        }
    }
}
