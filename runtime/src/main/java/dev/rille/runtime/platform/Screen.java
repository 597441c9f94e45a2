package dev.rille.runtime.platform;

/** The area that the game draws on, in the pixels that 2D drawing and the mouse use. It has the window's size, or the
 * {@link Window#setVirtualSize virtual size}. */
public interface Screen {
    /** The width, at least 1. */
    int width();

    /** The height, at least 1. */
    int height();
}
