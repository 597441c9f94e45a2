package dev.rille.runtime.platform;

/** How a virtual screen is enlarged to the window. In a window that is too small, both shrink it to fit. */
public enum Scaling {
    /** By the largest whole number that fits. */
    WHOLE,
    /** By the largest factor that fits. Pixels stay even, and blend only where they meet. */
    FIT
}
