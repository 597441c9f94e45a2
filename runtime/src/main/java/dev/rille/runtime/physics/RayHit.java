package dev.rille.runtime.physics;

/** Where a ray meets a body, and the surface's normal there. */
public record RayHit(long body, float x, float y, float normalX, float normalY) {}
