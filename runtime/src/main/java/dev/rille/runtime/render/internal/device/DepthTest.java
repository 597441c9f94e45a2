package dev.rille.runtime.render.internal.device;

/** Whether a fragment behind the stored depth is dropped, and whether one that is drawn stores its own. */
public enum DepthTest {
    OFF,
    READ_ONLY,
    READ_AND_WRITE
}
