package dev.rille.runtime.collision.internal;

import dev.rille.runtime.collision.Box;
import dev.rille.runtime.geometry.internal.Coordinates;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** An item's box in a world. */
final class PlacedBox {
    static final Comparator<PlacedBox> AS_ADDED = Comparator.comparingLong(box -> box.order);

    final Object item;
    /** Decides ties, so that no result depends on hash codes. */
    final long order;

    double x;
    double y;
    double width;
    double height;
    boolean isRemoved;

    // Its place in a GridLevel.
    long column;
    long row;

    @Nullable
    PlacedBox nextInBucket;

    PlacedBox(Object item, long order, double x, double y, double width, double height) {
        this.item = item;
        this.order = order;
        set(x, y, width, height);
    }

    void set(double left, double top, double newWidth, double newHeight) {
        x = left;
        y = top;
        width = newWidth;
        height = newHeight;
    }

    PlacedBox copy() {
        return new PlacedBox(item, order, x, y, width, height);
    }

    Box toBox() {
        return new Box(item, x, y, width, height);
    }

    boolean overlaps(double left, double top, double otherWidth, double otherHeight) {
        return left - (x - otherWidth) > Coordinates.SLACK
                && x + width - left > Coordinates.SLACK
                && top - (y - otherHeight) > Coordinates.SLACK
                && y + height - top > Coordinates.SLACK;
    }
}
