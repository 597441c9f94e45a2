package dev.rille.lua.internal.api.export;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One record of the raylib layout. A value is text, a number or a list of entries, and the keys keep their order. */
record Entry(Map<String, Object> values) {
    static Entry of(Object... keysAndValues) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            values.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return new Entry(values);
    }

    String text(String key) {
        return values.getOrDefault(key, "").toString();
    }

    List<Entry> list(String key) {
        return ((List<?>) values.getOrDefault(key, List.of()))
                .stream().map(Entry.class::cast).toList();
    }
}
