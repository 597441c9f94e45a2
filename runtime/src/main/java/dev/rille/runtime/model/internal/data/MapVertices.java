package dev.rille.runtime.model.internal.data;

import java.util.List;

/** What a mesh's vertices need for the maps of physical shading. Only a mesh whose file has such maps carries it. */
public final class MapVertices {
    /** A direction, and 1 or -1 for the side of the bitangent. With 0 there, the shader works the tangent out. */
    public static final int TANGENT = 0;

    public static final int METALLIC_ROUGHNESS_UV = 4;
    public static final int NORMAL_UV = 6;
    public static final int OCCLUSION_UV = 8;
    public static final int STRIDE = 10;

    /** The change of the tangent, padded to four. */
    public static final int MORPH_STRIDE = 4;

    public static final MapVertices NONE = new MapVertices(new float[0], List.of());

    private final float[] values;
    private final List<float[]> tangentMorphs;

    /** The morphs are empty, or there is one for each morph target. */
    public MapVertices(float[] values, List<float[]> tangentMorphs) {
        this.values = values;
        this.tangentMorphs = tangentMorphs;
    }

    public boolean isEmpty() {
        return values.length == 0;
    }

    public float[] values() {
        return values;
    }

    public List<float[]> tangentMorphs() {
        return tangentMorphs;
    }
}
