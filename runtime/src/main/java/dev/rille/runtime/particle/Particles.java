package dev.rille.runtime.particle;

/** Particles. */
public interface Particles {}
