package dev.rille.runtime.texture.internal.aseprite;

/** Follows the palette from frame to frame. Colours are {@code 0xRRGGBBAA}. */
final class Palette {
    /** A pixel is one byte, so it cannot name the later entries of a longer palette. */
    private static final int SIZE = 256;

    private static final int HAS_NAME = 1;

    private int[] colors = new int[SIZE];
    private boolean isShared;

    /** A file may repeat its palette in the old form, which has no alpha. */
    private boolean hasNewForm;

    private boolean isRepeated;

    boolean isInBothForms() {
        return isRepeated;
    }

    /** Later chunks leave the returned array as it is. */
    int[] colors() {
        isShared = true;
        return colors;
    }

    void read(Chunk chunk) {
        if (chunk.type() == Chunk.PALETTE) {
            hasNewForm = true;
            readNewForm(chunk.body());
        } else if (hasNewForm) {
            isRepeated = true;
        } else {
            readOldForm(chunk.body(), chunk.type() == Chunk.SIX_BIT_PALETTE);
        }
    }

    private void readNewForm(Fields in) {
        long first = in.skip(4).unsignedInt();
        long last = in.unsignedInt();
        in.skip(8);
        for (long index = first; index <= last && index < SIZE; index++) {
            int flags = in.unsignedShort();
            set((int) index, Integer.reverseBytes(in.signedInt()));
            if ((flags & HAS_NAME) != 0) {
                in.skip(in.unsignedShort());
            }
        }
    }

    private void readOldForm(Fields in, boolean hasSixBits) {
        int index = 0;
        for (int packets = in.unsignedShort(); packets > 0; packets--) {
            index += in.unsignedByte();
            int count = in.unsignedByte();
            for (int end = Math.min(SIZE, index + (count == 0 ? SIZE : count)); index < end; index++) {
                int rgb = 0;
                for (int channel = 0; channel < 3; channel++) {
                    int value = in.unsignedByte();
                    rgb = rgb << 8 | (hasSixBits ? (value << 2 | value >> 4) & 255 : value);
                }
                set(index, rgb << 8 | 255);
            }
        }
    }

    private void set(int index, int rgba) {
        if (isShared) {
            colors = colors.clone();
            isShared = false;
        }
        colors[index] = rgba;
    }
}
