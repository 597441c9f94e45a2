package dev.rille.runtime.draw2d;

/** How a draw combines with what is below it. */
public enum BlendMode {
    /** It covers by its alpha. This is the default. */
    ALPHA,
    ADDITIVE,
    MULTIPLIED,
    SUBTRACTIVE,
    SCREEN,
    /** It replaces colour and alpha, which can cut holes in a canvas. */
    REPLACE
}
