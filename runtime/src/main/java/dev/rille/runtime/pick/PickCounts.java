package dev.rille.runtime.pick;

/**
 * How much work picking has done. The broad phase tests a box or a sphere, and the narrow phase what is inside it.
 *
 * @param broadTests one for each model or billboard that was picked at
 * @param narrowTests one for each that the broad phase did not reject
 */
public record PickCounts(long broadTests, long broadRejects, long narrowTests, long narrowHits) {}
