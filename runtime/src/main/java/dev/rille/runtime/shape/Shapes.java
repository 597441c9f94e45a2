package dev.rille.runtime.shape;

/** Shapes that need no resource. Where a thickness is taken for an outline, that lies inside the shape, and 0 fills it. */
public interface Shapes {
    /** Draws a rectangle from its top left corner. */
    void drawRectangle(float x, float y, float width, float height, long color);

    /** Draws a circle around its centre. */
    void drawCircle(float x, float y, float radius, long color);

    /** Draws a triangle, with its corners in either order. */
    void drawTriangle(float x1, float y1, float x2, float y2, float x3, float y3, long color);

    /** Draws a rectangle with round corners from its top left corner. */
    void drawRoundedRectangle(float x, float y, float width, float height, float radius, float thickness, long color);

    /** Fills a rectangle with a blend from top to bottom, or from left to right. */
    void drawGradient(float x, float y, float width, float height, long from, long to, boolean horizontal);

    /** Draws part of an ellipse around its centre, between two angles that go clockwise from the right. */
    void drawArc(float x, float y, float radiusX, float radiusY, float from, float to, float thickness, long color);

    /** Draws a line with flat ends. */
    void drawLine(float x1, float y1, float x2, float y2, float thickness, long color);

    /** Fills a polygon, concave too, of up to 4,096 corners: the first {@code count} pairs of x and y. */
    void drawPolygon(float[] points, int count, long color);

    /** Draws a line along the first {@code count} pairs of x and y, and back to the first if it is closed. */
    void drawPolyline(float[] points, int count, float thickness, boolean closed, long color);

    /** Draws a box in 3D around its centre. */
    void drawCube(float x, float y, float z, float width, float height, float length, long color);

    /** Draws a sphere in 3D. */
    void drawSphere(float x, float y, float z, float radius, long color);

    /** Draws a line in 3D, one pixel wide. */
    void drawLine3d(float x1, float y1, float z1, float x2, float y2, float z2, long color);

    /** Draws a grid of so many squares each way on the ground, around the origin. */
    void drawGrid(int slices, float spacing, long color);
}
