package dev.rille.runtime.physics;

/** Where a ray meets a body, and the fixture there. The fixture is 0 for the body's own shape. */
public record FixtureHit(RayHit hit, long fixture) {}
