package dev.rille.runtime.model.internal;

import static dev.rille.runtime.model.internal.MeshAssembler.MAX_COORDINATE;

import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.internal.HandleRegistry;
import dev.rille.runtime.model.TerrainSettings;
import dev.rille.runtime.model.Terrains;
import dev.rille.runtime.texture.internal.TextureStore;
import java.util.function.DoubleBinaryOperator;
import org.joml.Matrix4f;
import org.joml.Vector3f;

public final class TerrainStore implements Terrains {
    private final ModelStore models;
    private final TextureStore textures;
    private final HandleRegistry handles;
    private final TerrainProbe probe = new TerrainProbe();
    private final Matrix4f placement = new Matrix4f();

    public TerrainStore(ModelStore models, TextureStore textures, HandleRegistry handles) {
        this.models = models;
        this.textures = textures;
        this.handles = handles;
    }

    private void check(TerrainSettings settings) {
        handles.owner().check();
        Check.range("width", settings.width(), 0, MAX_COORDINATE);
        Check.range("length", settings.length(), 0, MAX_COORDINATE);
        Check.range("height", settings.height(), -MAX_COORDINATE, MAX_COORDINATE);
        Check.range("uv_scale", settings.uvScale(), -MAX_COORDINATE, MAX_COORDINATE);
    }

    @Override
    public long create(String path, TerrainSettings settings) {
        check(settings);
        return models.add(new TerrainModel(models, textures.images().acquire(path), settings));
    }

    @Override
    public long create(long texture, TerrainSettings settings) {
        check(settings);
        if (!handles.isValid(texture, HandleKind.TEXTURE)) {
            throw new ArgumentException("heights", handles.whyInvalid(texture, HandleKind.TEXTURE));
        }
        if (textures.pin(texture).isCanvas()) {
            throw new ArgumentException("heights", "a canvas has its pixels only on the graphics card");
        }
        return models.add(new TerrainModel(models, textures.share(texture), settings));
    }

    @Override
    public long create(float[] heights, int columns, TerrainSettings settings) {
        check(settings);
        Check.range("columns", columns, 2, MAX_POINTS);
        int rows = heights.length / columns;
        if (heights.length % columns != 0 || rows < 2 || rows > MAX_POINTS) {
            throw new ArgumentException(
                    "heights",
                    "2 to " + MAX_POINTS + " rows of " + columns + " numbers expected, got " + heights.length
                            + " numbers");
        }
        for (int i = 0; i < heights.length; i++) {
            if (!(Math.abs(heights[i] * settings.height()) <= MAX_COORDINATE)) {
                throw new ArgumentException(
                        "heights",
                        "the height in row " + (i / columns + 1) + ", column " + (i % columns + 1)
                                + " is not a number from -1e9 to 1e9");
            }
        }
        return models.add(new TerrainModel(models, heights.clone(), columns, settings));
    }

    @Override
    public long create(DoubleBinaryOperator heights, int columns, int rows, TerrainSettings settings) {
        check(settings);
        Check.range("columns", columns, 2, MAX_POINTS);
        Check.range("rows", rows, 2, MAX_POINTS);
        return create(HeightGrid.sample(heights, columns, rows, settings), columns, settings);
    }

    @Override
    public double height(long terrain, double x, double z) {
        Model model = models.get(terrain);
        if (!(model.source() instanceof TerrainModel source)) {
            throw new ArgumentException("terrain", "this model was not created as a terrain");
        }
        return probe.height(source.grid(), model.placement(placement), x, z);
    }

    @Override
    public boolean normal(long terrain, double x, double z, Vector3f out) {
        if (Double.isNaN(height(terrain, x, z))) {
            return false;
        }
        probe.normal(out);
        return true;
    }
}
