package dev.rille.runtime.light;

/** How light of any brightness is fitted into the range of the screen. */
public enum ToneMapping {
    /** Each channel is cut off at 1. */
    NONE,
    /** Khronos PBR Neutral, which keeps colours true and softens only highlights. This is the default. */
    NEUTRAL,
    /** The ACES film curve, with more contrast. */
    ACES,
    /** AgX, as in Blender, in which bright colours fade to white. */
    AGX,
    /** Reinhard's curve, {@code x / (1 + x)}. */
    REINHARD
}
