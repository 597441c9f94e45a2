package dev.rille.runtime.camera;

import org.joml.Vector3fc;

/** Where a camera is and what lens it has. */
public record CameraView(Vector3fc position, Vector3fc target, Vector3fc up, float fovy, Projection projection) {}
