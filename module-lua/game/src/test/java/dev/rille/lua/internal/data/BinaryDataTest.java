package dev.rille.lua.internal.data;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.testing.GameTest;
import org.junit.jupiter.api.Test;

class BinaryDataTest extends GameTest {
    /** Python's zlib and gzip modules compressed these. */
    private static final String SAMPLES = """
            data = "hello hello hello\\0\\255"
            zlib = decode_hex "789ccb48cdc9c957c840900cff014827077c"
            gzip = decode_hex "1f8b0800000000000203cb48cdc9c957c840900cff01d28b3bb413000000"
            raw = decode_hex "cb48cdc9c957c840900cff01"
            """;

    /** The first values are those of RFC 4648. */
    @Test
    void base64AndHex() {
        start("""
                say(encode_base64(""), encode_base64("f"), encode_base64("fooba"), encode_base64("\\251\\255"), encode_hex("\\0\\255"))
                say(decode_base64("Zm9v\\r\\nYmE=\\n"), decode_base64("Zg"), decode_hex("66 6F"), decode_base64("-_8") == "\\251\\255")
                say(decode_base64("Zg=!"))
                say(decode_hex("abc"))""");
        assertThat(said)
                .containsExactly(
                        " Zg== Zm9vYmE= +/8= 00ff",
                        "fooba f fo true",
                        "nil the text is not valid Base64",
                        "nil the text is not valid hexadecimal");
    }

    @Test
    void eachFormatIsRecognisedAndWritten() {
        start(SAMPLES + """
                say(decompress_data(zlib) == data, decompress_data(gzip) == data, decompress_data(raw) == data)
                say(compress_data(data):sub(-4) == zlib:sub(-4), compress_data(data, COMPRESSION_GZIP):sub(-8) == gzip:sub(-8))
                for _, format in ipairs { COMPRESSION_ZLIB, COMPRESSION_GZIP, COMPRESSION_DEFLATE } do
                  local long = data:rep(9999)
                  local stored, best = compress_data(long, format, 0), compress_data(long, format, 9)
                  say(#stored > #long and #best < 999, decompress_data(stored) == long and decompress_data(best, format) == long,
                    decompress_data(compress_data("", format)) == "")
                end""");
        assertThat(said).hasSize(5).allMatch(line -> line.matches("true( true)+"));
    }

    @Test
    void damagedAndOversizedDataIsRefused() {
        start(SAMPLES + """
                for _, packed in ipairs { zlib, gzip, raw } do
                  for length = 0, #packed - 1 do assert(not decompress_data(packed:sub(1, length)), length) end
                end
                say(decompress_data(zlib:sub(1, -2)))
                say(decompress_data(zlib:sub(1, -2) .. "?"))
                say(decompress_data(zlib, COMPRESSION_GZIP))
                say(decompress_data(gzip, nil, #data) == data, decompress_data(gzip, nil, #data - 1))""");
        assertThat(said)
                .containsExactly(
                        "nil the compressed data ends too early",
                        "nil the data is damaged, or is not zlib data",
                        "nil the data is damaged, or is not gzip data",
                        "true nil the decompressed data is larger than the limit of 18 bytes");
    }
}
