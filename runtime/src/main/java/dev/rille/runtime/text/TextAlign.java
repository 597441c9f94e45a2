package dev.rille.runtime.text;

/** Where each line stands within a text's width. */
public enum TextAlign {
    LEFT,
    CENTER,
    RIGHT
}
