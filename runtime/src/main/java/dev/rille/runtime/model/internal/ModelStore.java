package dev.rille.runtime.model.internal;

import dev.rille.runtime.asset.internal.AssetCache;
import dev.rille.runtime.asset.internal.AssetLibrary;
import dev.rille.runtime.frame.CommandType;
import dev.rille.runtime.frame.internal.CommandBuffer;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.internal.HandlePool;
import dev.rille.runtime.handle.internal.HandleRegistry;
import dev.rille.runtime.model.Models;
import org.joml.Vector3f;
import org.joml.Vector3fc;

public final class ModelStore implements Models {
    private final HandlePool<Model> pool;
    private final AssetCache<ModelData> files;
    private final CommandBuffer commands;

    public ModelStore(HandleRegistry handles, AssetLibrary library, CommandBuffer commands) {
        this.pool = handles.newPool(HandleKind.MODEL);
        this.files = new AssetCache<>(library, new ModelFormat());
        this.commands = commands;
    }

    public AssetCache<ModelData> files() {
        return files;
    }

    public Model get(long model) {
        return pool.get(model);
    }

    public ModelData pinned(long model) {
        return pool.pinned(model).data();
    }

    @Override
    public long load(String path) {
        return pool.cached(AssetCache.key(path), () -> new Model(files.acquire(path)));
    }

    @Override
    public long create(String path) {
        return pool.add(new Model(files.acquire(path)));
    }

    @Override
    public void destroy(long model) {
        pool.destroy(model);
    }

    @Override
    public void setTransform(long handle, Vector3fc position, Vector3fc rotation, Vector3fc scale) {
        Model model = pool.get(handle);
        model.position.set(position);
        model.rotation.set(rotation);
        model.scale.set(scale);
    }

    @Override
    public void bounds(long model, Vector3f min, Vector3f max) {
        ModelData data = pool.get(model).data();
        min.set(data.min());
        max.set(data.max());
    }

    @Override
    public void draw(long handle, long tint) {
        Model model = pool.pin(handle);
        commands.append(CommandType.DRAW_MODEL, handle, tint)
                .put(model.position)
                .put(model.rotation)
                .put(model.scale);
    }
}
