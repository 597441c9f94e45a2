package dev.rille.runtime.model.internal;

import dev.rille.runtime.asset.internal.Asset;
import dev.rille.runtime.model.TerrainSettings;
import dev.rille.runtime.model.internal.data.Mesh;
import dev.rille.runtime.model.internal.data.ModelData;
import dev.rille.runtime.model.internal.data.Primitive;
import dev.rille.runtime.texture.internal.Image;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** A terrain in square pieces. Each is culled by itself, and is built again only when its own heights change. */
final class TerrainModel extends GeneratedModel {
    private static final int PIECE_CELLS = 64;

    private final @Nullable Asset<Image> heightMap;
    private final TerrainSettings settings;

    /** The triangles of the pieces of each size, by their columns and rows of cells. */
    private final Map<List<Integer>, int[]> triangles = new HashMap<>();

    private HeightGrid grid;
    private List<Primitive> pieces = List.of();
    private @Nullable Image readImage;
    private int readVersion;

    TerrainModel(ModelStore models, float[] heights, int columns, TerrainSettings settings) {
        super(models);
        this.settings = settings;
        heightMap = null;
        grid = new HeightGrid(heights, columns, settings);
        build(grid);
    }

    /** Takes over a share of the image. */
    TerrainModel(ModelStore models, Asset<Image> heightMap, TerrainSettings settings) {
        super(models);
        this.settings = settings;
        this.heightMap = heightMap;
        grid = read(heightMap.data());
        build(grid);
    }

    private HeightGrid read(Image image) {
        readImage = image;
        readVersion = image.version();
        return HeightGrid.of(image, settings);
    }

    HeightGrid grid() {
        followImage();
        return grid;
    }

    @Override
    ModelData data() {
        followImage();
        return super.data();
    }

    private void followImage() {
        if (heightMap != null
                && (heightMap.data() != readImage || heightMap.data().version() != readVersion)) {
            build(read(heightMap.data()));
        }
    }

    private void build(HeightGrid fresh) {
        List<Primitive> built = new ArrayList<>();
        for (int top = 0; top < fresh.rows - 1; top += PIECE_CELLS) {
            for (int left = 0; left < fresh.columns - 1; left += PIECE_CELLS) {
                // The normals at a piece's border depend on the points just outside it.
                boolean isKept = !pieces.isEmpty()
                        && fresh.isSameIn(grid, left - 1, top - 1, left + PIECE_CELLS + 1, top + PIECE_CELLS + 1);
                built.add(isKept ? pieces.get(built.size()) : new Primitive(piece(fresh, left, top), MATERIAL));
            }
        }
        grid = fresh;
        pieces = built;
        replace(built);
    }

    private Mesh piece(HeightGrid points, int left, int top) {
        int across = Math.min(PIECE_CELLS, points.columns - 1 - left);
        int down = Math.min(PIECE_CELLS, points.rows - 1 - top);
        float[] vertices = Mesh.blankVertices((across + 1) * (down + 1));
        Vector3d normal = new Vector3d();
        int at = 0;
        for (int row = top; row <= top + down; row++) {
            for (int column = left; column <= left + across; column++) {
                vertices[at] = (float) HeightGrid.place(column, points.columns, points.cellWidth);
                vertices[at + 1] = points.height(column, row);
                vertices[at + 2] = (float) HeightGrid.place(row, points.rows, points.cellLength);
                points.normal(column, row, normal);
                for (int axis = 0; axis < 3; axis++) {
                    vertices[at + Mesh.NORMAL + axis] = (float) normal.get(axis);
                }
                vertices[at + Mesh.UV] = settings.uvScale() * column / (points.columns - 1);
                vertices[at + Mesh.UV + 1] = settings.uvScale() * row / (points.rows - 1);
                System.arraycopy(vertices, at + Mesh.UV, vertices, at + Mesh.EMISSIVE_UV, 2);
                at += Mesh.STRIDE;
            }
        }
        return new Mesh(3, vertices, triangles.computeIfAbsent(List.of(across, down), size -> indices(across, down)));
    }

    private static int[] indices(int across, int down) {
        int[] ofCell = {0, across + 1, 1, 1, across + 1, across + 2};
        int[] indices = new int[ofCell.length * across * down];
        for (int i = 0; i < indices.length; i++) {
            int cell = i / ofCell.length;
            indices[i] = cell + cell / across + ofCell[i % ofCell.length];
        }
        return indices;
    }

    @Override
    public boolean isStandIn() {
        return heightMap != null && heightMap.isStandIn();
    }

    @Override
    public void release() {
        super.release();
        if (heightMap != null) {
            heightMap.release();
        }
    }
}
