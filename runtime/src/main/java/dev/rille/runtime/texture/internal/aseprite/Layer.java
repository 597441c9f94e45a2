package dev.rille.runtime.texture.internal.aseprite;

import java.util.List;

/**
 * A layer or a group of layers.
 *
 * @param parent the index of its group, which is always an earlier layer, or {@link #NO_GROUP}
 * @param tileset the id of a tile layer's tileset
 */
public record Layer(
        String name,
        String text,
        int flags,
        int type,
        int parent,
        int depth,
        BlendMode mode,
        int opacity,
        int tileset) {
    static final int NO_GROUP = -1;

    private static final int MAX_DEPTH = 64;

    private static final int VISIBLE = 1;
    private static final int BACKGROUND = 8;
    private static final int REFERENCE = 64;

    private static final int GROUP = 1;
    private static final int TILES = 2;

    static Layer read(Chunk chunk, Header header, List<Layer> earlier) {
        Fields in = chunk.body();
        int flags = in.unsignedShort();
        int type = in.unsignedShort();
        int depth = in.unsignedShort();
        int mode = in.skip(4).unsignedShort();
        int opacity = in.unsignedByte();
        String name = in.skip(3).string();
        if (depth > MAX_DEPTH) {
            throw in.refused("its groups are nested more than " + MAX_DEPTH + " deep");
        }
        int parent = earlier.size() - 1;
        while (parent != NO_GROUP && earlier.get(parent).depth() >= depth) {
            parent = earlier.get(parent).parent();
        }
        boolean blends = (flags & BACKGROUND) == 0 && (type != GROUP || header.mergesGroups());
        if (blends && mode >= BlendMode.BY_NUMBER.size()) {
            throw in.refused("the layer '" + name + "' has the unknown blend mode " + mode);
        }
        return new Layer(
                name,
                chunk.text(0),
                flags,
                type,
                parent,
                depth,
                blends ? BlendMode.BY_NUMBER.get(mode) : BlendMode.NORMAL,
                blends && header.hasLayerOpacity() ? opacity : 255,
                type == TILES ? in.signedInt() : -1);
    }

    public boolean isVisible() {
        return (flags & VISIBLE) != 0;
    }

    boolean isBackground() {
        return (flags & BACKGROUND) != 0;
    }

    /** A picture to trace over, which the editor never exports. */
    boolean isReference() {
        return (flags & REFERENCE) != 0;
    }

    boolean isGroup() {
        return type == GROUP;
    }
}
