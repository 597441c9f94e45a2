package dev.rille.examples.assets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/** Encodes a node hierarchy and its clips as binary glTF 2.0. */
final class Glb {
    private static final int HEADER_BYTES = 12;
    private static final int CHUNK_HEADER_BYTES = 8;

    private final GlbBuffer buffer = new GlbBuffer();
    private final List<Node> nodes;
    private final List<Material> materials;

    private Glb(Node root) {
        nodes = root.flattened();
        materials = nodes.stream()
                .flatMap(node -> node.meshes.keySet().stream())
                .distinct()
                .toList();
    }

    static byte[] encode(Node root) {
        return encode(root, List.of());
    }

    static byte[] encode(Node root, List<Clip> clips) {
        Glb glb = new Glb(root);
        String document = glb.document(clips).toString();
        byte[] json = (document + " ".repeat(Math.floorMod(-document.length(), 4))).getBytes(UTF_8);
        byte[] binary = glb.buffer.toBytes();
        int length = HEADER_BYTES + 2 * CHUNK_HEADER_BYTES + json.length + binary.length;
        ByteBuffer file = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
        file.put("glTF".getBytes(UTF_8)).putInt(2).putInt(length);
        file.putInt(json.length).put("JSON".getBytes(UTF_8)).put(json);
        file.putInt(binary.length).put("BIN\0".getBytes(UTF_8)).put(binary);
        return file.array();
    }

    private Json document(List<Clip> clips) {
        return buffer.describeIn(Json.of("asset", Json.of("version", "2.0").and("generator", "Rille"))
                .and("scene", 0)
                .and("scenes", List.of(Json.of("nodes", List.of(0))))
                .and("nodes", nodes.stream().map(this::node).toList())
                .and("meshes", nodes.stream().map(this::mesh).toList())
                .and("materials", materials.stream().map(Glb::material).toList())
                .andIfAny("animations", clips.stream().map(this::animation).toList()));
    }

    private Json node(Node node) {
        return Json.of("name", node.name)
                .and("mesh", nodes.indexOf(node))
                .and("translation", List.of(node.offset.x(), node.offset.y(), node.offset.z()))
                .andIfAny("children", node.children.stream().map(nodes::indexOf).toList());
    }

    private Json mesh(Node node) {
        List<Json> primitives = new ArrayList<>();
        node.meshes.forEach((material, meshes) -> {
            Geometry geometry = new Geometry(meshes, material.faceted());
            Json attributes = Json.of("POSITION", buffer.addAttribute(geometry.positions()))
                    .and("NORMAL", buffer.addAttribute(geometry.normals()));
            primitives.add(Json.of("attributes", attributes)
                    .and("indices", buffer.addIndices(geometry.indices()))
                    .and("material", materials.indexOf(material)));
        });
        return Json.of("name", node.name).and("primitives", primitives);
    }

    private static Json material(Material material) {
        Json surface = Json.of("baseColorFactor", material.color().linear()).and("metallicFactor", 0);
        return Json.of("name", material.name()).and("pbrMetallicRoughness", surface);
    }

    private Json animation(Clip clip) {
        List<String> nodeNames = nodes.stream().map(node -> node.name).toList();
        int times = buffer.addKeys(clip.keyTimes());
        List<Json> samplers = new ArrayList<>();
        List<Json> channels = new ArrayList<>();
        for (Clip.Track track : clip.tracks()) {
            Json target = Json.of("node", nodeNames.indexOf(track.node())).and("path", track.property());
            channels.add(Json.of("sampler", samplers.size()).and("target", target));
            samplers.add(Json.of("input", times).and("output", buffer.addKeys(track.keyValues())));
        }
        return Json.of("name", clip.name()).and("samplers", samplers).and("channels", channels);
    }
}
