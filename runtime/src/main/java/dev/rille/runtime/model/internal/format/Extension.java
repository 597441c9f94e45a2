package dev.rille.runtime.model.internal.format;

import de.javagl.jgltf.impl.v2.TextureInfo;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The JSON of a glTF extension, which jgltf leaves as maps and lists. What is absent reads as the fallback. */
record Extension(Map<?, ?> json) {
    static Extension of(de.javagl.jgltf.impl.v2.GlTFProperty owner, String name) {
        return new Extension(Objects.requireNonNullElse(owner.getExtensions(), Map.of())).child(name);
    }

    static boolean isIn(de.javagl.jgltf.impl.v2.GlTFProperty owner, String name) {
        return owner.getExtensions() != null && owner.getExtensions().containsKey(name);
    }

    @Nullable
    TextureInfo texture(String name) {
        if (!json.containsKey(name)) {
            return null;
        }
        TextureInfo use = new TextureInfo();
        use.setIndex((int) child(name).number("index", 0));
        return use;
    }

    Extension child(String name) {
        return new Extension(json.get(name) instanceof Map<?, ?> inner ? inner : Map.of());
    }

    float number(String name, float fallback) {
        return json.get(name) instanceof Number number ? number.floatValue() : fallback;
    }

    float[] numbers(String name, float... fallback) {
        float[] numbers = fallback.clone();
        for (int i = 0; json.get(name) instanceof List<?> list && i < Math.min(list.size(), numbers.length); i++) {
            numbers[i] = list.get(i) instanceof Number number ? number.floatValue() : numbers[i];
        }
        return numbers;
    }
}
