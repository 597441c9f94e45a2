package dev.rille.runtime.platform;

/** A display, with its place on the desktop. */
public record Monitor(String name, int x, int y, int width, int height, int refreshRate) {}
