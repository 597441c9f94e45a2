package dev.rille.runtime.host;

/** What a host draws and plays on. */
public enum Devices {
    /** A window and the sound card. */
    WINDOW,
    /** The same renderer and mixer, into memory. */
    HEADLESS,
    /** The sound card, and frames drawn into memory for another toolkit to show. */
    EMBEDDED,
    /** Nothing is drawn or mixed, so no OpenGL is needed. Logic, physics and picking still run. */
    NONE
}
