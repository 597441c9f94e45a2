package dev.rille.loader.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads names from formats that declare no encoding, and that old tools write in the system's code page. */
public final class CodePages {
    private static final List<String> LIKELIEST_FIRST = List.of(
            "windows-1252",
            "windows-1250",
            "windows-1251",
            "windows-31j",
            "GBK",
            "x-windows-949",
            "x-windows-950",
            "windows-1253",
            "windows-1254",
            "windows-1255",
            "windows-1256",
            "windows-1257",
            "x-windows-874",
            "x-MacRoman",
            "IBM850",
            "IBM866");

    private CodePages() {}

    /** Returns all that the bytes can mean, the likeliest first. Valid UTF-8 has only one meaning. */
    public static List<String> readings(byte[] bytes) {
        return decode(bytes, UTF_8)
                .map(List::of)
                .orElseGet(() -> legacyReadings(bytes).distinct().toList());
    }

    /** The first of {@link #readings}. */
    public static String likeliest(byte[] bytes) {
        return decode(bytes, UTF_8).or(() -> legacyReadings(bytes).findFirst()).orElseThrow();
    }

    private static Stream<String> legacyReadings(byte[] bytes) {
        return Stream.concat(
                        LIKELIEST_FIRST.stream().filter(Charset::isSupported).map(Charset::forName),
                        Stream.of(ISO_8859_1))
                .flatMap(charset -> decode(bytes, charset).stream());
    }

    private static Optional<String> decode(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }
}
