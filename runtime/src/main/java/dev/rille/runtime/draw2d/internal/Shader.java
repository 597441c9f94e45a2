package dev.rille.runtime.draw2d.internal;

import dev.rille.runtime.asset.internal.Asset;
import dev.rille.runtime.handle.internal.Resource;
import dev.rille.runtime.log.Log;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The source of a shader's stages. A stage with no source is the usual one. */
public final class Shader implements Resource {
    private static final int MOST_NAMES_CHECKED = 1024;

    /** Further ones are ignored. */
    public static final int MAX_UNIFORMS = 1024;

    private static final long NO_FRAME = -1;
    private static final Pattern NAME_FROM_3D =
            Pattern.compile("\\b(fragPosition|fragNormal|vertexNormal|matModel|viewPos|getSurface|shadeSurface)\\b");

    final List<UniformHistory> uniformsInOrder = new ArrayList<>();
    /** The one of {@link ShaderUses} that has the present values, and the frame that it belongs to. */
    int use;

    long frameOfUse = NO_FRAME;

    private final Map<String, UniformHistory> uniforms = new HashMap<>();
    private final Set<String> checkedNames = new HashSet<>();
    private final Asset<Source> fragment;
    private final @Nullable Asset<Source> vertex;
    private final Consumer<Shader> onRelease;
    private boolean refused;
    private boolean usedIn3d;
    private @Nullable Stages guessed;

    public record Source(String path, String text) {}

    private record Stages(
            @Nullable Source fragment, @Nullable Source vertex) {}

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

    /** Says so once for each name. It asks the source, since a driver also drops the uniforms that have no effect. */
    void warnIfUnknown(String uniform, Log log) {
        Source main = fragment();
        if (main == null || checkedNames.size() == MOST_NAMES_CHECKED || !checkedNames.add(uniform)) {
            return;
        }
        Pattern word = Pattern.compile("\\b" + Pattern.quote(uniform.replaceFirst("[.\\[].*", "")) + "\\b");
        Source other = vertex();
        if (!word.matcher(main.text()).find()
                && (other == null || !word.matcher(other.text()).find())) {
            log.warn(main.path() + ": it has no uniform named '" + uniform + "'");
        }
    }

    void noteUseIn3d() {
        usedIn3d = true;
    }

    /** Takes this version for a 3D shader if it names something that only 3D supplies, and tells whether it does. */
    public boolean guessAt3d() {
        guessed = Stream.of(fragment(), vertex())
                        .anyMatch(stage -> stage != null
                                && NAME_FROM_3D.matcher(stage.text()).find())
                ? new Stages(fragment(), vertex())
                : null;
        return guessed != null;
    }

    /** Tells whether it is checked as a 3D shader. Any other is checked as a 2D shader. */
    @SuppressWarnings("ReferenceEquality") // Each edit makes a new source.
    public boolean isFor3d() {
        return usedIn3d || (guessed != null && guessed.fragment == fragment() && guessed.vertex == vertex());
    }

    public boolean movesVertices() {
        return vertex != null;
    }

    @Override
    public Runnable saveState() {
        List<Runnable> saved =
                uniformsInOrder.stream().map(UniformHistory::save).toList();
        return () -> {
            uniformsInOrder.subList(saved.size(), uniformsInOrder.size()).forEach(UniformHistory::unset);
            saved.forEach(Runnable::run);
            frameOfUse = NO_FRAME;
        };
    }

    /** Notes whether the driver has refused every version so far. */
    public void setRefused(boolean refused) {
        this.refused = refused;
    }

    @Override
    public @Nullable String path() {
        return fragment.path();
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

    /** Returns a uniform that is about to be set. */
    UniformHistory uniform(long handle, String name) {
        frameOfUse = NO_FRAME;
        UniformHistory uniform = uniforms.get(name);
        if (uniform == null) {
            uniform = new UniformHistory(handle, name);
            if (uniforms.size() < MAX_UNIFORMS) {
                uniforms.put(name, uniform);
                uniformsInOrder.add(uniform);
            }
        }
        return uniform;
    }
}
