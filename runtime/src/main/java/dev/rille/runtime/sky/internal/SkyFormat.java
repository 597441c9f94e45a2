package dev.rille.runtime.sky.internal;

import static java.util.Objects.requireNonNull;

import dev.rille.loader.LoadException;
import dev.rille.runtime.asset.internal.AssetFormat;
import dev.rille.runtime.asset.internal.AssetReader;
import dev.rille.runtime.texture.internal.Image;
import dev.rille.runtime.texture.internal.ImageDecoder;
import dev.rille.runtime.texture.internal.ImageFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Skies as assets. The shape and the name of a file tell what kind it is. */
final class SkyFormat implements AssetFormat<SkyCube> {
    private static final Pattern FIRST_FACE = Pattern.compile("(?i)(.*)(px|posx|right)(\\.\\w+)");
    private static final Map<String, List<String>> OTHER_FACES = Map.of(
            "px", List.of("nx", "py", "ny", "pz", "nz"),
            "posx", List.of("negx", "posy", "negy", "posz", "negz"),
            "right", List.of("left", "top", "bottom", "front", "back"));

    private final ImageDecoder images;
    private @Nullable SkyCube standIn;

    SkyFormat(ImageDecoder images) {
        this.images = images;
    }

    @Override
    public SkyCube decode(String path, AssetReader files) {
        byte[] bytes = files.read(path);
        Picture picture = picture(path, bytes);
        Matcher name = FIRST_FACE.matcher(path);
        Surroundings surroundings = picture.width == picture.height && name.matches()
                ? sixFiles(picture, name, files)
                : CubeMap.within(picture).orElseGet(() -> new Panorama(picture));
        return SkyCube.of(surroundings, RadianceFile.matches(bytes));
    }

    private CubeMap sixFiles(Picture first, Matcher name, AssetReader files) {
        String word = name.group(2);
        List<Picture> faces = new ArrayList<>(List.of(first));
        for (String other : requireNonNull(OTHER_FACES.get(word.toLowerCase(Locale.ROOT)))) {
            String path = name.group(1) + inCaseOf(word, other) + name.group(3);
            Picture face = picture(path, files.read(path));
            if (face.width != face.height) {
                throw new LoadException(
                        path,
                        "a face of a cube map must be square, and this is " + face.width + " by " + face.height
                                + " pixels");
            }
            faces.add(face);
        }
        return new CubeMap(faces.stream()
                .map(face -> new CubeMap.Square(face, face.width, 0, 0, false))
                .toList());
    }

    /** Gives a word capitals where a model has them: at its start, at its end, or throughout. */
    private static String inCaseOf(String model, String word) {
        String capitals = word.toUpperCase(Locale.ROOT);
        if (model.equals(model.toUpperCase(Locale.ROOT))) {
            return capitals;
        }
        int last = word.length() - 1;
        return (Character.isUpperCase(model.charAt(0)) ? capitals : word).charAt(0)
                + word.substring(1, last)
                + (model.endsWith("X") ? capitals : word).charAt(last);
    }

    private Picture picture(String path, byte[] bytes) {
        if (RadianceFile.matches(bytes)) {
            return RadianceFile.read(path, bytes);
        }
        Image image = images.decode(path, bytes);
        Picture.checkSize(path, image.width(), image.height());
        return Picture.of(image);
    }

    @Override
    public SkyCube standIn() {
        if (standIn == null) {
            standIn = SkyCube.of(new Panorama(Picture.of(ImageFormat.checkerboard())), false);
        }
        return standIn;
    }
}
