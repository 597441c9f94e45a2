package dev.rille.runtime.render.internal.device;

/** Square layers of depths, which are drawn into, and then compared with through a {@code sampler2DArrayShadow}. */
public interface DepthLayers {
    /** Makes a square of a layer what is drawn into. No shader may read any layer meanwhile. */
    void bindAsTarget(int layer, int left, int bottom, int size);

    /** A shader gets the filtered share of the four nearest texels whose depth is at least the one that it gives. */
    void bind(int unit);

    void delete();
}
