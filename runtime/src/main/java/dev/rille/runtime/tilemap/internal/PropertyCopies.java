package dev.rille.runtime.tilemap.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Copies properties for a caller, since the file's own are shared. */
final class PropertyCopies {
    private PropertyCopies() {}

    static Map<String, Object> of(Map<?, ?> properties) {
        Map<String, Object> copy = new LinkedHashMap<>();
        properties.forEach((name, value) -> copy.put(name.toString(), valueOf(value)));
        return copy;
    }

    private static Object valueOf(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(PropertyCopies::valueOf).toList();
        }
        return value instanceof Map<?, ?> map ? of(map) : value;
    }
}
