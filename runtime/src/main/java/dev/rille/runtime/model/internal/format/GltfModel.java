package dev.rille.runtime.model.internal.format;

import static java.util.Objects.requireNonNull;

import de.javagl.jgltf.impl.v2.Animation;
import de.javagl.jgltf.impl.v2.AnimationChannel;
import de.javagl.jgltf.impl.v2.MeshPrimitive;
import dev.rille.runtime.model.internal.data.Channel;
import dev.rille.runtime.model.internal.data.Clip;
import dev.rille.runtime.model.internal.data.ModelData;
import dev.rille.runtime.model.internal.data.Node;
import dev.rille.runtime.model.internal.data.Part;
import dev.rille.runtime.model.internal.data.Primitive;
import dev.rille.runtime.model.internal.data.Skin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;

/** Puts a glTF file's default scene, skins and animations together. */
final class GltfModel {
    private static final long MAX_PLACED_INDICES = 600_000_000;

    private final GltfFile file;
    private final GltfNodes tree;
    private final GltfMaterials materials;
    private final IdentityHashMap<MeshPrimitive, Primitive> primitives = new IdentityHashMap<>();
    private final Map<Integer, float[]> keys = new HashMap<>();

    GltfModel(GltfFile file) {
        this.file = file;
        tree = new GltfNodes(file);
        materials = new GltfMaterials(file);
    }

    ModelData read() {
        List<Skin> skins = GltfFile.orEmpty(file.json().getSkins()).stream()
                .map(this::skin)
                .toList();
        boolean[] shown = new boolean[tree.nodes.size()];
        if (file.json().getScenes() == null) {
            Arrays.fill(shown, true);
        } else {
            Integer scene = Objects.requireNonNullElse(file.json().getScene(), 0);
            GltfFile.orEmpty(file.element(file.json().getScenes(), scene, "scene")
                            .getNodes())
                    .forEach(root -> shown[tree.position(root)] = true);
        }
        List<Part> parts = new ArrayList<>();
        for (int node = 0; node < shown.length; node++) {
            int parent = tree.nodes.get(node).parent();
            shown[node] |= parent >= 0 && shown[parent];
            if (shown[node] && tree.json.get(node).getMesh() != null) {
                addParts(node, skins, parts);
            }
        }
        if (parts.stream().mapToLong(part -> part.mesh().indices().length).sum() > MAX_PLACED_INDICES) {
            throw file.fault("its nodes place more than " + MAX_PLACED_INDICES / 3 + " triangles");
        }
        List<Clip> clips = GltfFile.orEmpty(file.json().getAnimations()).stream()
                .map(this::clip)
                .toList();
        return new ModelData(parts, tree.nodes, tree.values.toArray(), skins, clips);
    }

    private void addParts(int node, List<Skin> skins, List<Part> parts) {
        Integer skin = tree.json.get(node).getSkin();
        for (MeshPrimitive json :
                GltfFile.orEmpty(tree.mesh(tree.json.get(node)).getPrimitives())) {
            if (json.getAttributes() == null || !json.getAttributes().containsKey("POSITION")) {
                continue;
            }
            file.spend(1);
            Primitive primitive = primitives.computeIfAbsent(
                    json, first -> new GltfPrimitive(file, json).read(materials.get(json.getMaterial())));
            boolean skinned = skin != null && primitive.mesh().influences().length > 0;
            if (skinned
                    && primitive.mesh().jointBoxes().size()
                            > file.element(skins, skin, "skin").joints().size()) {
                throw file.fault("a mesh uses more joints than skin " + skin + " has");
            }
            parts.add(new Part(primitive, node, skinned ? requireNonNull(skin) : -1));
        }
    }

    private Skin skin(de.javagl.jgltf.impl.v2.Skin json) {
        List<Integer> joints =
                GltfFile.orEmpty(json.getJoints()).stream().map(tree::position).toList();
        if (json.getInverseBindMatrices() == null) {
            return new Skin(joints, Collections.nCopies(joints.size(), new Matrix4f()));
        }
        float[] matrices = floats(json.getInverseBindMatrices());
        if (matrices.length < 16 * joints.size()) {
            throw file.fault("a skin has fewer inverse bind matrices than joints");
        }
        return new Skin(
                joints,
                IntStream.range(0, joints.size())
                        .<Matrix4fc>mapToObj(i -> new Matrix4f().set(matrices, 16 * i))
                        .toList());
    }

    private float[] floats(Integer accessor) {
        return keys.computeIfAbsent(accessor, index -> {
            GltfAccessor values = new GltfAccessor(file, index);
            file.spend(values.count() / 2);
            return values.floats();
        });
    }

    private Clip clip(Animation animation) {
        List<Channel> channels = GltfFile.orEmpty(animation.getChannels()).stream()
                .flatMap(json -> channel(animation, json).stream())
                .toList();
        return new Clip(Objects.requireNonNullElse(animation.getName(), ""), channels);
    }

    /** A channel that animates something other than a node belongs to an extension, and is skipped. */
    private Optional<Channel> channel(Animation animation, AnimationChannel json) {
        if (json.getTarget() == null || json.getTarget().getNode() == null) {
            return Optional.empty();
        }
        int node = tree.position(json.getTarget().getNode());
        int property = List.of("translation", "rotation", "scale", "weights")
                .indexOf(String.valueOf(json.getTarget().getPath()));
        int width = property < 0 ? 0 : new int[] {3, 4, 3, tree.weightCount(tree.json.get(node))}[property];
        if (width == 0) {
            return Optional.empty();
        }
        var sampler = file.element(animation.getSamplers(), json.getSampler(), "animation sampler");
        Channel.Interpolation interpolation =
                Channel.Interpolation.valueOf(Objects.requireNonNullElse(sampler.getInterpolation(), "LINEAR"));
        float[] times = floats(sampler.getInput());
        float[] values = floats(sampler.getOutput());
        if (values.length
                < (long) times.length * width * (interpolation == Channel.Interpolation.CUBICSPLINE ? 3 : 1)) {
            throw file.fault("an animation has fewer values than times");
        }
        if (IntStream.range(1, times.length).anyMatch(i -> times[i] < times[i - 1])) {
            throw file.fault("an animation's times go backwards");
        }
        int target = tree.nodes.get(node).values() + new int[] {0, Node.ROTATION, Node.SCALE, Node.WEIGHTS}[property];
        return Optional.of(new Channel(target, width, property == 1, interpolation, times, values));
    }
}
