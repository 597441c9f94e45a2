package dev.rille.runtime.physics.internal;

import dev.rille.runtime.physics.BodyType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector2f;
import org.joml.Vector2fc;

/**
 * Foresees thousands of bodies that rush through one spot. Box2D lists every pair whose paths overlap before it asks
 * which to keep, and that cannot be stopped. Lengths are in metres.
 */
final class FastBodies {
    private static final int MOST_PAIRS = 1_000_000;
    /** So few cannot make that many pairs. */
    private static final int HARMLESS = 1400;
    /** A body that moves less in a step meets new neighbours only a few at a time. */
    private static final float SLOW = 0.2f;

    private static final float LONGEST_MOVE = 2;
    /** Box2D stretches a path by two more steps. */
    private static final float STEPS_AHEAD = 3;

    private final List<RigidBody> pushed = new ArrayList<>();
    private final Vector2f move = new Vector2f();
    /** Left, top, right and bottom of each path. */
    private float[] paths = new float[0];
    /** A path's left edge in the high half, and its index in the low half. */
    private long[] order = new long[0];

    void add(RigidBody body) {
        if (!body.pushed) {
            body.pushed = true;
            pushed.add(body);
        }
    }

    void remove(RigidBody body) {
        body.pushed = false;
        if (pushed.size() > 2 * body.world.bodyCount()) {
            pushed.removeIf(other -> !other.pushed);
        }
    }

    boolean allowsStep(float seconds) {
        if (pushed.size() > HARMLESS) {
            dropSlow(seconds);
        }
        if (pushed.size() <= HARMLESS) {
            return true;
        }
        tracePaths(seconds);
        int count = pushed.size();
        Arrays.sort(order, 0, count);
        int pairs = 0;
        for (int i = 0; i < count && pairs <= MOST_PAIRS; i++) {
            int a = 4 * (int) order[i];
            for (int j = i + 1; j < count && paths[4 * (int) order[j]] <= paths[a + 2]; j++) {
                int b = 4 * (int) order[j];
                pairs += paths[b + 1] <= paths[a + 3] && paths[a + 1] <= paths[b + 3] ? 1 : 0;
            }
        }
        return pairs <= MOST_PAIRS;
    }

    private void dropSlow(float seconds) {
        int kept = 0;
        for (int i = 0; i < pushed.size(); i++) {
            RigidBody body = pushed.get(i);
            body.pushed = body.pushed
                    && body.settings.type != BodyType.STATIC
                    && body.body.velocity().length() * seconds > SLOW;
            if (body.pushed) {
                pushed.set(kept++, body);
            }
        }
        while (pushed.size() > kept) {
            pushed.remove(pushed.size() - 1);
        }
    }

    private void tracePaths(float seconds) {
        if (order.length < pushed.size()) {
            order = new long[2 * pushed.size()];
            paths = new float[4 * order.length];
        }
        for (int i = 0; i < pushed.size(); i++) {
            Vector2fc from = pushed.get(i).body.position();
            Vectors.limit(pushed.get(i).body.velocity().mul(seconds, move), LONGEST_MOVE)
                    .mul(STEPS_AHEAD);
            paths[4 * i] = from.x() + Math.min(0, move.x);
            paths[4 * i + 1] = from.y() + Math.min(0, move.y);
            paths[4 * i + 2] = from.x() + Math.max(0, move.x);
            paths[4 * i + 3] = from.y() + Math.max(0, move.y);
            order[i] = ((long) Math.round(paths[4 * i] * 100) << 32) | i;
        }
    }
}
