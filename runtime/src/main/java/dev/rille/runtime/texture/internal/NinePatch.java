package dev.rille.runtime.texture.internal;

import dev.rille.runtime.texture.Textures;
import org.joml.Vector4f;
import org.joml.Vector4fc;

/** Stretches the middle of a texture and keeps its corners. */
final class NinePatch {
    private final float[] fromX = new float[4];
    private final float[] fromY = new float[4];
    private final float[] toX = new float[4];
    private final float[] toY = new float[4];
    private final Vector4f from = new Vector4f();
    private final Vector4f to = new Vector4f();

    /** The borders are left, top, right and bottom. */
    void draw(Textures textures, long texture, Vector4fc borders, Vector4fc destination, long tint) {
        cut(fromX, 0, textures.width(texture), borders.x(), borders.z());
        cut(fromY, 0, textures.height(texture), borders.y(), borders.w());
        cut(toX, destination.x(), destination.z(), borders.x(), borders.z());
        cut(toY, destination.y(), destination.w(), borders.y(), borders.w());
        for (int cell = 0; cell < 9; cell++) {
            int x = cell % 3;
            int y = cell / 3;
            textures.drawPart(
                    texture,
                    from.set(fromX[x], fromY[y], fromX[x + 1] - fromX[x], fromY[y + 1] - fromY[y]),
                    to.set(toX[x], toY[y], toX[x + 1] - toX[x], toY[y + 1] - toY[y]),
                    0,
                    0,
                    0,
                    tint);
        }
    }

    /** Borders that do not fit shrink alike. */
    private static void cut(float[] at, float start, float length, float before, float after) {
        float fit = before + after > length ? Math.max(0, length) / (before + after) : 1;
        at[0] = start;
        at[1] = start + before * fit;
        at[2] = start + length - after * fit;
        at[3] = start + length;
    }
}
