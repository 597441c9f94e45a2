package dev.rille.runtime.sheet.internal;

import dev.rille.loader.LoadException;
import dev.rille.runtime.sheet.Sheet.Box;
import dev.rille.runtime.texture.Textures;
import dev.rille.runtime.texture.internal.Image;
import dev.rille.runtime.texture.internal.aseprite.AsepriteFile;
import java.nio.IntBuffer;

/** Lays frames out in a texture. Each has a rim that repeats its edge, so that no filter blends two frames. */
final class FrameGrid {
    private final int width;
    private final int height;
    private final int columns;
    private final int rows;

    FrameGrid(String path, int width, int height, int frames) {
        AsepriteFile.checkPixels(path, "the sum of its frames", (long) width * height * frames);
        this.width = width;
        this.height = height;
        int square = (int) Math.ceil(Math.sqrt((double) frames * (height + 2) / (width + 2)));
        columns = Math.max(1, Math.min(Math.min(square, frames), Textures.MAX_SIZE / (width + 2)));
        rows = (frames + columns - 1) / columns;
        if (Math.max(textureWidth(), textureHeight()) > Textures.MAX_SIZE) {
            throw new LoadException(
                    path,
                    "its " + frames + " frames of " + width + " by " + height + " pixels do not fit into a texture of "
                            + Textures.MAX_SIZE + " by " + Textures.MAX_SIZE);
        }
    }

    int textureWidth() {
        return columns * (width + 2);
    }

    int textureHeight() {
        return rows * (height + 2);
    }

    Box boxOf(int frame) {
        return new Box(frame % columns * (width + 2) + 1, frame / columns * (height + 2) + 1, width, height);
    }

    void put(Image texture, int frame, int[] pixels) {
        IntBuffer target = texture.pixels().asIntBuffer();
        Box box = boxOf(frame);
        for (int y = -1; y <= height; y++) {
            int row = Math.max(0, Math.min(y, height - 1)) * width;
            target.position((box.y() + y) * textureWidth() + box.x() - 1);
            target.put(pixels[row]).put(pixels, row, width).put(pixels[row + width - 1]);
        }
    }
}
