package dev.rille.examples.assets;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;

/** The binary chunk of a glTF file and its accessors. Each add method returns the new accessor's index. */
final class GlbBuffer {
    private static final int UNSIGNED_SHORT = 5123;
    private static final int FLOAT = 5126;
    private static final int ARRAY_BUFFER = 34962;
    private static final int ELEMENT_ARRAY_BUFFER = 34963;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final List<Json> views = new ArrayList<>();
    private final List<Json> accessors = new ArrayList<>();

    int addAttribute(List<List<Double>> elements) {
        return addFloats(elements, nextView().and("target", ARRAY_BUFFER));
    }

    int addKeys(List<List<Double>> elements) {
        return addFloats(elements, nextView());
    }

    int addIndices(List<Integer> indices) {
        ByteBuffer data = ByteBuffer.allocate(indices.size() * Short.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (int index : indices) {
            if (index >= 0xFFFF) {
                throw new IllegalArgumentException("Too many vertices for 16-bit indices");
            }
            data.putShort((short) index);
        }
        Json accessor =
                Json.of("componentType", UNSIGNED_SHORT).and("type", "SCALAR").and("count", indices.size());
        return add(data.array(), nextView().and("target", ELEMENT_ARRAY_BUFFER), accessor);
    }

    Json describeIn(Json document) {
        return document.and("accessors", accessors)
                .and("bufferViews", views)
                .and("buffers", List.of(Json.of("byteLength", bytes.size())));
    }

    byte[] toBytes() {
        return bytes.toByteArray();
    }

    private int addFloats(List<List<Double>> elements, Json view) {
        int width = elements.get(0).size();
        ByteBuffer data =
                ByteBuffer.allocate(elements.size() * width * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        elements.forEach(element -> element.forEach(value -> data.putFloat(value.floatValue())));
        Json accessor = Json.of("componentType", FLOAT)
                .and("type", width == 1 ? "SCALAR" : "VEC" + width)
                .and("count", elements.size())
                .and("min", bound(elements, Math::min))
                .and("max", bound(elements, Math::max));
        return add(data.array(), view, accessor);
    }

    private int add(byte[] data, Json view, Json accessor) {
        accessors.add(accessor.and("bufferView", views.size()));
        views.add(view.and("byteLength", data.length));
        bytes.writeBytes(data);
        bytes.writeBytes(new byte[Math.floorMod(-bytes.size(), 4)]);
        return accessors.size() - 1;
    }

    private Json nextView() {
        return Json.of("buffer", 0).and("byteOffset", bytes.size());
    }

    private static List<Double> bound(List<List<Double>> elements, BinaryOperator<Double> pick) {
        return IntStream.range(0, elements.get(0).size())
                .mapToObj(axis -> elements.stream()
                        .map(element -> element.get(axis))
                        .reduce(pick)
                        .orElseThrow())
                .toList();
    }
}
