package dev.rille.runtime.frame.internal;

/** Takes the 2D commands that change how later ones paint. */
public interface State2dSink {
    void setTransform(float xx, float xy, float yx, float yy, float x, float y);

    /** A negative width ends the clipping. */
    void setScissor(float x, float y, float width, float height);

    /** Takes the ordinal of a {@code BlendMode}. */
    void setBlendMode(int mode);

    /** 0 is the screen. The new target has no mask. */
    void setCanvas(long canvas);

    /** Empties the mask of this depth, counted from 1, and draws into it. */
    void beginMask(int depth, boolean inverted);

    /** Cuts the mask that is being drawn down to what another lets through. */
    void intersectMask(int outerDepth);

    /** Takes a depth, or 0 for no mask, and the code of a {@link MaskUse}. */
    void setMask(int depth, int use);

    void setSmoothShapes(boolean smooth);

    /** 0 is no shader. */
    void setShader(long shader);

    /** Names the uniform that the next command sets. */
    void nameUniform(long shader, CharSequence name);

    /** Sets the texture, or if that is 0 the values. */
    void setUniform(long texture, float[] values, int length);
}
