package dev.rille.runtime.collision;

import java.util.List;

/** Where a box's top left corner ends up, and its collisions in the order in which they happened. */
public record Move(double x, double y, List<Collision> collisions) {}
