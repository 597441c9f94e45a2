package dev.rille.runtime.model.internal.format;

import dev.rille.loader.LoadException;
import dev.rille.loader.internal.MapStatement;
import dev.rille.runtime.asset.internal.AssetReader;
import dev.rille.runtime.geometry.internal.Floats;
import dev.rille.runtime.geometry.internal.Polygons;
import dev.rille.runtime.model.internal.data.MapVertices;
import dev.rille.runtime.model.internal.data.Mesh;
import dev.rille.runtime.model.internal.data.ModelData;
import dev.rille.runtime.model.internal.data.Primitive;
import dev.rille.runtime.model.internal.data.Srgb;
import dev.rille.runtime.model.internal.data.Tangents;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Vector3f;

/** Reads an OBJ file. The libraries for this know neither vertex colours nor concave faces. */
final class ObjModel {
    private final String path;
    private final ObjMaterials materials;
    private final Floats positions = new Floats();
    private final Floats colors = new Floats();
    private final Floats uvs = new Floats();
    private final Floats normals = new Floats();
    private final Map<GroupKey, Group> groups = new LinkedHashMap<>();
    /** The summed normals of the faces that meet at a position in a smoothing group, or of one flat face. */
    private final Map<Corner, Vector3f> derivedNormals = new HashMap<>();

    private List<String> material = List.of("");
    private int smoothing;
    private int faceCount;

    private record GroupKey(List<String> material, int corners) {}

    /** Indices from 0, or -1. With no normal of its own, a corner has the number of its smoothing group or face. */
    private record Corner(int position, int uv, int normal, int group) {
        Corner place() {
            return new Corner(position, -1, -1, group);
        }
    }

    private record Group(Map<Corner, Integer> vertices, IntStream.Builder indices) {
        void add(Corner corner) {
            indices.add(vertices.computeIfAbsent(corner, added -> vertices.size()));
        }
    }

    ObjModel(String path, AssetReader files, SideImages images) {
        this.path = path;
        materials = new ObjMaterials(path, files, images);
    }

    ModelData read(byte[] utf8) {
        WavefrontLine.forEach(path, utf8, this::take);
        if (groups.isEmpty()) {
            throw new LoadException(path, "not a glTF or OBJ model, or one with no faces");
        }
        List<Primitive> primitives = new ArrayList<>();
        groups.forEach((key, group) -> {
            ObjMaterials.Look look = materials.get(key.material());
            primitives.add(new Primitive(mesh(key.corners(), group, look), look.material()));
        });
        return ModelData.of(primitives, 1, 1, 1);
    }

    private void take(WavefrontLine line) {
        switch (line.keyword()) {
            case "v" -> {
                float[] v = line.numbers(3);
                positions.add(v[0]).add(v[1]).add(v[2]);
                float unit = v.length >= 6 && Math.max(v[3], Math.max(v[4], v[5])) > 1.001f ? 255 : 1;
                IntStream.range(3, 6).forEach(i -> colors.add(v.length >= 6 ? Srgb.toLinear(v[i] / unit) : 1));
            }
            case "vt" -> {
                float[] uv = line.numbers(1);
                uvs.add(uv[0]).add(uv.length > 1 ? uv[1] : 0);
            }
            case "vn" -> {
                float[] n = line.numbers(3);
                normals.add(n[0]).add(n[1]).add(n[2]);
            }
            case "f" -> face(corners(line, 3));
            case "l" -> {
                List<Corner> corners = corners(line, 2);
                IntStream.range(1, 2 * corners.size() - 1).forEach(i -> group(2).add(corners.get(i / 2)));
            }
            case "p" -> corners(line, 1).forEach(group(1)::add);
            case "s" ->
                smoothing = line.rest().equals("off") || line.rest().equals("0")
                        ? 0
                        : (line.rest().hashCode() >>> 1) + 1;
            case "usemtl" -> material = line.readings();
            case "mtllib" -> materials.read(line);
            default -> {}
        }
    }

    private Group group(int corners) {
        return groups.computeIfAbsent(
                new GroupKey(material, corners), key -> new Group(new LinkedHashMap<>(), IntStream.builder()));
    }

    private List<Corner> corners(WavefrontLine line, int least) {
        List<String> words = line.words();
        if (words.size() < least || words.size() > Polygons.MAX_CORNERS) {
            throw line.fault(
                    "'" + line.keyword() + "' needs from " + least + " to " + Polygons.MAX_CORNERS + " vertices");
        }
        faceCount++;
        return words.stream().map(word -> corner(line, word.split("/", -1))).toList();
    }

    private Corner corner(WavefrontLine line, String[] parts) {
        int uv = parts.length < 2 || parts[1].isEmpty() || uvs.size() == 0 ? -1 : index(line, parts[1], uvs.size() / 2);
        int normal = parts.length < 3 || parts[2].isEmpty() || normals.size() == 0
                ? -1
                : index(line, parts[2], normals.size() / 3);
        return new Corner(
                index(line, parts[0], positions.size() / 3),
                uv,
                normal,
                normal >= 0 ? 0 : smoothing != 0 ? smoothing : -faceCount);
    }

    private static int index(WavefrontLine line, String word, int count) {
        int given;
        try {
            given = Integer.parseInt(word);
        } catch (NumberFormatException e) {
            throw line.fault("'" + word + "' is not an index");
        }
        int index = given < 0 ? count + given : given - 1;
        if (index < 0 || index >= count) {
            throw line.fault("the index " + given + " is out of range; there are " + count + " so far");
        }
        return index;
    }

    private static Vector3f vector(Floats list, int index) {
        return new Vector3f(list.get(3 * index), list.get(3 * index + 1), list.get(3 * index + 2));
    }

    private void face(List<Corner> corners) {
        List<Vector3f> points = corners.stream()
                .map(corner -> vector(positions, corner.position()))
                .toList();
        Vector3f normal = new Vector3f();
        for (int i = 2; i < points.size(); i++) {
            normal.add(new Vector3f(points.get(i - 1))
                    .sub(points.get(0))
                    .cross(new Vector3f(points.get(i)).sub(points.get(0))));
        }
        corners.stream()
                .filter(corner -> corner.normal() < 0)
                .forEach(corner -> derivedNormals
                        .computeIfAbsent(corner.place(), first -> new Vector3f())
                        .add(normal));
        // The face is cut up as seen along the axis that it faces most.
        int along = normal.maxComponent();
        float[] flat = new float[2 * points.size()];
        for (int i = 0; i < flat.length; i++) {
            flat[i] = points.get(i / 2).get((along + 1 + i % 2) % 3);
        }
        Group group = group(3);
        for (int corner : Polygons.triangulate(flat)) {
            group.add(corners.get(corner));
        }
    }

    /** OBJ counts v from the bottom of an image, and meshes from its top. */
    private void placeTexture(MapStatement map, int uv, float[] vertices, int at) {
        vertices[at] = uvs.get(2 * uv) * map.scale(0) + map.offset(0);
        vertices[at + 1] = 1 - (uvs.get(2 * uv + 1) * map.scale(1) + map.offset(1));
    }

    private Mesh mesh(int corners, Group group, ObjMaterials.Look look) {
        float[] vertices = Mesh.blankVertices(group.vertices().size());
        boolean hasMaps = look.material().maps().hasPhysical();
        float[] maps = new float[hasMaps ? group.vertices().size() * MapVertices.STRIDE : 0];
        group.vertices().forEach((corner, vertex) -> {
            int at = vertex * Mesh.STRIDE;
            System.arraycopy(positions.array(), 3 * corner.position(), vertices, at, 3);
            System.arraycopy(colors.array(), 3 * corner.position(), vertices, at + Mesh.COLOR, 3);
            if (corner.uv() >= 0) {
                placeTexture(look.base(), corner.uv(), vertices, at + Mesh.UV);
                placeTexture(look.emissive(), corner.uv(), vertices, at + Mesh.EMISSIVE_UV);
            }
            if (corner.uv() >= 0 && hasMaps) {
                int first = vertex * MapVertices.STRIDE;
                placeTexture(look.metallicRoughness(), corner.uv(), maps, first + MapVertices.METALLIC_ROUGHNESS_UV);
                placeTexture(look.normal(), corner.uv(), maps, first + MapVertices.NORMAL_UV);
                placeTexture(look.base(), corner.uv(), maps, first + MapVertices.OCCLUSION_UV);
            }
            Vector3f normal = corner.normal() >= 0
                    ? vector(normals, corner.normal())
                    : derivedNormals.getOrDefault(corner.place(), new Vector3f());
            for (int axis = 0; axis < 3 && normal.length() > 0; axis++) {
                vertices[at + Mesh.NORMAL + axis] = normal.get(axis) / normal.length();
            }
        });
        Mesh mesh = new Mesh(
                corners,
                vertices,
                group.indices().build().toArray(),
                new float[0],
                List.of(),
                new MapVertices(maps, List.of()));
        return look.material().maps().normal() == null ? mesh : Tangents.addTo(mesh);
    }
}
