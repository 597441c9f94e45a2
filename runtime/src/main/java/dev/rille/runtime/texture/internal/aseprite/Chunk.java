package dev.rille.runtime.texture.internal.aseprite;

import java.util.List;

/**
 * One record of a file.
 *
 * @param userData the texts of the user data chunks that follow it
 */
public record Chunk(int type, Fields body, List<String> userData) {
    static final int OLD_PALETTE = 0x0004;
    static final int SIX_BIT_PALETTE = 0x000B;
    static final int LAYER = 0x2004;
    static final int CEL = 0x2005;
    public static final int TAGS = 0x2018;
    static final int PALETTE = 0x2019;
    static final int USER_DATA = 0x2020;
    public static final int OLD_SLICES = 0x2021;
    public static final int SLICE = 0x2022;
    static final int TILESET = 0x2023;

    /** The user data of the chunk's item with this index, or an empty string. Only tags come several to a chunk. */
    public String text(int item) {
        return item < userData.size() ? userData.get(item) : "";
    }

    boolean takesUserData() {
        return type == LAYER || type == CEL || type == TAGS || type == SLICE || type == TILESET;
    }
}
