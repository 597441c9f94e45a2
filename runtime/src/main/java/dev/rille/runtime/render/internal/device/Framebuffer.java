package dev.rille.runtime.render.internal.device;

import java.nio.ByteBuffer;

/** A target that no shader reads. After any call but {@link #bind}, it is open which target is bound. */
public interface Framebuffer {
    /** False if the driver could not make one of this size. */
    boolean isComplete();

    /** Makes this what is drawn into. */
    void bind();

    /** Averages the samples of each pixel into a framebuffer of the same size that has no multisampling. */
    void resolveInto(Framebuffer other);

    /**
     * Stretches the pixels over a rectangle of the bound target. A bottom that is above the top flips them. Neither may
     * have multisampling.
     */
    void stretchOntoTarget(int left, int bottom, int right, int top, boolean smooth);

    /** Stretches the pixels over a window of this size, and presents them. It must have no multisampling. */
    void show(int windowWidth, int windowHeight, boolean smooth);

    /** Reads RGBA bytes, bottom row first. It must have no multisampling. */
    void read(ByteBuffer pixels);

    void delete();
}
