package dev.rille.lua.internal.profile;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.*;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Writes samples as a file for speedscope. */
final class Speedscope {
    private Speedscope() {}

    static void write(String title, List<Timeline.Sample> samples, OutputStream out) throws IOException {
        List<Row> used = samples.stream()
                .flatMap(sample -> sample.stack().stream())
                .distinct()
                .toList();
        Map<Row, Integer> numbers = new HashMap<>();
        used.forEach(row -> numbers.put(row, numbers.size()));
        try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
            json.writeStartObject();
            json.writeStringField("$schema", "https://www.speedscope.app/file-format-schema.json");
            json.writeStringField("exporter", "Rille");
            json.writeStringField("name", title);
            json.writeObjectFieldStart("shared");
            json.writeArrayFieldStart("frames");
            for (Row row : used) {
                writeFrame(json, row);
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeArrayFieldStart("profiles");
            writeProfile(json, title, samples, numbers);
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private static void writeFrame(JsonGenerator json, Row row) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", row.name);
        if (!row.file.isEmpty()) {
            json.writeStringField("file", row.file);
            json.writeNumberField("line", row.firstLine());
        }
        json.writeEndObject();
    }

    private static void writeProfile(
            JsonGenerator json, String title, List<Timeline.Sample> samples, Map<Row, Integer> numbers)
            throws IOException {
        json.writeStartObject();
        json.writeStringField("type", "sampled");
        json.writeStringField("name", title);
        json.writeStringField("unit", "microseconds");
        json.writeNumberField("startValue", 0);
        json.writeNumberField(
                "endValue", samples.stream().mapToLong(Timeline.Sample::weight).sum());
        json.writeArrayFieldStart("samples");
        for (Timeline.Sample sample : samples) {
            json.writeStartArray();
            for (Row row : sample.stack()) {
                json.writeNumber(Objects.requireNonNull(numbers.get(row)));
            }
            json.writeEndArray();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("weights");
        for (Timeline.Sample sample : samples) {
            json.writeNumber(sample.weight());
        }
        json.writeEndArray();
        json.writeEndObject();
    }
}
