package dev.rille.runtime.model.internal.format;

import dev.rille.loader.TextFiles;
import dev.rille.runtime.asset.internal.AssetFormat;
import dev.rille.runtime.asset.internal.AssetReader;
import dev.rille.runtime.model.internal.data.Material;
import dev.rille.runtime.model.internal.data.Mesh;
import dev.rille.runtime.model.internal.data.ModelData;
import dev.rille.runtime.model.internal.data.Primitive;
import dev.rille.runtime.model.internal.data.Solids;
import java.util.List;
import org.joml.Vector4f;

/** Tells the formats apart by their content. */
public final class ModelFormat implements AssetFormat<ModelData> {
    @Override
    public ModelData decode(String path, AssetReader files) {
        byte[] bytes = files.read(path);
        if (GltfFile.isBinary(bytes)) {
            return new GltfModel(new GltfFile(path, bytes, files)).read();
        }
        byte[] text = TextFiles.toUtf8(bytes);
        int first = 0;
        while (first < text.length && text[first] <= ' ' && text[first] > 0) {
            first++;
        }
        return first < text.length && text[first] == '{'
                ? new GltfModel(new GltfFile(path, text, files)).read()
                : new ObjModel(path, files).read(text);
    }

    @Override
    public ModelData standIn() {
        Mesh cube = new Solids().get(Solids.Kind.CUBE).mesh();
        return ModelData.of(List.of(new Primitive(cube, Material.colored(new Vector4f(1, 0, 1, 1)))), 1, 1, 1);
    }
}
