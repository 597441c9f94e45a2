package dev.rille.runtime.draw2d.internal;

import dev.rille.loader.LoadException;
import dev.rille.loader.TextFiles;
import dev.rille.runtime.asset.internal.AssetCache;
import dev.rille.runtime.asset.internal.AssetFormat;
import dev.rille.runtime.asset.internal.AssetLibrary;
import dev.rille.runtime.asset.internal.AssetReader;
import dev.rille.runtime.draw2d.Shaders;
import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.frame.internal.CommandBuffer;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.internal.HandlePool;
import dev.rille.runtime.handle.internal.HandleRegistry;
import dev.rille.runtime.handle.internal.Subject;
import dev.rille.runtime.texture.internal.TextureStore;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

public final class ShaderStore implements Shaders, Subject {
    private static final int MAX_VALUES = 4096;
    private static final float[] NO_VALUES = {};

    private final HandlePool<Shader> pool;
    private final AssetLibrary library;
    private final AssetCache<Shader.Source> sources;
    private final TextureStore textures;
    private final List<Consumer<Shader>> releaseListeners = new ArrayList<>();
    final UniformLog uniforms;
    private final CommandBuffer commands;
    private final ShaderUses uses;
    private long postShader;

    private static final class SourceFormat implements AssetFormat<Shader.Source> {
        @Override
        public Shader.Source decode(String path, AssetReader files) {
            return new Shader.Source(path, TextFiles.decode(files.read(path)).replace("\0", ""));
        }

        @Override
        public Shader.Source standIn() {
            return new Shader.Source("", "");
        }
    }

    public ShaderStore(HandleRegistry handles, AssetLibrary library, CommandBuffer commands, TextureStore textures) {
        this.pool = handles.newPool(HandleKind.SHADER);
        this.library = library;
        this.sources = new AssetCache<>(library, new SourceFormat());
        uniforms = new UniformLog(commands, textures);
        uses = new ShaderUses(commands, textures);
        this.commands = commands;
        this.textures = textures;
    }

    long pin(long shader) {
        pool.pin(shader);
        return shader;
    }

    public Shader pinned(long shader) {
        return pool.pinned(shader);
    }

    /** Checks a shader that a model or a billboard is given, and returns it. 0 is none. */
    public long for3d(long shader) {
        if (shader != 0) {
            pool.get(shader).noteUseIn3d();
        }
        return shader;
    }

    /** Has the next 3D draw use a shader with its present values, unless that is 0 or destroyed. */
    public void shadeNextDraw(long shader) {
        if (shader != 0 && pool.find(shader) != null) {
            commands.in3d().shadeNextDraw(shader, uses.current(pool.pin(shader)));
        }
    }

    public ShaderUses uses() {
        return uses;
    }

    public void forEach(Consumer<Shader> action) {
        pool.forEach(action);
    }

    public void onRelease(Consumer<Shader> listener) {
        releaseListeners.add(listener);
    }

    /** Reports what the driver said of a shader. */
    public void report(LoadException fault) {
        library.reportAnew(fault);
    }

    @Override
    public long load(String fragmentPath, @Nullable String vertexPath) {
        return pool.cached(
                AssetCache.key(fragmentPath) + "\n" + (vertexPath == null ? "" : AssetCache.key(vertexPath)),
                () -> new Shader(
                        sources.acquire(fragmentPath),
                        vertexPath == null ? null : sources.acquire(vertexPath),
                        shader -> releaseListeners.forEach(listener -> listener.accept(shader))));
    }

    @Override
    public void destroy(long shader) {
        pool.destroy(shader);
    }

    @Override
    public void setPostShader(long shader) {
        pool.checkThread();
        postShader = shader == 0 ? 0 : pin(shader);
    }

    /** Returns 0 if there is none, or if it has been destroyed. */
    public long postShader() {
        return pool.find(postShader) == null ? 0 : postShader;
    }

    @Override
    public Runnable saveForReload() {
        long saved = postShader;
        return () -> postShader = saved;
    }

    @Override
    public void setValue(long shader, String name, float... values) {
        Check.range("value", values.length, 1, MAX_VALUES);
        uniforms.set(uniform(shader, name), 0, values);
    }

    @Override
    public void setTexture(long shader, String name, long texture) {
        textures.pin(texture);
        uniforms.set(uniform(shader, name), texture, NO_VALUES);
    }

    private UniformHistory uniform(long handle, String name) {
        Shader shader = pool.pin(handle);
        shader.warnIfUnknown(name, library.log());
        return shader.uniform(handle, name);
    }
}
