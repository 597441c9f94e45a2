package dev.rille.examples.assets;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** An immutable JSON object that keeps its members in order. Its strings must not need escaping. */
final class Json {
    private static final MathContext FLOAT_PRECISION = new MathContext(9);

    private final String members;

    private Json(String members) {
        this.members = members;
    }

    static Json of(String key, Object value) {
        return new Json(encode(key) + ":" + encode(value));
    }

    Json and(String key, Object value) {
        return new Json(members + "," + of(key, value).members);
    }

    /** Adds an array unless it is empty, which glTF forbids. */
    Json andIfAny(String key, List<?> values) {
        return values.isEmpty() ? this : and(key, values);
    }

    @Override
    public String toString() {
        return "{" + members + "}";
    }

    private static String encode(Object value) {
        if (value instanceof String text) {
            return "\"" + text + "\"";
        }
        if (value instanceof List<?> items) {
            return items.stream().map(Json::encode).collect(joining(",", "[", "]"));
        }
        if (value instanceof Double number) {
            // Float.toString picks different digits on different JDKs.
            return new BigDecimal(number.floatValue()).round(FLOAT_PRECISION).toPlainString();
        }
        return value.toString();
    }
}
