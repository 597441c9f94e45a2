package dev.rille.runtime.model.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.javagl.jgltf.impl.v2.BufferView;
import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.model.io.GltfAsset;
import de.javagl.jgltf.model.io.GltfAssetReader;
import dev.rille.loader.AssetPaths;
import dev.rille.loader.LoadException;
import dev.rille.loader.TextFiles;
import dev.rille.runtime.asset.internal.AssetReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A parsed glTF or GLB file with its buffers, where every reference is checked.
 *
 * <p>jgltf parses the container and the JSON. Its model layer is not used: it drops extensions, and follows indices and
 * sizes without checking them.
 */
final class GltfFile {
    private final String path;
    private final AssetReader files;
    private final GltfAsset asset;
    private final GlTF json;
    private final Map<Integer, ByteBuffer> buffers = new HashMap<>();

    GltfFile(String path, AssetReader files) {
        this.path = path;
        this.files = files;
        asset = parse(files.read(path));
        if (!(asset.getGltf() instanceof GlTF version2)) {
            throw fault("not a glTF 2.0 file");
        }
        json = version2;
        List<String> required = orEmpty(json.getExtensionsRequired());
        if (!required.isEmpty()) {
            throw fault("it requires the unsupported extension " + String.join(" and ", required));
        }
    }

    private GltfAsset parse(byte[] bytes) {
        ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        boolean binary = bytes.length >= 12 && header.getInt(0) == 0x46546C67;
        if (binary && Integer.compareUnsigned(header.getInt(8), bytes.length) > 0) {
            throw fault("the file is cut short");
        }
        GltfAssetReader reader = new GltfAssetReader();
        // Damage that matters shows as a missing value where it is used.
        reader.setJsonErrorConsumer(error -> {});
        try {
            return reader.readWithoutReferences(new ByteArrayInputStream(binary ? bytes : TextFiles.toUtf8(bytes)));
        } catch (IOException | RuntimeException e) {
            throw new LoadException(path, "not a glTF file, or a damaged one", e);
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

    void report(LoadException fault) {
        files.report(fault);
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
        ByteBuffer data = uri == null ? asset.getBinaryData() : ByteBuffer.wrap(readUri(uri));
        if (data == null) {
            throw fault("buffer " + index + " has no data");
        }
        return data;
    }

    byte[] readUri(String uri) {
        if (uri.startsWith("data:")) {
            return Base64.getMimeDecoder().decode(uri.substring(uri.indexOf(',') + 1));
        }
        // A plus is a plus in a URI, and exporters leave percent signs unescaped.
        String escaped = uri.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25");
        return files.read(AssetPaths.sibling(path, URLDecoder.decode(escaped, UTF_8)));
    }
}
