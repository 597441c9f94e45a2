package dev.rille.runtime.model.internal.format;

import de.javagl.jgltf.model.GltfConstants;
import dev.rille.loader.AssetPaths;
import dev.rille.loader.LoadException;
import dev.rille.loader.TextFiles;
import dev.rille.loader.internal.MapStatement;
import dev.rille.loader.internal.References;
import dev.rille.runtime.asset.internal.AssetReader;
import dev.rille.runtime.model.internal.data.Material;
import dev.rille.runtime.texture.internal.Image;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.joml.Vector3f;
import org.joml.Vector4f;
import org.jspecify.annotations.Nullable;

/** The materials of an OBJ file's MTL files. All are two-sided, since OBJ promises no winding. */
final class ObjMaterials {
    private static final List<MapStatement> NO_MAP = List.of(new MapStatement(""));

    private final String model;
    private final AssetReader files;
    private final SideImages sideImages;
    /** By the readings of their names. */
    private final Map<List<String>, Draft> drafts = new LinkedHashMap<>();

    private final Map<String, Image> images = new HashMap<>();
    private Draft current = new Draft();

    private static final class Draft {
        final Vector4f color = new Vector4f(1);
        final Vector3f glow = new Vector3f();
        String library = "";
        List<MapStatement> texture = NO_MAP;
        List<MapStatement> glowTexture = NO_MAP;
    }

    /** A material, and where its textures lie on a mesh. */
    record Look(Material material, MapStatement base, MapStatement emissive) {}

    private static final class FoundFile {
        final String path;
        final byte[] bytes;

        FoundFile(String path, byte[] bytes) {
            this.path = path;
            this.bytes = bytes;
        }
    }

    ObjMaterials(String model, AssetReader files, SideImages sideImages) {
        this.model = model;
        this.files = files;
        this.sideImages = sideImages;
    }

    /** Reads the libraries of an {@code mtllib} line. The model survives one that is missing or damaged. */
    void read(WavefrontLine line) {
        for (String name : References.libraryNames(line.rest())) {
            try {
                FoundFile library = find(model, WavefrontLine.readings(name));
                WavefrontLine.forEach(library.path, TextFiles.toUtf8(library.bytes), this::take);
            } catch (LoadException e) {
                files.report(new LoadException(model, "it needs " + e.getMessage(), e));
            }
        }
    }

    private void take(WavefrontLine line) {
        switch (line.keyword().toLowerCase(Locale.ROOT)) {
            case "newmtl" -> {
                current = new Draft();
                current.library = line.path();
                drafts.put(line.readings(), current);
            }
            case "kd" -> current.color.set(color(line), current.color.w);
            case "ke" -> current.glow.set(color(line));
            case "d" -> current.color.w = line.numbers(1)[0];
            case "tr" -> {
                // Some exporters write "Tr 1" for a solid surface.
                float transparency = line.numbers(1)[0];
                current.color.w = transparency < 1 ? Math.min(current.color.w, 1 - transparency) : current.color.w;
            }
            case "map_kd" -> current.texture = mapStatement(line);
            case "map_ke" -> current.glowTexture = mapStatement(line);
            default -> {}
        }
    }

    private static List<MapStatement> mapStatement(WavefrontLine line) {
        return line.readings().stream().map(MapStatement::new).toList();
    }

    private static Vector3f color(WavefrontLine line) {
        float[] channels = line.numbers(1);
        return channels.length < 3 ? new Vector3f(channels[0]) : new Vector3f(channels);
    }

    Look get(List<String> name) {
        Draft draft = draft(name);
        Material.Map texture = map(draft, draft.texture);
        Material.AlphaMode alpha = draft.color.w < 1 ? Material.AlphaMode.BLEND : Material.AlphaMode.MASK;
        // Some exporters write a black colour beside a texture that replaces it.
        boolean blackedOut = texture != null && draft.color.x + draft.color.y + draft.color.z == 0;
        Material material = new Material(
                blackedOut ? new Vector4f(1, 1, 1, draft.color.w) : draft.color,
                texture,
                draft.glow,
                map(draft, draft.glowTexture),
                alpha,
                0.5f,
                true,
                false);
        return new Look(material, draft.texture.get(0), draft.glowTexture.get(0));
    }

    /** An OBJ file and its library may be in different encodings. */
    private Draft draft(List<String> name) {
        Draft exact = drafts.get(name);
        return exact != null
                ? exact
                : drafts.entrySet().stream()
                        .filter(entry -> (name.size() == 1 || entry.getKey().size() == 1)
                                && !Collections.disjoint(entry.getKey(), name))
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElseGet(Draft::new);
    }

    /** Takes the first reading of a name that is a file, which settles its code page. */
    private FoundFile find(String beside, List<String> readings) {
        LoadException firstFault = null;
        for (String name : readings) {
            try {
                String path = AssetPaths.sibling(beside, name);
                return new FoundFile(path, files.read(path));
            } catch (LoadException e) {
                firstFault = firstFault == null ? e : firstFault;
            }
        }
        throw Objects.requireNonNull(firstFault);
    }

    private Material.@Nullable Map map(Draft draft, List<MapStatement> readings) {
        List<String> names = readings.stream().map(MapStatement::file).toList();
        if (names.get(0).isEmpty()) {
            return null;
        }
        Image image = images.computeIfAbsent(
                draft.library + "\n" + names,
                key -> sideImages.decode(names.get(0), () -> find(draft.library, names).bytes));
        Material.Sampler plain = Material.Sampler.DEFAULT;
        int clamp = GltfConstants.GL_CLAMP_TO_EDGE;
        return new Material.Map(
                image,
                readings.get(0).clamps() ? new Material.Sampler(plain.magnify(), plain.minify(), clamp, clamp) : plain);
    }
}
