package dev.rille.runtime.pick;

import org.joml.Vector3fc;

/**
 * Where a ray meets a model or a billboard.
 *
 * @param handle what was hit
 * @param distance from the camera, in world units
 * @param point in the local space of what was hit
 * @param normal in the same space, with length 1
 */
public record Hit(long handle, float distance, Vector3fc point, Vector3fc normal) {}
