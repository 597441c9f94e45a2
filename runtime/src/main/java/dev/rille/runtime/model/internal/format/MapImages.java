package dev.rille.runtime.model.internal.format;

import dev.rille.runtime.texture.internal.Image;
import java.nio.ByteBuffer;
import java.util.function.IntBinaryOperator;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;

/** Turns the maps of older materials into those of glTF. An image that failed to load is null, here too. */
final class MapImages {
    /** How far white lies above black in a height map, as a share of the image's size. */
    private static final float BUMP_HEIGHT = 1 / 64f;

    /** How far the channels of a grey pixel may differ after lossy compression. */
    private static final int GREY_TOLERANCE = 16;

    private static final int RED = 24;
    private static final int GREEN = 16;
    private static final int BLUE = 8;
    private static final int ALPHA = 0;

    private MapImages() {}

    static @Nullable Image roughnessOfGloss(@Nullable Image gloss, float factor) {
        if (gloss == null) {
            return null;
        }
        return paint(gloss, (x, y) -> rgb(1, 1 - factor * channel(gloss.pixel(x, y), ALPHA), 1));
    }

    /** Joins two grey images, at the size of the wider one. */
    static @Nullable Image metallicRoughness(@Nullable Image metallic, @Nullable Image roughness) {
        Image size =
                metallic == null || (roughness != null && roughness.width() >= metallic.width()) ? roughness : metallic;
        if (size == null) {
            return null;
        }
        return paint(size, (x, y) -> rgb(1, stretched(roughness, size, x, y), stretched(metallic, size, x, y)));
    }

    private static float stretched(@Nullable Image grey, Image size, int x, int y) {
        return grey == null ? 1 : level(grey, x * grey.width() / size.width(), y * grey.height() / size.height());
    }

    /** Exporters call both heights and normals a bump map. Only heights are grey. */
    static @Nullable Image normalsOfBumps(@Nullable Image bumps) {
        if (bumps == null || !isGrey(bumps)) {
            return bumps;
        }
        Vector3f normal = new Vector3f();
        return paint(bumps, (x, y) -> {
            float right = (level(bumps, x + 1, y) - level(bumps, x - 1, y)) * bumps.width() * BUMP_HEIGHT / 2;
            float up = (level(bumps, x, y - 1) - level(bumps, x, y + 1)) * bumps.height() * BUMP_HEIGHT / 2;
            normal.set(-right, -up, 1).normalize().add(1, 1, 1).mul(0.5f);
            return rgb(normal.x, normal.y, normal.z);
        });
    }

    private static boolean isGrey(Image image) {
        ByteBuffer pixels = image.pixels();
        for (int at = 0; at < pixels.capacity(); at += 4) {
            if (Math.abs((pixels.get(at + 1) & 0xFF) - (pixels.get(at + 2) & 0xFF)) > GREY_TOLERANCE) {
                return false;
            }
        }
        return true;
    }

    private static float level(Image grey, int x, int y) {
        return channel(grey.pixel(Math.floorMod(x, grey.width()), Math.floorMod(y, grey.height())), RED);
    }

    private static float channel(int rgba, int shift) {
        return (rgba >>> shift & 0xFF) / 255f;
    }

    private static int rgb(float red, float green, float blue) {
        return toByte(red) << RED | toByte(green) << GREEN | toByte(blue) << BLUE | 0xFF;
    }

    private static int toByte(float level) {
        return Math.round(255 * Math.max(0, Math.min(level, 1)));
    }

    private static Image paint(Image size, IntBinaryOperator rgbaAt) {
        ByteBuffer pixels = ByteBuffer.allocate(4 * size.width() * size.height());
        for (int y = 0; y < size.height(); y++) {
            for (int x = 0; x < size.width(); x++) {
                pixels.putInt(rgbaAt.applyAsInt(x, y));
            }
        }
        return new Image(size.width(), size.height(), pixels.array());
    }
}
