package dev.rille.testing;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Writes a glTF file from JSON in which each {@code @TYPE(numbers)} stands for an accessor with those values. */
public final class GltfWriter {
    private static final Pattern ACCESSOR = Pattern.compile("@(\\w+)(?::(\\w+))?\\(([^)]*)\\)");
    private static final Map<String, Integer> WIDTHS = Map.of("SCALAR", 1, "VEC2", 2, "VEC3", 3, "VEC4", 4, "MAT4", 16);

    private GltfWriter() {}

    /** Single quotes become double. A type may end in {@code :int} for 32-bit integers. */
    public static String write(String body) {
        ByteBuffer data = ByteBuffer.allocate(1 << 20).order(ByteOrder.LITTLE_ENDIAN);
        List<String> accessors = new ArrayList<>();
        String json = ACCESSOR.matcher(body).replaceAll(found -> {
            String[] numbers = found.group(3).strip().split("[\\s,]+", -1);
            boolean whole = found.group(2) != null;
            accessors.add("{'bufferView': 0, 'byteOffset': %d, 'componentType': %d, 'count': %d, 'type': '%s'}"
                    .formatted(
                            data.position(),
                            whole ? 5125 : 5126,
                            numbers.length / requireNonNull(WIDTHS.get(found.group(1))),
                            found.group(1)));
            for (String number : numbers) {
                data.putInt(whole ? Integer.parseInt(number) : Float.floatToIntBits(Float.parseFloat(number)));
            }
            return Integer.toString(accessors.size() - 1);
        });
        String bytes = Base64.getEncoder().encodeToString(Arrays.copyOf(data.array(), data.position()));
        return ("{'asset': {'version': '2.0'}, " + json + ", 'accessors': " + accessors
                        + ", 'bufferViews': [{'buffer': 0, 'byteLength': " + data.position()
                        + "}], 'buffers': [{'byteLength': " + data.position() + ", 'uri': 'data:;base64," + bytes
                        + "'}]}")
                .replace('\'', '"');
    }
}
