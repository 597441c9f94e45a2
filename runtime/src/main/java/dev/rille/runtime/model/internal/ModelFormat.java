package dev.rille.runtime.model.internal;

import dev.rille.runtime.asset.internal.AssetFormat;
import dev.rille.runtime.asset.internal.AssetReader;
import java.util.List;
import org.joml.Matrix4f;
import org.joml.Vector4f;

final class ModelFormat implements AssetFormat<ModelData> {
    @Override
    public ModelData decode(String path, AssetReader files) {
        return new GltfScene(new GltfFile(path, files)).read();
    }

    @Override
    public ModelData standIn() {
        Material magenta = new Material(new Vector4f(1, 0, 1, 1), null, Material.AlphaMode.OPAQUE, 0, false);
        return new ModelData(List.of(new ModelData.Part(Mesh.cube(), magenta, new Matrix4f())));
    }
}
