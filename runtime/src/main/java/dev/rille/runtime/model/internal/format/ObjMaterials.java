package dev.rille.runtime.model.internal.format;

import de.javagl.jgltf.model.GltfConstants;
import dev.rille.loader.AssetPaths;
import dev.rille.loader.LoadException;
import dev.rille.loader.TextFiles;
import dev.rille.loader.internal.References;
import dev.rille.runtime.asset.internal.AssetReader;
import dev.rille.runtime.model.internal.data.Material;
import dev.rille.runtime.texture.internal.Image;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.joml.Vector3f;
import org.joml.Vector4f;
import org.jspecify.annotations.Nullable;

/** The materials of an OBJ file's MTL files. All are two-sided, since OBJ promises no winding. */
final class ObjMaterials {

    private final String model;
    private final AssetReader files;
    private final Map<String, Draft> drafts = new HashMap<>();
    private final Map<String, Image> images = new HashMap<>();
    private Draft current = new Draft();

    private static final class Draft {
        final Vector4f color = new Vector4f(1);
        final Vector3f glow = new Vector3f();
        String library = "";
        String texture = "";
        String glowTexture = "";
        boolean clamps;
    }

    ObjMaterials(String model, AssetReader files) {
        this.model = model;
        this.files = files;
    }

    /** Reads the libraries of an {@code mtllib} line. The model survives one that is missing or damaged. */
    void read(WavefrontLine line) {
        for (String name : References.libraryNames(line.rest())) {
            try {
                String path = AssetPaths.sibling(model, name);
                WavefrontLine.forEach(path, TextFiles.toUtf8(files.read(path)), this::take);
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
                drafts.put(line.rest(), current);
            }
            case "kd" -> current.color.set(color(line), current.color.w);
            case "ke" -> current.glow.set(color(line));
            case "d" -> current.color.w = line.numbers(1)[0];
            case "tr" -> {
                // Some exporters write "Tr 1" for a solid surface.
                float transparency = line.numbers(1)[0];
                current.color.w = transparency < 1 ? Math.min(current.color.w, 1 - transparency) : current.color.w;
            }
            case "map_kd" -> {
                current.texture = References.mapName(line.rest());
                current.clamps = line.rest().contains("-clamp on");
            }
            case "map_ke" -> current.glowTexture = References.mapName(line.rest());
            default -> {}
        }
    }

    private static Vector3f color(WavefrontLine line) {
        float[] channels = line.numbers(1);
        return channels.length < 3 ? new Vector3f(channels[0]) : new Vector3f(channels);
    }

    Material get(String name) {
        Draft draft = drafts.getOrDefault(name, new Draft());
        Material.Map texture = map(draft, draft.texture);
        Material.AlphaMode alpha = draft.color.w < 1 ? Material.AlphaMode.BLEND : Material.AlphaMode.MASK;
        // Some exporters write a black colour beside a texture that replaces it.
        boolean blackedOut = texture != null && draft.color.x + draft.color.y + draft.color.z == 0;
        return new Material(
                blackedOut ? new Vector4f(1, 1, 1, draft.color.w) : draft.color,
                texture,
                draft.glow,
                map(draft, draft.glowTexture),
                alpha,
                0.5f,
                true,
                false);
    }

    private Material.@Nullable Map map(Draft draft, String name) {
        if (name.isEmpty()) {
            return null;
        }
        Image image = images.computeIfAbsent(
                draft.library + "\n" + name,
                key -> SideImages.decode(
                        model, name, files, () -> files.read(AssetPaths.sibling(draft.library, name))));
        Material.Sampler plain = Material.Sampler.DEFAULT;
        int clamp = GltfConstants.GL_CLAMP_TO_EDGE;
        return new Material.Map(
                image, draft.clamps ? new Material.Sampler(plain.magnify(), plain.minify(), clamp, clamp) : plain);
    }
}
