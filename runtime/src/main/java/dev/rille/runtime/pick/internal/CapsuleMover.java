package dev.rille.runtime.pick.internal;

import dev.rille.runtime.model.internal.TerrainSurfaces;
import dev.rille.runtime.pick.CapsuleMove;
import dev.rille.runtime.pick.Shape3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;

/** Moves a capsule as a character: in short strides, over steps, and down onto the ground that it was on. */
final class CapsuleMover {
    /** As a share of the radius. A longer stride could land two stairs up, which is too high a step. */
    private static final double STRIDE = 0.5;
    /** A longer move takes longer strides. They are swept too, so nothing is passed through. */
    private static final int MOST_STRIDES = 64;
    /** Ground this near below counts as stood on, as a share of the radius. */
    private static final double GROUND_REACH = 0.05;
    /** In degrees, so that a ramp that is built at the limit is within it. */
    private static final double SLOPE_TOLERANCE = 0.01;

    private final TerrainSurfaces terrains;
    private final SweptCapsule capsule;
    private final Depenetration depenetration;
    private final CapsuleSlider slider;
    private final Stance start = new Stance();
    private final Stance best = new Stance();
    private final Vector3d stride = new Vector3d();
    private final Vector3d before = new Vector3d();
    private final Vector3d scratch = new Vector3d();
    private double stepHeight;
    /** How far the ground may fall away in one stride. */
    private double drop;

    /** Where the capsule is and what it touches, so that an attempt can be taken back. */
    private final class Stance {
        final Vector3d base = new Vector3d();
        final Touch ground = new Touch();
        final Touch wall = new Touch();

        void save() {
            base.set(capsule.base);
            ground.set(slider.ground);
            wall.set(slider.wall);
        }

        void restore() {
            capsule.base.set(base);
            slider.ground.set(ground);
            slider.wall.set(wall);
        }
    }

    CapsuleMover(PlacedParts parts, TerrainSurfaces terrains) {
        this.terrains = terrains;
        capsule = new SweptCapsule(new NearbyTriangles(parts));
        depenetration = new Depenetration(capsule);
        slider = new CapsuleSlider(capsule);
    }

    CapsuleMove move(Shape3d shape, long[] models, Vector3dc motion, double highestStep, double maxSlope) {
        double radius = shape.radius();
        double span = Math.max(0, shape.size(scratch).y - 2 * radius);
        double slope = Math.toRadians(maxSlope + SLOPE_TOLERANCE);
        int strides = (int) Math.max(1, Math.min(Math.ceil(motion.length() / (STRIDE * radius)), MOST_STRIDES));
        motion.div(strides, stride);
        double across = Math.min(Vector3d.length(stride.x, 0, stride.z), radius);
        stepHeight = highestStep;
        drop = stepHeight + across * Math.tan(slope) + GROUND_REACH * radius;

        Vector3d origin = shape.centre(scratch).sub(0, span / 2, 0);
        double depth = terrains.lowest(models, origin.x, origin.z) - origin.y;
        capsule.nearby.begin(models, origin);
        capsule.begin(radius, span, across, drop + Math.min(Math.abs(stride.y), radius));
        slider.begin(slope);
        if (depth > 0 && Double.isFinite(depth)) {
            capsule.base.y = depth + radius;
        }
        boolean stuck = !depenetration.free();
        if (stuck && capsule.nearby.enclosingSolid != 0) {
            return finish(shape, true);
        }
        if (stride.y <= 0) {
            settle(GROUND_REACH * radius, Double.NEGATIVE_INFINITY);
        }
        for (int i = 0; i < strides; i++) {
            before.set(capsule.base);
            takeStride();
            if (capsule.base.equals(before, 0)) {
                break;
            }
        }
        return finish(shape, stuck);
    }

    private CapsuleMove finish(Shape3d shape, boolean stuck) {
        Vector3d end = shape.position().add(capsule.base, scratch);
        // Without the last bits of rounding, a capsule on a floor at 0 is at 0.
        shape.setPosition(end.x, slider.ground.exists() ? Math.rint(end.y * 1e9) / 1e9 + 0.0 : end.y, end.z);
        return new CapsuleMove(
                slider.ground.model,
                new Vector3f().set(slider.ground.normal),
                slider.wall.model,
                new Vector3f().set(slider.wall.normal),
                slider.ceiling,
                stuck);
    }

    private void takeStride() {
        if (stride.y > 0) {
            slider.rise(stride.y);
        }
        if (!slider.ground.exists()) {
            slider.moveAcross(stride.x, stride.z);
        } else if (stride.x != 0 || stride.z != 0) {
            walk();
        }
        if (stride.y < 0 && !slider.ground.exists()) {
            slider.fall(-stride.y);
        }
    }

    private void walk() {
        start.save();
        if (!advance() || stepHeight == 0) {
            return;
        }
        best.save();
        double footing = Math.max(start.ground.height, best.ground.exists() ? best.ground.height : start.ground.height);
        double highest = footing + stepHeight + capsule.slack;
        // Rising only as high as the obstacle gets it through a low door with a threshold.
        double obstacle = best.wall.height + capsule.slack;
        if (obstacle >= Math.min(highest, best.base.y) || !tryStep(obstacle, highest)) {
            tryStep(highest, highest);
        }
        best.restore();
    }

    /** Takes the stride, and comes down on the ground if that is near. Returns true if it met a wall. */
    private boolean advance() {
        boolean blocked = slider.moveAcross(stride.x, stride.z);
        // On the edge of a ledge its feet are already low, so the drop counts from the ground that it stood on.
        double lowest = start.ground.height - capsule.radius * (1 - start.ground.normal.y) - drop;
        settle(capsule.base.y - start.base.y + drop, lowest);
        return blocked;
    }

    /** Takes the stride with raised feet, and keeps it if it gets farther. Returns true if nothing was in its way. */
    private boolean tryStep(double feet, double highestGround) {
        start.restore();
        capsule.sweep(scratch.set(0, Math.max(0, feet - capsule.feet()), 0));
        boolean blocked = advance();
        double gain = capsule.base.sub(best.base, scratch).dot(stride.x, 0, stride.z)
                / Vector3d.length(stride.x, 0, stride.z);
        if (!slider.ground.exists() || slider.ground.height > highestGround || gain <= 2 * capsule.slack) {
            return false;
        }
        best.save();
        return !blocked;
    }

    /** Comes down on ground within a distance, or else stays where it is. */
    private void settle(double distance, double lowestGround) {
        scratch.set(capsule.base);
        if (!slider.fall(distance) || slider.ground.height < lowestGround) {
            slider.ground.clear();
            capsule.base.set(scratch);
        }
    }
}
