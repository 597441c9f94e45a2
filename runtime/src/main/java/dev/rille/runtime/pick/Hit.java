package dev.rille.runtime.pick;

import org.joml.Vector3fc;

/**
 * Where a ray meets something.
 *
 * @param handle the model or billboard that was hit, or 0 for a shape or the ground
 * @param distance from the camera or the ray's start, in world units
 * @param point from a {@link Picker}, in the local space of what was hit; from a {@link Ray}, in the world
 * @param normal in the same space, with length 1
 */
public record Hit(long handle, float distance, Vector3fc point, Vector3fc normal) {}
