package dev.rille.runtime.tilemap.internal.data;

import java.util.Map;

/**
 * What every kind of layer has. The values are the layer's own, without those of its groups.
 *
 * @param id Tiled's id, LDtk's layerDefUid, or 0; it finds the layer again after a reload
 * @param type its class in the editor, or ""
 * @param tint as {@code 0xRRGGBBAA}; white for none
 * @param parallaxX 1 moves with the map, and 0 stays with the camera
 */
public record LayerSettings(
        int id,
        String name,
        String type,
        boolean visible,
        float opacity,
        int tint,
        float offsetX,
        float offsetY,
        float parallaxX,
        float parallaxY,
        Map<String, Object> properties) {

    public static LayerSettings named(String name) {
        return new LayerSettings(0, name, "", true, 1, 0xFFFFFFFF, 0, 0, 1, 1, Map.of());
    }
}
