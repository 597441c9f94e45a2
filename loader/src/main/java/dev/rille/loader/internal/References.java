package dev.rille.loader.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files that a model, a map or a font refers to. Names are relative to the file that holds them. */
public final class References {
    private static final Pattern STATEMENT = Pattern.compile(
            "(?im)^[ \\t]*(mtllib|map_kd|map_ke|map_pm|map_pr|map_bump|bump|norm)[ \\t]+(\\S.*?)(?:[ \\t]#.*)?$");
    private static final Pattern REFERRING = Pattern.compile("(?i)[^?#]*\\.(gltf|glb|obj|mtl)([?#].*)?");
    private static final int GLB_MAGIC = 0x46546C67;
    private static final int GLB_JSON_AT = 20;

    private References() {}

    /** A model cannot do without a required file, and draws without any other. */
    public record Reference(String name, boolean required) {}

    public static boolean canRefer(String path) {
        return REFERRING.matcher(path).matches() || MapReferences.canRefer(path) || FontReferences.canRefer(path);
    }

    /** What is damaged is passed over here, and reported when the file is decoded. */
    public static List<Reference> in(String path, byte[] file, UnaryOperator<byte[]> toUtf8) {
        List<String> pages = FontReferences.canRefer(path) ? FontReferences.in(file, toUtf8) : List.of();
        if (!pages.isEmpty()) {
            return pages.stream().map(name -> new Reference(name, false)).toList();
        }
        if (MapReferences.canRefer(path)) {
            return MapReferences.in(CodePages.likeliest(toUtf8.apply(file))).stream()
                    .map(name -> new Reference(name, false))
                    .toList();
        }
        ByteBuffer binary = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        if (file.length > GLB_JSON_AT && binary.getInt(0) == GLB_MAGIC) {
            int length = Math.max(0, Math.min(binary.getInt(12), file.length - GLB_JSON_AT));
            return inGltf(Arrays.copyOfRange(file, GLB_JSON_AT, GLB_JSON_AT + length));
        }
        byte[] utf8 = toUtf8.apply(file);
        String text = CodePages.likeliest(utf8);
        return text.stripLeading().startsWith("{")
                ? inGltf(utf8)
                : STATEMENT
                        .matcher(text)
                        .results()
                        .flatMap(found -> found.group(1).equalsIgnoreCase("mtllib")
                                ? libraryNames(found.group(2).strip()).stream()
                                : Stream.of(new MapStatement(found.group(2)).file()))
                        .map(name -> new Reference(name, false))
                        .toList();
    }

    private static List<Reference> inGltf(byte[] json) {
        List<Reference> found = new ArrayList<>();
        JsonFactory factory = JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxStringLength(json.length)
                        .build())
                .build();
        try (JsonParser parser = factory.createParser(json)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.VALUE_STRING
                        && "uri".equals(parser.currentName())
                        && !parser.getText().startsWith("data:")) {
                    String place = parser.getParsingContext().pathAsPointer().toString();
                    if (place.matches("/(buffers|images)/\\d+/uri")) {
                        found.add(new Reference(uriName(parser.getText()), place.startsWith("/buffers")));
                    }
                }
            }
            return found;
        } catch (IOException e) {
            return found;
        }
    }

    /** A plus is a plus in a glTF URI, and exporters leave percent signs unescaped. */
    public static String uriName(String uri) {
        return URLDecoder.decode(
                uri.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25"), StandardCharsets.UTF_8);
    }

    /** What follows {@code mtllib} is several names, or one with spaces. */
    public static List<String> libraryNames(String rest) {
        String names = rest.replace("\"", "");
        List<String> words = List.of(names.split("\\s+", -1));
        return words.stream().allMatch(word -> word.toLowerCase(Locale.ROOT).endsWith(".mtl")) ? words : List.of(names);
    }
}
