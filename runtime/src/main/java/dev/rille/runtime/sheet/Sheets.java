package dev.rille.runtime.sheet;

/** Sprite sheets. */
public interface Sheets {}
