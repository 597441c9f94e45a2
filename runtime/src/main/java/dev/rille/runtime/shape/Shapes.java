package dev.rille.runtime.shape;

/** Filled shapes that need no resource. */
public interface Shapes {
    /** Draws a rectangle from its top left corner. */
    void drawRectangle(float x, float y, float width, float height, long color);

    /** Draws a circle around its centre. */
    void drawCircle(float x, float y, float radius, long color);

    /** Draws a triangle, with its corners in either order. */
    void drawTriangle(float x1, float y1, float x2, float y2, float x3, float y3, long color);

    /** Draws a box in 3D around its centre. */
    void drawCube(float x, float y, float z, float width, float height, float length, long color);

    /** Draws a sphere in 3D. */
    void drawSphere(float x, float y, float z, float radius, long color);

    /** Draws a line in 3D, one pixel wide. */
    void drawLine3d(float x1, float y1, float z1, float x2, float y2, float z2, long color);

    /** Draws a grid of so many squares each way on the ground, around the origin. */
    void drawGrid(int slices, float spacing, long color);
}
