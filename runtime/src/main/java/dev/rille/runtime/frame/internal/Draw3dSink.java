package dev.rille.runtime.frame.internal;

/** Takes the 3D commands. */
public interface Draw3dSink {
    /** Takes the position, the rotation, the scale and the pose. */
    void drawModel(
            long model,
            float x,
            float y,
            float z,
            float rx,
            float ry,
            float rz,
            float sx,
            float sy,
            float sz,
            int clip,
            float time,
            int fadingClip,
            float fadingTime,
            float fadingShare,
            int color);

    /** Takes the three axes, the origin and the pose. Unlike a rotation and a scale, axes can be sheared. */
    void drawModelMatrix(
            long model,
            float xx,
            float xy,
            float xz,
            float yx,
            float yy,
            float yz,
            float zx,
            float zy,
            float zz,
            float x,
            float y,
            float z,
            int clip,
            float time,
            int fadingClip,
            float fadingTime,
            float fadingShare,
            int color);

    void drawSprite3d(long sprite, float x, float y, float z, float size, int color);

    void drawCube(float x, float y, float z, float width, float height, float length, int color);

    void drawSphere(float x, float y, float z, float radius, int color);

    void drawLine3d(float x1, float y1, float z1, float x2, float y2, float z2, int color);

    void drawGroundTexture(long texture, float x, float y, float z, float width, float length, int color);

    void drawSprite3dPart(
            long sprite,
            float sx,
            float sy,
            float sw,
            float sh,
            float x,
            float y,
            float z,
            float size,
            boolean upright,
            int color);

    void drawParticles3d(long particles, float x, float y, float z, int color);

    void shadeNextDraw(long shader, int use);
}
