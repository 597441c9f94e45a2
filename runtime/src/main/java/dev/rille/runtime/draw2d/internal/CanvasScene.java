package dev.rille.runtime.draw2d.internal;

/** The 3D draws that go into a canvas. */
public interface CanvasScene {
    /** Takes {@code 0xRRGGBBAA}. */
    void setBackground(int color);

    /** Called while its canvas is still the target. */
    void end();
}
