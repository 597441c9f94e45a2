package dev.rille.examples.assets;

import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** A looping animation with evenly spaced keys. Its tracks are functions of a phase from 0 to 2 pi. */
record Clip(String name, double seconds, List<Track> tracks) {
    private static final int STEPS = 32;

    record Track(String node, String property, DoubleFunction<List<Double>> valueAtPhase) {
        static Track translation(String node, DoubleFunction<Vec3> offset) {
            return new Track(node, "translation", phase -> {
                Vec3 point = offset.apply(phase);
                return List.of(point.x(), point.y(), point.z());
            });
        }

        /** Turns a node about the direction of a vector, by its length in radians. */
        static Track rotation(String node, DoubleFunction<Vec3> rotationVector) {
            return new Track(node, "rotation", phase -> {
                Vec3 turn = rotationVector.apply(phase);
                double angle = turn.length();
                Vec3 axis = angle == 0 ? Vec3.ZERO : turn.times(sin(angle / 2) / angle);
                return List.of(axis.x(), axis.y(), axis.z(), cos(angle / 2));
            });
        }

        /** Returns one value per key time. The last repeats the first exactly, which closes the loop. */
        List<List<Double>> keyValues() {
            return IntStream.rangeClosed(0, STEPS)
                    .mapToObj(step -> valueAtPhase.apply(2 * PI * (step % STEPS) / STEPS))
                    .toList();
        }
    }

    List<List<Double>> keyTimes() {
        return IntStream.rangeClosed(0, STEPS)
                .mapToObj(step -> List.of(seconds * step / STEPS))
                .toList();
    }
}
