package dev.rille.runtime.model;

import java.util.function.DoubleBinaryOperator;
import org.joml.Vector3f;

/**
 * Models of landscapes, made from grids of heights. A terrain is centred on its origin along X and Z. Its columns go
 * along X, and its rows along Z. {@link Models} places, draws and destroys it like any other model.
 */
public interface Terrains {
    /** The most columns, and the most rows. A larger image is scaled down. */
    int MAX_POINTS = 2049;

    /** Creates a terrain with a point for each pixel of an image file. It follows edits of the file. */
    long create(String path, TerrainSettings settings);

    /** Creates a terrain with a point for each pixel of a texture. It follows changes to the pixels. */
    long create(long texture, TerrainSettings settings);

    /** Creates a terrain from a copy of the heights, which go row by row. */
    long create(float[] heights, int columns, TerrainSettings settings);

    /** Creates a terrain from a function of x and z in its local space, which is called once for each point. */
    long create(DoubleBinaryOperator heights, int columns, int rows, TerrainSettings settings);

    /** Returns the world's y of the drawn surface at the world's x and z, or NaN if the terrain is not there. */
    double height(long terrain, double x, double z);

    /** Writes the upward normal of the triangle at the world's x and z, or returns false if the terrain is not there. */
    boolean normal(long terrain, double x, double z, Vector3f out);
}
