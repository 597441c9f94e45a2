package dev.rille.runtime.host;

/** What a host draws and plays on. */
public enum Devices {
    /** A window and the sound card. */
    WINDOW,
    /** The same renderer and mixer, into memory. */
    HEADLESS,
    /** Nothing is drawn or mixed, so no OpenGL is needed. Logic, physics and picking still run. */
    NONE
}
