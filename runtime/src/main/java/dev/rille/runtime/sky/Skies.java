package dev.rille.runtime.sky;

/**
 * The sky is drawn behind the 3D scene. Under physical shading it also gives the ambient light and the reflections. The
 * settings are used as they are at the end of the frame, or for a canvas at the end of its view.
 */
public interface Skies {
    /**
     * Loads a panorama or a cube map from a Radiance {@code .hdr} file or any image. For a cube map in six files, name the
     * one that ends in {@code px}, {@code posx} or {@code right}. The same path returns the same handle.
     */
    long load(String path);

    /** Destroys a sky. If it was in use, there is no sky afterwards. */
    void destroy(long sky);

    /** Uses a loaded sky, or none if the handle is 0. */
    void set(long sky);

    /** Uses a sky that blends three colour handles. It is cheap to call in every frame. */
    void setGradient(long top, long horizon, long ground);

    /** Sets what the sky's brightness is multiplied by, in the picture and as a light. By default it is 1. */
    void setIntensity(float intensity);

    /** Turns the sky, in degrees anticlockwise as seen from above. */
    void setRotation(float degrees);

    /** Shows or hides the sky. A hidden sky still gives light. */
    void setVisible(boolean visible);
}
