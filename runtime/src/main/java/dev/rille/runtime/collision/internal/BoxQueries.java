package dev.rille.runtime.collision.internal;

import dev.rille.runtime.collision.Box;
import dev.rille.runtime.collision.BoxHit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds the boxes at a point, in a rectangle and along a segment. */
final class BoxQueries {
    private final Sweep area = new Sweep();
    private final List<PlacedBox> near = new ArrayList<>();

    List<Box> at(BoxWorld world, double x, double y) {
        List<Box> found = new ArrayList<>();
        for (PlacedBox box : near(world, area.from(x, y, 0, 0))) {
            if (holds(box.x, box.width, x) && holds(box.y, box.height, y)) {
                found.add(box.toBox());
            }
        }
        return found;
    }

    List<Box> in(BoxWorld world, double x, double y, double width, double height) {
        List<Box> found = new ArrayList<>();
        for (PlacedBox box : near(world, area.from(x, y, width, height))) {
            if (box.overlaps(x, y, width, height)) {
                found.add(box.toBox());
            }
        }
        return found;
    }

    List<BoxHit> raycast(BoxWorld world, double x1, double y1, double x2, double y2) {
        List<BoxHit> found = new ArrayList<>();
        for (PlacedBox box : near(world, area.from(x1, y1, 0, 0).to(x2, y2))) {
            addHit(box, found);
        }
        found.sort(Comparator.comparingDouble(BoxHit::fraction));
        return found;
    }

    private List<PlacedBox> near(BoxWorld world, Sweep path) {
        world.near(path, near).sort(PlacedBox.AS_ADDED);
        return near;
    }

    /** Touching a corner counts, so that nothing sees between two diagonal tiles. */
    private void addHit(PlacedBox box, List<BoxHit> found) {
        double enterX = entry(area.x, area.dx, box.x, box.width);
        double enterY = entry(area.y, area.dy, box.y, box.height);
        double enter = Math.max(enterX, enterY);
        double leave = -Math.max(entry(area.x, -area.dx, box.x, box.width), entry(area.y, -area.dy, box.y, box.height));
        if (enter > leave || enter > 1 || leave <= 0) {
            return;
        }
        if (enter < 0) {
            found.add(new BoxHit(box.toBox(), area.x, area.y, 0, 0, 0));
        } else if (enterX > enterY) {
            double side = area.dx > 0 ? box.x : box.x + box.width;
            found.add(
                    new BoxHit(box.toBox(), side, area.y + area.dy * enter, area.dx > 0 ? -1 : 1, 0, Math.abs(enter)));
        } else {
            double side = area.dy > 0 ? box.y : box.y + box.height;
            found.add(
                    new BoxHit(box.toBox(), area.x + area.dx * enter, side, 0, area.dy > 0 ? -1 : 1, Math.abs(enter)));
        }
    }

    private static double entry(double from, double step, double low, double size) {
        if (step == 0) {
            return holds(low, size, from) ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return ((step > 0 ? low : low + size) - from) / step;
    }

    private static boolean holds(double low, double size, double at) {
        return at >= low && at < low + size;
    }
}
