package dev.rille.runtime.audio;

/** The space that a bus seems to play in. */
public enum Reverb {
    NONE,
    ROOM,
    HALL,
    CAVE,
    CATHEDRAL
}
