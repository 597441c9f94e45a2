package dev.rille.runtime.frame.internal;

/** Takes the 2D commands that change how later ones paint. */
public interface State2dSink {
    void setTransform(float xx, float xy, float yx, float yy, float x, float y);

    /** A negative width ends the clipping. */
    void setScissor(float x, float y, float width, float height);

    /** Takes the ordinal of a {@code BlendMode}. */
    void setBlendMode(int mode);

    /** 0 is the screen. */
    void setCanvas(long canvas);

    /** 0 is no shader. */
    void setShader(long shader);

    /** Names the uniform that the next command sets. */
    void nameUniform(long shader, CharSequence name);

    /** Sets the texture, or if that is 0 the values. */
    void setUniform(long texture, float[] values, int length);
}
