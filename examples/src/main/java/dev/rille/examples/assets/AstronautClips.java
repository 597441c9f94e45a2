package dev.rille.examples.assets;

import static dev.rille.examples.assets.Clip.Track.rotation;
import static dev.rille.examples.assets.Clip.Track.translation;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;

import java.util.List;

/** The astronaut's animations. Each drives every joint, so none inherits a pose from the one before. */
final class AstronautClips {
    private AstronautClips() {}

    static List<Clip> all() {
        return List.of(idle(), walk(), wave());
    }

    private static Clip idle() {
        return new Clip(
                "idle",
                3.2,
                List.of(
                        translation("body", phase -> lifted(0.008 * (1 - cos(2 * phase)))),
                        rotation("body", phase -> new Vec3(0, 0.05 * sin(phase), 0)),
                        rotation(
                                "head", phase -> new Vec3(0.03 * sin(2 * phase), 0.16 * sin(phase), 0.05 * cos(phase))),
                        rotation("leftArm", phase -> new Vec3(0, 0, 0.06 * (1 - cos(2 * phase)))),
                        rotation("rightArm", phase -> new Vec3(0, 0, -0.06 * (1 - cos(2 * phase)))),
                        rotation("leftLeg", phase -> new Vec3(0, -0.05 * sin(phase), 0)),
                        rotation("rightLeg", phase -> new Vec3(0, -0.05 * sin(phase), 0))));
    }

    /** Rises mid-stride, as a bounding step in low gravity does. */
    private static Clip walk() {
        return new Clip(
                "walk",
                0.9,
                List.of(
                        translation("body", phase -> lifted(0.03 + 0.03 * (1 - cos(2 * phase)))),
                        rotation("body", phase -> new Vec3(0.04, 0.1 * sin(phase), 0.04 * cos(phase))),
                        rotation(
                                "head",
                                phase -> new Vec3(0.04 * sin(2 * phase), -0.1 * sin(phase), -0.05 * cos(phase))),
                        rotation("leftArm", phase -> new Vec3(-0.75 * sin(phase), 0, 0.08)),
                        rotation("rightArm", phase -> new Vec3(0.75 * sin(phase), 0, -0.08)),
                        rotation("leftLeg", phase -> new Vec3(0.65 * sin(phase), 0, 0)),
                        rotation("rightLeg", phase -> new Vec3(-0.65 * sin(phase), 0, 0))));
    }

    /** Leans the head away from the raised hand, which would otherwise hit the helmet. */
    private static Clip wave() {
        return new Clip(
                "wave",
                1.4,
                List.of(
                        translation("body", phase -> lifted(0.016 + 0.005 * (1 - cos(2 * phase)))),
                        rotation("body", phase -> new Vec3(0, 0, -0.08 - 0.02 * sin(phase))),
                        rotation("head", phase -> new Vec3(-0.05, 0, -0.15 - 0.04 * sin(phase))),
                        rotation("leftArm", phase -> new Vec3(0, 0, 0.15 + 0.05 * sin(phase))),
                        rotation("rightArm", phase -> new Vec3(-0.25, 0.25, -1.4 - 0.32 * sin(2 * phase))),
                        rotation("leftLeg", phase -> new Vec3(-0.05, 0, 0.12 + 0.02 * sin(phase))),
                        rotation("rightLeg", phase -> new Vec3(0, 0, 0.08 + 0.02 * sin(phase)))));
    }

    private static Vec3 lifted(double height) {
        return Astronaut.HIPS.plus(Vec3.Y.times(height));
    }
}
