package dev.rille.runtime.load.internal;

/** Brings decoded data to the GPU. */
public interface Uploader {
    /** For a host with no graphics. */
    Uploader NONE = data -> () -> Step.Left.NOTHING;

    /** Returns a step to repeat until all of the data is there. */
    Step stepsFor(Object data);

    /** Does what is needed only once, so that the cost falls on the call that starts loading and not on a later frame. */
    default void getReady() {}
}
