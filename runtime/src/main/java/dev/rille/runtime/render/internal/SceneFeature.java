package dev.rille.runtime.render.internal;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A part of the 3D shaders that only the programs which need it contain. GLSL sees each as RILLE_ and its name. */
enum SceneFeature {
    PHYSICAL,
    LOCAL_LIGHTS,
    SHADOWS,
    FOG,
    /** Metallic-roughness, normal and occlusion maps. */
    MAPS,
    /** Each instance is a square that shows one frame of its image. */
    FRAMES,
    /** For a shadow map, which needs no colour. */
    DEPTH_ONLY,
    /** With {@link #DEPTH_ONLY}: the surface may have holes, so its alpha is read. */
    CUT_OUT;

    @SuppressWarnings("EnumOrdinal") // The bits are never stored.
    int bit() {
        return 1 << ordinal();
    }

    /** How many different sums of bits there are. */
    static int combinations() {
        return 1 << values().length;
    }

    static String definitions(int features) {
        return Stream.of(values())
                .filter(feature -> (features & feature.bit()) != 0)
                .map(feature -> "#define RILLE_" + feature + "\n")
                .collect(Collectors.joining());
    }
}
