package dev.rille.runtime.camera;

import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.internal.HandleBits;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Cameras in a right-handed world with y up. A frame is seen through the one that is active when it is drained. */
public interface Cameras {
    /** The built-in camera: at 4, 4, 4, looking at 0, 1, 0, with 45 degrees. It cannot be destroyed. */
    long DEFAULT = HandleBits.first(HandleKind.CAMERA3D);

    /** Creates a camera. The vectors are copied. */
    long create(Vector3fc position, Vector3fc target, Vector3fc up, float fovy, Projection projection);

    /** Changes a camera. The vectors are copied. */
    void set(long camera, Vector3fc position, Vector3fc target, Vector3fc up, float fovy, Projection projection);

    /** Moves a camera, which goes on looking at its target. */
    void setPosition(long camera, Vector3fc position);

    /** Turns a camera to look at a point. */
    void setTarget(long camera, Vector3fc target);

    /** Sets the vertical field of view in degrees, or the height of an orthographic view. */
    void setFov(long camera, float fovy);

    /** Turns a camera by degrees about X, then Y, then Z, from looking along -z with y up. This sets its target and up. */
    void setRotation(long camera, Vector3fc degrees);

    /** Turns a camera from looking along -z with y up. This sets its target and up. */
    void setRotation(long camera, Quaternionfc rotation);

    /** Writes a camera's rotation in degrees to {@code out}, and returns it. */
    Vector3f rotation(long camera, Vector3f out);

    /** Writes a camera's rotation to {@code out}, and returns it. */
    Quaternionf rotation(long camera, Quaternionf out);

    /** Writes the direction in which a camera looks to {@code out}, and returns it. It has length 1. */
    Vector3f direction(long camera, Vector3f out);

    /** The depth of a camera's near plane. */
    float near(long camera);

    /** The depth of a camera's far plane. */
    float far(long camera);

    /**
     * Sets the depths in front of a camera between which things are drawn and picked. The default near plane is 0.05.
     *
     * @param far beyond {@code near}, or 0 for the default: 100,000, or 4,000 while the camera is orthographic
     */
    void setClipPlanes(long camera, float near, float far);

    /**
     * Says where on the screen a camera's canvas is drawn, for picking and for the conversions here. It does not change
     * any drawing. A width or a height of 0 is the whole screen, which is the default.
     */
    void setScreenArea(long camera, float x, float y, float width, float height);

    /** Ends a handle. If that camera was active, the default one takes over. */
    void destroy(long camera);

    /** Makes a camera the active one. */
    void setActive(long camera);

    /** The active camera. */
    long active();

    /** Returns a copy of a camera's settings. */
    CameraView view(long camera);

    /**
     * Swings a camera around its target, and stops short of straight above and below.
     *
     * @param yaw degrees about its up, anticlockwise seen from above
     * @param pitch degrees upwards
     * @param zoom multiplies its distance, or the height of an orthographic view
     */
    void orbit(long camera, float yaw, float pitch, float zoom);

    /** Writes a point's x and y on the screen to {@code out}, and as z how far it is in front of the camera. */
    Vector3f worldToScreen(long camera, Vector3fc point, Vector3f out);

    /** Writes the ray through a point of the screen. The direction has length 1. */
    void screenToRay(long camera, float x, float y, Vector3f origin, Vector3f direction);
}
