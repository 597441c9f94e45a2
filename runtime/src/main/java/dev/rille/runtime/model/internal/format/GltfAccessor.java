package dev.rille.runtime.model.internal.format;

import de.javagl.jgltf.impl.v2.Accessor;
import de.javagl.jgltf.impl.v2.AccessorSparse;
import de.javagl.jgltf.model.GltfConstants;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads one accessor, whether it is packed, interleaved or sparse. */
final class GltfAccessor {
    private static final int MAX_ELEMENTS = 90_000_000;

    private final GltfFile file;
    private final Accessor accessor;
    private final String name;
    private final int components;

    private interface ValueSink {
        void set(int index, double value);
    }

    GltfAccessor(GltfFile file, @Nullable Integer index) {
        this.file = file;
        this.accessor = file.element(file.json().getAccessors(), index, "accessor");
        this.name = "accessor " + index;
        this.components = switch (String.valueOf(accessor.getType())) {
            case "SCALAR" -> 1;
            case "VEC2" -> 2;
            case "VEC3" -> 3;
            case "VEC4" -> 4;
            case "MAT4" -> 16;
            default -> throw file.fault(name + " has the unsupported type " + accessor.getType());
        };
        if (accessor.getCount() == null || accessor.getCount() < 1 || accessor.getCount() > MAX_ELEMENTS) {
            throw file.fault(name + " must have from 1 to " + MAX_ELEMENTS + " elements");
        }
    }

    int count() {
        return accessor.getCount();
    }

    int components() {
        return components;
    }

    float[] floats() {
        double unit = Boolean.TRUE.equals(accessor.isNormalized()) ? largest(accessor.getComponentType()) : 1;
        float[] values = new float[count() * components];
        read((index, value) -> {
            if (!Double.isFinite(value)) {
                throw file.fault(name + " holds a number that is not finite");
            }
            values[index] = (float) (unit == 1 ? value : Math.max(-1, value / unit));
        });
        return values;
    }

    int[] ints() {
        int[] values = new int[count() * components];
        read((index, value) -> values[index] = (int) value);
        return values;
    }

    private void read(ValueSink sink) {
        int type = accessor.getComponentType();
        if (accessor.getBufferView() != null) {
            readView(accessor.getBufferView(), accessor.getByteOffset(), type, count(), components, sink);
        }
        AccessorSparse sparse = accessor.getSparse();
        if (sparse == null) {
            return;
        }
        int[] targets = new int[Math.min(sparse.getCount(), count())];
        var indices = sparse.getIndices();
        readView(
                indices.getBufferView(),
                indices.getByteOffset(),
                indices.getComponentType(),
                targets.length,
                1,
                (i, target) -> {
                    if (target < 0 || target >= count()) {
                        throw file.fault(name + " has a sparse index out of range");
                    }
                    targets[i] = (int) target;
                });
        var values = sparse.getValues();
        ValueSink replace = (i, value) -> sink.set(targets[i / components] * components + i % components, value);
        readView(values.getBufferView(), values.getByteOffset(), type, targets.length, components, replace);
    }

    private void readView(Integer view, @Nullable Integer byteOffset, int type, int count, int width, ValueSink sink) {
        ByteBuffer data = file.bufferView(view);
        int size = byteSize(type);
        int offset = Objects.requireNonNullElse(byteOffset, 0);
        int stride = Objects.requireNonNullElse(
                file.json().getBufferViews().get(view).getByteStride(), size * width);
        if (offset + (count - 1L) * stride + (long) size * width > data.limit()) {
            throw file.fault(name + " reaches past the end of its buffer view");
        }
        for (int element = 0; element < count; element++) {
            for (int component = 0; component < width; component++) {
                sink.set(
                        element * width + component, valueAt(data, offset + element * stride + component * size, type));
            }
        }
    }

    private int byteSize(int type) {
        return switch (type) {
            case GltfConstants.GL_BYTE, GltfConstants.GL_UNSIGNED_BYTE -> 1;
            case GltfConstants.GL_SHORT, GltfConstants.GL_UNSIGNED_SHORT -> 2;
            case GltfConstants.GL_UNSIGNED_INT, GltfConstants.GL_FLOAT -> 4;
            default -> throw file.fault(name + " has the unknown component type " + type);
        };
    }

    private static double valueAt(ByteBuffer data, int at, int type) {
        return switch (type) {
            case GltfConstants.GL_BYTE -> data.get(at);
            case GltfConstants.GL_UNSIGNED_BYTE -> Byte.toUnsignedInt(data.get(at));
            case GltfConstants.GL_SHORT -> data.getShort(at);
            case GltfConstants.GL_UNSIGNED_SHORT -> Short.toUnsignedInt(data.getShort(at));
            case GltfConstants.GL_UNSIGNED_INT -> (double) Integer.toUnsignedLong(data.getInt(at));
            default -> data.getFloat(at);
        };
    }

    private static double largest(int type) {
        return switch (type) {
            case GltfConstants.GL_BYTE -> 127;
            case GltfConstants.GL_UNSIGNED_BYTE -> 255;
            case GltfConstants.GL_SHORT -> 32767;
            case GltfConstants.GL_UNSIGNED_SHORT -> 65535;
            default -> 1;
        };
    }
}
