package dev.rille.runtime.canvas3d;

/** Draws the 3D world into canvases, any number of times in a frame. */
public interface Canvases3d {
    /**
     * Makes a canvas take the place of the screen until {@link #end}: it gets the background, the 3D draws, and the 2D
     * draws on top of those. Canvases can nest.
     *
     * @param camera the camera to look through, or 0 for the active one
     */
    void begin(long canvas, long camera);

    /** Goes back to drawing where it did before. The view keeps the camera, the lights, the shadows and the sky as they are now. */
    void end();
}
