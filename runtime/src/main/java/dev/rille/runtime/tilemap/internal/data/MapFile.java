package dev.rille.runtime.tilemap.internal.data;

import dev.rille.runtime.texture.internal.Image;
import java.util.List;

/**
 * One decoded file with its side files.
 *
 * @param levels at least one: a Tiled map, or every level of an LDtk project
 * @param images each image that the levels use, once; they belong to this file
 */
public record MapFile(List<MapData> levels, List<Image> images) {}
