package dev.rille.runtime.audio;

/** What a volume applies to. */
public enum Bus {
    MASTER,
    MUSIC,
    EFFECTS
}
