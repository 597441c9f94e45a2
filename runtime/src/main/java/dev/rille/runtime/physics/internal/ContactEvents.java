package dev.rille.runtime.physics.internal;

import dev.rille.runtime.event.EventBus;
import dev.rille.runtime.physics.BodyType;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Queue;
import java.util.function.Predicate;
import org.joml.Vector2fc;
import org.jspecify.annotations.Nullable;

/** The events of a step. They wait until it is over, because no game code may run while Box2D works. */
final class ContactEvents {
    private final Units units;
    private final Queue<Event> events = new ArrayDeque<>();

    private record Event(Part a, Part b, @Nullable Impact impact) {}

    private record Impact(float x, float y, float normalX, float normalY, float speed) {}

    ContactEvents(Units units) {
        this.units = units;
    }

    /** All the edges of a terrain touch as one. */
    private static @Nullable TerrainTouches sharedBy(Part a, Part b) {
        Terrain terrain = a.edge != null ? a.body.terrain : b.edge != null ? b.body.terrain : null;
        return terrain == null ? null : terrain.touches;
    }

    /** Tells whether one part is an edge of a terrain that the other touches elsewhere. */
    static boolean touchElsewhere(Part a, Part b) {
        TerrainTouches shared = sharedBy(a, b);
        return shared != null && shared.has(a.edge == null ? a : b);
    }

    /** Takes Box2D's units. */
    void begin(Part a, Part b, Vector2fc point, Vector2fc normal, float closing) {
        TerrainTouches shared = sharedBy(a, b);
        if (shared == null || shared.beginEdge(a.edge == null ? a : b)) {
            float scale = units.pixelsPerMetre;
            float speed = Math.max(0, closing) * scale;
            events.add(
                    new Event(a, b, new Impact(point.x() * scale, point.y() * scale, normal.x(), normal.y(), speed)));
        }
    }

    void end(Part a, Part b) {
        TerrainTouches shared = sharedBy(a, b);
        if (shared == null) {
            events.add(new Event(a, b, null));
        } else {
            shared.endEdge(a.edge == null ? a : b);
        }
    }

    /** A listener may do anything, so each event is checked for a body or a fixture that has gone since. */
    void deliver(EventBus bus, Predicate<Part> isLive) {
        for (Event event = events.poll(); event != null; event = events.poll()) {
            String name = event.impact == null ? "physics.contact_end" : "physics.contact_begin";
            if (bus.listenerCount(name) > 0 && isLive.test(event.a) && isLive.test(event.b)) {
                bus.emit(name, payload(event));
            }
        }
    }

    private static Map<String, Object> payload(Event event) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("a", event.a.body.handle);
        fields.put("b", event.b.body.handle);
        if (event.a.fixture != 0) {
            fields.put("fixture_a", event.a.fixture);
        }
        if (event.b.fixture != 0) {
            fields.put("fixture_b", event.b.fixture);
        }
        Impact impact = event.impact;
        if (impact != null) {
            fields.put("x", impact.x);
            fields.put("y", impact.y);
            fields.put("normal_x", impact.normalX);
            fields.put("normal_y", impact.normalY);
            fields.put("speed", impact.speed);
            double lightness = inverseMass(event.a.body) + inverseMass(event.b.body);
            fields.put("strength", impact.speed / Math.max(Double.MIN_NORMAL, lightness));
        }
        return Collections.unmodifiableMap(fields);
    }

    private static double inverseMass(RigidBody body) {
        return body.settings.type == BodyType.DYNAMIC ? 1.0 / body.weight.mass() : 0;
    }
}
