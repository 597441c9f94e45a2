package dev.rille.runtime.draw2d.internal;

import dev.rille.runtime.asset.internal.Asset;
import dev.rille.runtime.handle.internal.Resource;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The source of a shader's stages. A stage with no source is the usual one. */
public final class Shader implements Resource {
    private final Asset<Source> fragment;
    private final @Nullable Asset<Source> vertex;
    private final Consumer<Shader> onRelease;
    private boolean refused;

    public record Source(String path, String text) {}

    Shader(Asset<Source> fragment, @Nullable Asset<Source> vertex, Consumer<Shader> onRelease) {
        this.fragment = fragment;
        this.vertex = vertex;
        this.onRelease = onRelease;
    }

    public @Nullable Source fragment() {
        return fragment.isStandIn() ? null : fragment.data();
    }

    public @Nullable Source vertex() {
        return vertex == null || vertex.isStandIn() ? null : vertex.data();
    }

    /** Notes whether the driver has refused every version so far. */
    public void setRefused(boolean refused) {
        this.refused = refused;
    }

    @Override
    public boolean isStandIn() {
        return refused || fragment.isStandIn() || (vertex != null && vertex.isStandIn());
    }

    @Override
    public void release() {
        onRelease.accept(this);
        fragment.release();
        if (vertex != null) {
            vertex.release();
        }
    }
}
