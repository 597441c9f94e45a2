package dev.rille.runtime.model.internal.format;

import de.javagl.jgltf.model.GltfConstants;
import dev.rille.loader.AssetPaths;
import dev.rille.loader.LoadException;
import dev.rille.loader.TextFiles;
import dev.rille.loader.internal.MapStatement;
import dev.rille.loader.internal.References;
import dev.rille.runtime.asset.internal.AssetReader;
import dev.rille.runtime.model.AlphaMode;
import dev.rille.runtime.model.internal.data.FileImage;
import dev.rille.runtime.model.internal.data.Material;
import dev.rille.runtime.model.internal.data.Srgb;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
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

    private final Map<List<Object>, FileImage> images = new HashMap<>();
    private Draft current = new Draft();

    private static final class Draft {
        final Vector4f color = new Vector4f(1);
        final Vector3f glow = new Vector3f();
        String library = "";
        List<MapStatement> texture = NO_MAP;
        List<MapStatement> glowTexture = NO_MAP;
        List<MapStatement> metallicTexture = NO_MAP;
        List<MapStatement> roughnessTexture = NO_MAP;
        List<MapStatement> normalTexture = NO_MAP;
        List<MapStatement> bumpTexture = NO_MAP;
        float shininess;
        float metallic;

        @Nullable
        Float roughness;
    }

    /** A material, and where its textures lie on a mesh. */
    record Look(
            Material material,
            MapStatement base,
            MapStatement emissive,
            MapStatement metallicRoughness,
            MapStatement normal) {}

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
            case "ns" -> current.shininess = looseNumber(line, 0);
            case "pm" -> current.metallic = looseNumber(line, 0);
            case "pr" -> current.roughness = looseNumber(line, 1);
            case "map_pm" -> current.metallicTexture = mapStatement(line);
            case "map_pr" -> current.roughnessTexture = mapStatement(line);
            case "norm" -> current.normalTexture = mapStatement(line);
            case "bump", "map_bump" -> current.bumpTexture = mapStatement(line);
            default -> {}
        }
    }

    /** Simple shading has no use for such a number, so a wrong one must not cost the rest of the library. */
    private static float looseNumber(WavefrontLine line, float otherwise) {
        try {
            return Math.max(0, line.numbers(1)[0]);
        } catch (LoadException e) {
            return otherwise;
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
        List<MapStatement> normals = isGiven(draft.normalTexture) ? draft.normalTexture : draft.bumpTexture;
        List<MapStatement> finish = isGiven(draft.roughnessTexture) ? draft.roughnessTexture : draft.metallicTexture;
        // Some exporters write a black colour beside a texture that replaces it.
        boolean blackedOut = isGiven(draft.texture) && draft.color.x + draft.color.y + draft.color.z == 0;
        Material material = new Material(
                name.get(0).isEmpty() ? Material.DEFAULT_NAME : name.get(0),
                blackedOut ? new Vector4f(1, 1, 1, draft.color.w) : draft.color,
                new Material.Emission(Srgb.toLinear(draft.glow), 1, draft.glow),
                new Material.Finish(
                        isGiven(draft.metallicTexture) ? 1 : Math.min(draft.metallic, 1),
                        isGiven(draft.roughnessTexture) ? 1 : roughness(draft),
                        normals.get(0).bumpScale(),
                        1),
                new Material.Maps(
                        map(draft.texture, () -> colorImage(draft, draft.texture)),
                        map(draft.glowTexture, () -> colorImage(draft, draft.glowTexture)),
                        map(finish, () -> metallicRoughnessImage(draft)),
                        map(normals, () -> normalImage(draft, normals)),
                        null),
                null,
                draft.color.w < 1 ? AlphaMode.BLEND : AlphaMode.MASK,
                0.5f,
                true,
                false);
        MapStatement base = draft.texture.get(0);
        UnaryOperator<MapStatement> orBase = own -> own.file().isEmpty() ? base : own;
        return new Look(
                material,
                base,
                orBase.apply(draft.glowTexture.get(0)),
                orBase.apply(finish.get(0)),
                orBase.apply(normals.get(0)));
    }

    /** Without Pr, this undoes how Blender turns its roughness into Ns. */
    private static float roughness(Draft draft) {
        return draft.roughness != null
                ? Math.min(draft.roughness, 1)
                : 1 - (float) Math.sqrt(Math.min(draft.shininess / 1000, 1));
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

    private static boolean isGiven(List<MapStatement> readings) {
        return !readings.get(0).file().isEmpty();
    }

    private static List<String> names(List<MapStatement> readings) {
        return readings.stream().map(MapStatement::file).toList();
    }

    private static Material.@Nullable Map map(List<MapStatement> readings, Supplier<FileImage> image) {
        if (!isGiven(readings)) {
            return null;
        }
        Material.Sampler plain = Material.Sampler.DEFAULT;
        int clamp = GltfConstants.GL_CLAMP_TO_EDGE;
        return new Material.FileMap(
                image.get(),
                readings.get(0).clamps() ? new Material.Sampler(plain.magnify(), plain.minify(), clamp, clamp) : plain);
    }

    private FileImage colorImage(Draft draft, List<MapStatement> readings) {
        List<String> names = names(readings);
        return images.computeIfAbsent(
                List.of("color", draft.library, names),
                key -> sideImages.decode(names.get(0), () -> find(draft.library, names).bytes));
    }

    private FileImage metallicRoughnessImage(Draft draft) {
        return images.computeIfAbsent(
                List.of("finish", draft.library, names(draft.metallicTexture), names(draft.roughnessTexture)), key -> {
                    FileImage metallic = dataImage(draft, draft.metallicTexture);
                    FileImage roughness = dataImage(draft, draft.roughnessTexture);
                    return sideImages.makeMap(() -> MapImages.metallicRoughness(metallic.get(), roughness.get()));
                });
    }

    private FileImage normalImage(Draft draft, List<MapStatement> readings) {
        return images.computeIfAbsent(List.of("normal", draft.library, names(readings)), key -> {
            FileImage bumps = dataImage(draft, readings);
            return sideImages.makeMap(() -> MapImages.normalsOfBumps(bumps.get()));
        });
    }

    private FileImage dataImage(Draft draft, List<MapStatement> readings) {
        List<String> names = names(readings);
        return isGiven(readings)
                ? sideImages.decodeMap(names.get(0), () -> find(draft.library, names).bytes)
                : new FileImage(() -> null);
    }
}
