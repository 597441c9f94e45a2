package dev.rille.runtime.texture.internal;

import dev.rille.runtime.texture.Textures;
import org.joml.Vector4f;
import org.joml.Vector4fc;

/** Stretches the middle of a texture and keeps its corners. */
final class NinePatch {
    private NinePatch() {}

    /** The borders are left, top, right and bottom. */
    static void draw(Textures textures, long texture, Vector4fc borders, Vector4fc destination, long tint) {
        float[] fromX = cuts(0, textures.width(texture), borders.x(), borders.z());
        float[] fromY = cuts(0, textures.height(texture), borders.y(), borders.w());
        float[] toX = cuts(destination.x(), destination.z(), borders.x(), borders.z());
        float[] toY = cuts(destination.y(), destination.w(), borders.y(), borders.w());
        for (int cell = 0; cell < 9; cell++) {
            int x = cell % 3;
            int y = cell / 3;
            textures.drawPart(
                    texture,
                    new Vector4f(fromX[x], fromY[y], fromX[x + 1] - fromX[x], fromY[y + 1] - fromY[y]),
                    new Vector4f(toX[x], toY[y], toX[x + 1] - toX[x], toY[y + 1] - toY[y]),
                    0,
                    0,
                    0,
                    tint);
        }
    }

    /** Borders that do not fit shrink alike. */
    private static float[] cuts(float start, float length, float before, float after) {
        float fit = before + after > length ? Math.max(0, length) / (before + after) : 1;
        return new float[] {start, start + before * fit, start + length - after * fit, start + length};
    }
}
