package dev.rille.runtime.collision;

/** Collision without physics. */
public interface BoxWorlds {}
