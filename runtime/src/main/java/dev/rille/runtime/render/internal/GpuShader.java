package dev.rille.runtime.render.internal;

import dev.rille.loader.LoadException;
import dev.rille.runtime.draw2d.internal.Shader;
import dev.rille.runtime.draw2d.internal.ShaderStore;
import dev.rille.runtime.render.internal.device.GraphicsDevice;
import dev.rille.runtime.texture.internal.Image;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A game's own shader: its last version that compiled, and its uniforms, which outlast a reload. */
final class GpuShader {

    private final GraphicsDevice device;
    private final Shader shader;
    private final List<Uniform> uniforms = new ArrayList<>();
    private Shader.@Nullable Source fragment;
    private Shader.@Nullable Source vertex;
    private @Nullable Programs2d program;
    private @Nullable LoadException unreported;

    GpuShader(GraphicsDevice device, Shader shader) {
        this.device = device;
        this.shader = shader;
        uniform("colDiffuse").numbers.add(1).add(1).add(1).add(1);
    }

    /** Returns true if the driver has just refused a new version. */
    @SuppressWarnings("ReferenceEquality") // Each save makes a new source, even with the same text.
    boolean compileIfChanged() {
        Shader.Source wanted = shader.fragment();
        if (wanted == null || (wanted == fragment && shader.vertex() == vertex)) {
            return false;
        }
        unreported = null;
        fragment = wanted;
        vertex = shader.vertex();
        try {
            Programs2d fresh = Programs2d.custom(device, vertex, wanted);
            delete();
            program = fresh;
            uniforms.forEach(Uniform::forgetProgram);
            shader.setRefused(false);
        } catch (LoadException e) {
            unreported = ShaderMistakes.explainedFor2d(e, wanted);
        }
        return unreported != null;
    }

    /** Reports the latest version's fault, once. */
    void reportTo(ShaderStore store) {
        LoadException fault = unreported;
        if (fault != null) {
            unreported = null;
            shader.setRefused(program == null);
            store.report(fault);
        }
    }

    /** One that a game names beyond the limit is set in vain. */
    Uniform uniform(CharSequence name) {
        for (int i = 0; i < uniforms.size(); i++) {
            if (uniforms.get(i).name.contentEquals(name)) {
                return uniforms.get(i);
            }
        }
        Uniform added = new Uniform(name.toString());
        if (uniforms.size() < Shader.MAX_UNIFORMS) {
            uniforms.add(added);
        }
        return added;
    }

    void discard(Image image) {
        uniforms.forEach(uniform -> uniform.image = uniform.image == image ? null : uniform.image);
    }

    /** Returns what gives the uniforms their present values again. */
    Runnable saveUniforms() {
        List<Runnable> saved = uniforms.stream().map(Uniform::save).toList();
        return () -> {
            uniforms.subList(saved.size(), uniforms.size()).forEach(Uniform::unset);
            saved.forEach(Runnable::run);
        };
    }

    boolean hasCompiled() {
        return program != null;
    }

    /** Makes this the current program with all its uniforms, and returns it. */
    ShaderProgram use(GpuCache<Image, GpuTexture> images, @Nullable Image target, int features) {
        ShaderProgram current = Objects.requireNonNull(program).get(features);
        current.use();
        int unit = TextureUnit.FIRST_CUSTOM;
        for (int i = 0; i < uniforms.size(); i++) {
            Image image = uniforms.get(i).image;
            if (image == null) {
                uniforms.get(i).upload(current);
            } else if (unit < TextureUnit.FIRST_CUSTOM + TextureUnit.CUSTOM_COUNT) {
                GpuTexture texture = images.get(image);
                (image == target ? texture.copyOfTarget() : texture).bind(unit);
                current.set(uniforms.get(i).name, unit++);
            }
        }
        return current;
    }

    void delete() {
        if (program != null) {
            program.delete();
        }
    }
}
