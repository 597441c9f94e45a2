package dev.rille.runtime.model.internal.format;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.javagl.jgltf.impl.v2.BufferView;
import de.javagl.jgltf.impl.v2.GlTF;
import dev.rille.loader.AssetFiles;
import dev.rille.loader.AssetPaths;
import dev.rille.loader.LoadException;
import dev.rille.loader.internal.References;
import dev.rille.runtime.asset.internal.AssetReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A parsed glTF or GLB file with its buffers, where every reference is checked.
 *
 * <p>The JSON is bound straight to the fields of jgltf's schema classes. Its reader and its model layer are not used: they
 * log to the JDK's logger, drop extensions and values that are slightly out of range, and follow indices unchecked.
 */
final class GltfFile {
    /** Those that are followed, and those whose absence only changes the lighting. */
    private static final Set<String> SUPPORTED = Set.of(
            "KHR_texture_transform",
            "KHR_mesh_quantization",
            "KHR_materials_unlit",
            "KHR_materials_emissive_strength",
            "KHR_materials_pbrSpecularGlossiness",
            "KHR_materials_specular",
            "KHR_materials_ior",
            "KHR_lights_punctual");

    private static final ObjectMapper JSON = new ObjectMapper()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .setVisibility(PropertyAccessor.ALL, Visibility.NONE)
            .setVisibility(PropertyAccessor.FIELD, Visibility.ANY)
            .setVisibility(PropertyAccessor.CREATOR, Visibility.ANY);

    static {
        // Buffers may be embedded as one string.
        JSON.getFactory()
                .setStreamReadConstraints(StreamReadConstraints.builder()
                        .maxStringLength(AssetFiles.MAX_FILE_BYTES)
                        .build());
    }

    private static final long MAX_ELEMENTS = 30_000_000;

    private final String path;
    private final AssetReader files;
    private final SideImages images;
    private @Nullable ByteBuffer binaryChunk;
    private final GlTF json;
    private final Map<Integer, ByteBuffer> buffers = new HashMap<>();
    private long elements;

    /** Takes a GLB file, or JSON as UTF-8. */
    GltfFile(String path, byte[] bytes, AssetReader files, SideImages images) {
        this.path = path;
        this.files = files;
        this.images = images;
        json = parse(isBinary(bytes) ? openContainer(bytes) : ByteBuffer.wrap(bytes));
        if (json.getAsset() == null
                || !String.valueOf(json.getAsset().getVersion()).startsWith("2")) {
            throw fault("not a glTF 2.0 file");
        }
        List<String> required = orEmpty(json.getExtensionsRequired()).stream()
                .filter(name -> !SUPPORTED.contains(name))
                .toList();
        if (!required.isEmpty()) {
            throw fault("it requires the unsupported extension " + String.join(" and ", required));
        }
    }

    static boolean isBinary(byte[] bytes) {
        return bytes.length >= 12 && ByteBuffer.wrap(bytes).getInt(0) == 0x676C5446;
    }

    /** Returns the JSON chunk of a GLB file, and keeps the binary chunk. */
    private ByteBuffer openContainer(byte[] bytes) {
        ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        if (file.getInt(4) != 2) {
            throw fault("not a glTF 2.0 file");
        }
        ByteBuffer text = chunk(file.position(12));
        binaryChunk = file.position() < file.getInt(8) ? chunk(file) : null;
        return text;
    }

    private ByteBuffer chunk(ByteBuffer file) {
        int length = file.remaining() < 8 ? -1 : file.getInt();
        if (length < 0 || length > file.remaining() - 4) {
            throw fault("the file is cut short");
        }
        ByteBuffer chunk = file.slice(file.position() + 4, length);
        file.position(file.position() + 4 + length);
        return chunk;
    }

    private GlTF parse(ByteBuffer text) {
        byte[] bytes = new byte[text.limit()];
        text.get(bytes);
        try {
            return JSON.readValue(bytes, GlTF.class);
        } catch (IOException e) {
            String place = e instanceof JacksonException syntax && syntax.getLocation() != null
                    ? " at line " + syntax.getLocation().getLineNr()
                    : "";
            throw new LoadException(path, "the JSON is damaged or cut short" + place, e);
        }
    }

    String path() {
        return path;
    }

    GlTF json() {
        return json;
    }

    LoadException fault(String reason) {
        return new LoadException(path, reason);
    }

    SideImages images() {
        return images;
    }

    /** Counts what is about to be decoded. A small file can ask for the same data any number of times. */
    void spend(long more) {
        elements += more;
        if (elements > MAX_ELEMENTS) {
            throw fault("it has more than " + MAX_ELEMENTS + " vertices, triangles and keys");
        }
    }

    static <T> List<T> orEmpty(@Nullable List<T> list) {
        return list == null ? List.of() : list;
    }

    <T> T element(@Nullable List<T> list, @Nullable Integer index, String kind) {
        if (list == null || index == null || index < 0 || index >= list.size() || list.get(index) == null) {
            throw fault("it refers to " + kind + " " + index + ", which does not exist");
        }
        return list.get(index);
    }

    ByteBuffer bufferView(@Nullable Integer index) {
        BufferView view = element(json.getBufferViews(), index, "buffer view");
        ByteBuffer buffer = buffers.computeIfAbsent(view.getBuffer(), this::readBuffer);
        int offset = Objects.requireNonNullElse(view.getByteOffset(), 0);
        if ((long) offset + view.getByteLength() > buffer.limit()) {
            throw fault("buffer view " + index + " reaches past the end of its buffer");
        }
        return buffer.slice(offset, view.getByteLength()).order(ByteOrder.LITTLE_ENDIAN);
    }

    private ByteBuffer readBuffer(Integer index) {
        String uri = element(json.getBuffers(), index, "buffer").getUri();
        ByteBuffer data = uri == null ? binaryChunk : ByteBuffer.wrap(readUri(uri));
        if (data == null) {
            throw fault("buffer " + index + " has no data");
        }
        return data;
    }

    byte[] readUri(String uri) {
        if (uri.startsWith("data:")) {
            return Base64.getMimeDecoder().decode(uri.substring(uri.indexOf(',') + 1));
        }
        return files.read(AssetPaths.sibling(path, References.uriName(uri)));
    }
}
