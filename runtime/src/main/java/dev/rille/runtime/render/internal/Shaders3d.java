package dev.rille.runtime.render.internal;

import dev.rille.loader.LoadException;
import dev.rille.runtime.draw2d.internal.Shader;
import dev.rille.runtime.draw2d.internal.ShaderStore;
import dev.rille.runtime.render.internal.device.GraphicsDevice;
import dev.rille.runtime.texture.internal.Image;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The programs of the game's shaders for models and billboards. Each keeps its last version that compiled. */
final class Shaders3d {
    private final GraphicsDevice device;
    private final ShaderStore store;
    private final GpuCache<Image, GpuTexture> textures;
    private final GpuCache<Shader, Versions> compiled = new GpuCache<>(shader -> new Versions(), Versions::delete);
    private final Consumer<Shader> compileIfFor3d = this::compileIfFor3d;
    private @Nullable Shader3dSources sources;

    private static final class Versions {
        final @Nullable Program3d[] byFeatures = new Program3d[SceneFeature.combinations()];
        final BitSet refusedFeatures = new BitSet();
        Shader.@Nullable Source triedFragment;
        Shader.@Nullable Source triedVertex;
        Shader.@Nullable Source fragment;
        Shader.@Nullable Source vertex;

        void delete() {
            Arrays.stream(byFeatures).filter(Objects::nonNull).forEach(Program3d::delete);
            Arrays.fill(byFeatures, null);
            refusedFeatures.clear();
        }
    }

    Shaders3d(GraphicsDevice device, ShaderStore store, GpuCache<Image, GpuTexture> textures) {
        this.device = device;
        this.store = store;
        this.textures = textures;
        store.onRelease(compiled::discard);
    }

    /** Call it before a view, so that a fault is reported even if nothing that has the shader is in sight. */
    void compileChanged() {
        compiled.collect();
        store.forEach(compileIfFor3d);
    }

    private void compileIfFor3d(Shader shader) {
        if (shader.isFor3d()) {
            latest(shader);
        }
    }

    @SuppressWarnings("ReferenceEquality") // Each edit makes a new source, even with the same text.
    private Versions latest(Shader shader) {
        Versions versions = compiled.get(shader);
        Shader.Source fragment = shader.fragment();
        Shader.Source vertex = shader.vertex();
        if (fragment != null && (fragment != versions.triedFragment || vertex != versions.triedVertex)) {
            versions.triedFragment = fragment;
            versions.triedVertex = vertex;
            Program3d plain = link(vertex, fragment, 0);
            if (plain != null) {
                versions.delete();
                versions.byFeatures[0] = plain;
                versions.fragment = fragment;
                versions.vertex = vertex;
            }
            shader.setRefused(versions.fragment == null);
        }
        return versions;
    }

    /** Returns null if the driver refuses the shader. */
    @Nullable
    Program3d program(int use, int features) {
        Versions versions = latest(store.uses().shader(use));
        if (versions.byFeatures[features] == null
                && versions.fragment != null
                && !versions.refusedFeatures.get(features)) {
            versions.byFeatures[features] = link(versions.vertex, versions.fragment, features);
            versions.refusedFeatures.set(features, versions.byFeatures[features] == null);
        }
        return versions.byFeatures[features];
    }

    private @Nullable Program3d link(Shader.@Nullable Source vertex, Shader.Source fragment, int features) {
        if (sources == null) {
            sources = new Shader3dSources(device.shaderLanguage());
        }
        try {
            Shader3dSources.checkInputs(vertex, fragment);
            return new Program3d(
                    new ShaderProgram(device, sources.vertex(vertex, features), sources.fragment(fragment, features)));
        } catch (LoadException e) {
            store.report(e);
            return null;
        }
    }

    void setValues(Program3d program, int use) {
        program.setValues(store.uses(), use, textures);
    }
}
