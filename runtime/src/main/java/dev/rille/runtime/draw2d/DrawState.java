package dev.rille.runtime.draw2d;

import org.joml.Matrix3x2fc;

/** The settings of the 2D draws that follow. Each frame starts with none, except that shapes stay smooth. */
public interface DrawState {
    /** Saves the transform, up to 1,024 deep. */
    void push();

    /** Goes back to the transform that was saved last. */
    void pop();

    /** Applies a transform to what is drawn, before those already set. */
    void transform(Matrix3x2fc change);

    /** The transform, from what is drawn to the screen. */
    Matrix3x2fc transform();

    /** Clips to a rectangle of the screen or the canvas, which the transform does not move. */
    void beginScissor(float x, float y, float width, float height);

    /** Stops clipping. */
    void endScissor();

    /** Sets how draws combine with what is below. */
    void setBlendMode(BlendMode mode);

    /** Draws into a canvas, with no transform, scissor or mask, until {@link #endCanvas}. Canvases can nest. */
    void beginCanvas(long canvas);

    /** Goes back to drawing where, and with the transform, scissor and mask, as before. */
    void endCanvas();

    /** Fills the canvas that is being drawn into, or else sets the frame's background. */
    void clear(long color);

    /** Draws with a shader, or with 0 as usual. */
    void setShader(long shader);

    /** Sets whether shapes get smooth edges without multisampling. This lasts from frame to frame. */
    void setSmoothShapes(boolean smooth);

    /** Whether shapes get smooth edges. */
    boolean smoothsShapes();

    /**
     * Makes the draws that follow into a mask, until {@link #useMask}. Masks can nest, up to 16 deep.
     *
     * @param inverted whether the mask hides what its draws cover, and not the rest
     */
    void beginMask(boolean inverted);

    /** Shows the draws that follow only where the mask lets them through, until {@link #endMask}. */
    void useMask();

    /** Goes back to the mask from before {@link #beginMask}, if there was one. */
    void endMask();

    /** Holds back the draws that follow, until {@link #endSorting} or the end of the frame. Those before the first order come first. */
    void beginSorting();

    /** Gives the draws that follow their place: lower layers are drawn first, and within a layer a lower y. */
    void setDrawOrder(double layer, double y);

    /** Draws what was held back in its order. Equal places keep the order of the calls. */
    void endSorting();
}
