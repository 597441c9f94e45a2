package dev.rille.runtime.collision;

/** An item of a box world, and where its box was when this was returned. x and y are the top left corner. */
public record Box(Object item, double x, double y, double width, double height) {}
