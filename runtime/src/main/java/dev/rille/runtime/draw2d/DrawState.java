package dev.rille.runtime.draw2d;

import org.joml.Matrix3x2fc;

/** The settings of the 2D draws that follow. Each frame starts with none. */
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

    /** Draws into a canvas, with no transform or scissor, until {@link #endCanvas}. Canvases can nest. */
    void beginCanvas(long canvas);

    /** Goes back to drawing where, and with the transform and scissor, as before. */
    void endCanvas();

    /** Fills the canvas that is being drawn into, or else sets the frame's background. */
    void clear(long color);

    /** Draws with a shader, or with 0 as usual. */
    void setShader(long shader);
}
