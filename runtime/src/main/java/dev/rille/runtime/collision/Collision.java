package dev.rille.runtime.collision;

/**
 * One meeting of a moving box with another box.
 *
 * @param other the box that was met
 * @param response what the filter chose
 * @param normalX with {@code normalY}, the direction out of the side that was hit
 * @param touchX with {@code touchY}, the moving box's top left corner when the two touched
 * @param overlaps whether the two overlapped before the move
 */
public record Collision(
        Box other, Response response, int normalX, int normalY, double touchX, double touchY, boolean overlaps) {}
