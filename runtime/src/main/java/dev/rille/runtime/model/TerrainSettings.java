package dev.rille.runtime.model;

/**
 * The size of a terrain. If the width or the length is 0, it is chosen so that the cells are square. If both are, a cell
 * is 1 by 1.
 *
 * @param width the size along X
 * @param length the size along Z
 * @param height what each height is multiplied by; in an image, black is 0 and white is 1
 * @param uvScale what the texture coordinates rise to, from 0 at one corner to this at the opposite one
 */
public record TerrainSettings(float width, float length, float height, float uvScale) {}
