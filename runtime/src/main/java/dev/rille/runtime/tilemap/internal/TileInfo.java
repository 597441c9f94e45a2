package dev.rille.runtime.tilemap.internal;

import static java.util.Objects.requireNonNullElse;

import dev.rille.runtime.tilemap.internal.data.ImagePart;
import dev.rille.runtime.tilemap.internal.data.TileData;
import dev.rille.runtime.tilemap.internal.data.Tileset;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A tile that has an image, with what its tileset says about it. */
public final class TileInfo {
    private static final TileData PLAIN = new TileData("", null, List.of(), List.of(), Map.of());

    private final Tileset tileset;
    private final ImagePart image;
    private final TileData data;
    private final ImagePart[] frames;
    /** When each frame ends, in milliseconds. As in Tiled, a frame without a duration never does. */
    private final double[] ends;

    private TileInfo(Tileset tileset, ImagePart image, TileData data) {
        this.tileset = tileset;
        this.image = image;
        this.data = data;
        frames = new ImagePart[data.frames().size()];
        ends = new double[frames.length];
        double end = 0;
        for (int i = 0; i < frames.length; i++) {
            TileData.Frame frame = data.frames().get(i);
            frames[i] = requireNonNullElse(tileset.imageOf(frame.id()), image);
            end += frame.milliseconds() > 0 ? frame.milliseconds() : Double.POSITIVE_INFINITY;
            ends[i] = end;
        }
    }

    static @Nullable TileInfo of(Tileset tileset, int id) {
        ImagePart image = tileset.imageOf(id);
        return image == null
                ? null
                : new TileInfo(tileset, image, tileset.tiles().getOrDefault(id, PLAIN));
    }

    public Tileset tileset() {
        return tileset;
    }

    public ImagePart image() {
        return image;
    }

    public TileData data() {
        return data;
    }

    /** What it shows at a time, in milliseconds. */
    public ImagePart imageAt(double time) {
        return frames.length == 0 ? image : frames[frameAt(time % ends[ends.length - 1])];
    }

    /** The time at which it next shows another frame, or infinity. */
    public double nextChange(double time) {
        if (frames.length == 0) {
            return Double.POSITIVE_INFINITY;
        }
        double inLoop = time % ends[ends.length - 1];
        return time - inLoop + ends[frameAt(inLoop)];
    }

    private int frameAt(double inLoop) {
        int frame = 0;
        while (frame < ends.length - 1 && inLoop >= ends[frame]) {
            frame++;
        }
        return frame;
    }
}
