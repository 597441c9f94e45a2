package dev.rille.runtime.texture.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Turns a photograph the way that its camera noted, as viewers do, and likewise a TGA that runs from right to left. */
final class Orientation {
    private static final int APP1 = 0xFFE1;
    private static final int START_OF_SCAN = 0xFFDA;
    private static final int ORIENTATION = 0x112;

    private Orientation() {}

    static Image upright(Image image, ByteBuffer file) {
        int orientation = isMirroredTga(file) ? 2 : orientation(file);
        if (orientation < 2 || orientation > 8) {
            return image;
        }
        boolean sideways = orientation >= 5;
        boolean mirrorsX = orientation == 2 || orientation == 3 || orientation == 7 || orientation == 8;
        boolean mirrorsY = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
        Image turned = new Image(
                sideways ? image.height() : image.width(),
                sideways ? image.width() : image.height(),
                new byte[image.pixels().capacity()]);
        for (int y = 0; y < turned.height(); y++) {
            for (int x = 0; x < turned.width(); x++) {
                int fromX = sideways ? y : x;
                int fromY = sideways ? x : y;
                turned.setPixel(
                        x,
                        y,
                        image.pixel(
                                mirrorsX ? image.width() - 1 - fromX : fromX,
                                mirrorsY ? image.height() - 1 - fromY : fromY));
            }
        }
        image.free();
        return turned;
    }

    /** Of the formats that load, only TGA has a second byte of 0 or 1. */
    private static boolean isMirroredTga(ByteBuffer file) {
        return file.limit() >= 18 && (file.get(1) & 0xFE) == 0 && (file.get(17) & 16) != 0;
    }

    private static int orientation(ByteBuffer jpeg) {
        try {
            for (int at = 2;
                    jpeg.getChar(0) == 0xFFD8 && jpeg.get(at) == -1 && jpeg.getChar(at) != START_OF_SCAN;
                    at += 2 + jpeg.getChar(at + 2)) {
                if (jpeg.getChar(at) == APP1 && jpeg.getInt(at + 4) == 0x45786966) {
                    return inTiff(jpeg.slice(at + 10, jpeg.getChar(at + 2) - 8));
                }
            }
            return 1;
        } catch (IndexOutOfBoundsException e) {
            // Damaged notes are no reason to lose the picture.
            return 1;
        }
    }

    private static int inTiff(ByteBuffer tiff) {
        tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int directory = tiff.getInt(4);
        for (int entry = 0; entry < tiff.getChar(directory); entry++) {
            if (tiff.getChar(directory + 2 + 12 * entry) == ORIENTATION) {
                return tiff.getChar(directory + 2 + 12 * entry + 8);
            }
        }
        return 1;
    }
}
