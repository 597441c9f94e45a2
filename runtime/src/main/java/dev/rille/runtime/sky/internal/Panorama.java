package dev.rille.runtime.sky.internal;

import org.joml.Vector3f;

/** An equirectangular picture. Its middle lies towards +x, as in Blender and three.js. */
final class Panorama implements Surroundings {
    private final Picture picture;
    private final Vector3f point = new Vector3f();

    Panorama(Picture picture) {
        this.picture = picture;
    }

    @Override
    public int detail() {
        return Math.max(picture.width / 4, picture.height / 2);
    }

    @Override
    public void addLight(int face, float s, float t, Vector3f sum) {
        Faces.point(face, s, t, point);
        float level = (float) Math.sqrt(point.x * point.x + point.z * point.z);
        // One more turn keeps it positive, so that the cast rounds down.
        float x = (1.5f + turns(-point.z, point.x)) * picture.width - 0.5f;
        float y = Math.max(0, (0.5f - 2 * turns(point.y, level)) * picture.height - 0.5f);
        int column = (int) x;
        int left = column % picture.width;
        int top = (int) y;
        picture.addBlend(
                left,
                left + 1 == picture.width ? 0 : left + 1,
                top,
                Math.min(top + 1, picture.height - 1),
                x - column,
                y - top,
                sum);
    }

    /** {@code atan2} in turns, to a fiftieth of the finest pixel. The JDK's would take most of a load's time. */
    private static float turns(float y, float x) {
        float across = Math.abs(x);
        float up = Math.abs(y);
        float ratio = up > across ? across / up : up / (across + Float.MIN_NORMAL);
        float square = ratio * ratio;
        // Abramowitz and Stegun, 4.4.47.
        float radians = ratio
                * (0.999866f
                        + square * (-0.3302995f + square * (0.180141f + square * (-0.085133f + square * 0.0208351f))));
        float turns = radians * (float) (0.5 / Math.PI);
        turns = up > across ? 0.25f - turns : turns;
        return Math.copySign(x < 0 ? 0.5f - turns : turns, y);
    }
}
