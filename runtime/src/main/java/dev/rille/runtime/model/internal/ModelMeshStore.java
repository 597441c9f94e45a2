package dev.rille.runtime.model.internal;

import dev.rille.runtime.color.Colors;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.handle.internal.HandleRegistry;
import dev.rille.runtime.model.AlphaMode;
import dev.rille.runtime.model.MaterialProperty;
import dev.rille.runtime.model.MaterialSettings;
import dev.rille.runtime.model.MeshContents;
import dev.rille.runtime.model.ModelMeshes;
import dev.rille.runtime.model.internal.data.Material;
import dev.rille.runtime.model.internal.data.Primitive;
import java.util.List;

public final class ModelMeshStore implements ModelMeshes {
    private static final Material SEE_THROUGH = MaterialConversion.changed(
            GeneratedModel.MATERIAL, MaterialSettings.NONE.with(MaterialProperty.ALPHA_MODE, AlphaMode.BLEND));

    private final ModelStore models;
    private final HandleRegistry handles;
    private final MeshAssembler assembler;

    private static final class MeshModel extends GeneratedModel {
        MeshAssembler.Result mesh = MeshAssembler.Result.EMPTY;

        MeshModel(ModelStore models) {
            super(models);
        }

        void show(MeshAssembler.Result shown) {
            mesh = shown;
            replace(
                    shown.mesh().indices().length == 0
                            ? List.of()
                            : List.of(new Primitive(shown.mesh(), shown.isSeeThrough() ? SEE_THROUGH : MATERIAL)));
        }
    }

    public ModelMeshStore(ModelStore models, HandleRegistry handles, Colors colors) {
        this.models = models;
        this.handles = handles;
        assembler = new MeshAssembler(handles, colors);
    }

    @Override
    public long create(MeshContents contents) {
        handles.owner().check();
        if (contents.positions() == null) {
            throw new ArgumentException("positions", "a list of numbers expected, got none");
        }
        MeshModel model = new MeshModel(models);
        model.show(assembler.assemble(model.mesh, contents));
        return models.add(model);
    }

    @Override
    public void set(long handle, MeshContents contents) {
        if (!(models.get(handle).source() instanceof MeshModel model)) {
            throw new ArgumentException("model", "this model was not created as a mesh");
        }
        MeshAssembler.Result old = model.mesh;
        model.show(assembler.assemble(old, contents));
        if (handles.isFirstChange(model)) {
            handles.onRollback(() -> model.show(old));
        }
    }
}
