package dev.rille.runtime.audio;

/** What a volume or an effect applies to. Music and effects both go through the master bus. */
public enum Bus {
    MASTER,
    MUSIC,
    EFFECTS
}
