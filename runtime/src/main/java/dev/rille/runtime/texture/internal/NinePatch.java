package dev.rille.runtime.texture.internal;

import dev.rille.runtime.error.internal.Check;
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
    void drawWhole(Textures textures, long texture, Vector4fc borders, Vector4fc destination, long tint) {
        cut(fromX, 0, textures.width(texture), borders.x(), borders.z());
        cut(fromY, 0, textures.height(texture), borders.y(), borders.w());
        draw(textures, texture, borders, destination, tint);
    }

    void drawPart(
            Textures textures, long texture, Vector4fc source, Vector4fc borders, Vector4fc destination, long tint) {
        cutInside(
                fromX,
                source.x(),
                size("width", source.z()),
                border("left", borders.x()),
                border("right", borders.z()));
        cutInside(
                fromY,
                source.y(),
                size("height", source.w()),
                border("top", borders.y()),
                border("bottom", borders.w()));
        draw(textures, texture, borders, destination, tint);
    }

    private static float size(String name, float value) {
        return Check.range(name, value, 1, Textures.MAX_SIZE);
    }

    private static float border(String name, float value) {
        return Check.range(name, value, 0, Textures.MAX_SIZE);
    }

    /** An empty middle shows the texel that follows it, and at the far edge that would be a neighbour's. */
    private static void cutInside(float[] at, float start, float length, float before, float after) {
        cut(at, start, length, before, after);
        at[1] = Math.min(at[1], at[3] - 1);
    }

    private void draw(Textures textures, long texture, Vector4fc borders, Vector4fc destination, long tint) {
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
