package dev.rille.lua.internal.binding;

import dev.rille.loader.TextFiles;
import dev.rille.lua.internal.api.Choices;
import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.StringArgument;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.data.Compression;
import dev.rille.lua.internal.engine.value.ByteBuilder;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.runtime.error.ArgumentException;
import java.io.IOException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.function.Function;
import org.luaj.vm2.LuaString;

final class DataBindings {
    private static final String EXAMPLE = """
            local level = ("#....#\\n"):rep(100)
            local code = encode_base64(compress_data(level)) -- short enough to paste into a chat
            assert(decompress_data(decode_base64(code)) == level)

            function draw() draw_text(FONT_DEFAULT, code, 20, 20) end
            """;
    private static final Choices<Compression> FORMATS = new Choices<>("COMPRESSION_", Compression.class);
    private static final String BYTES = "A string of any bytes.";
    private static final int DEFAULT_LEVEL = 6;
    private static final int BEST_LEVEL = 9;
    private static final int DEFAULT_MAX_SIZE = 256 << 20;

    private DataBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "data",
                "Encoding and compression",
                "These functions turn bytes into text and back, and compress them. For JSON, use the module `rille.json`.");
        api.seeAlso("JSON and binary data", "data.md");
        api.example(EXAMPLE);
        encodeBase64(api);
        decodeBase64(api);
        encodeHex(api);
        decodeHex(api);
        compressData(api);
        decompressData(api);
        api.constants(FORMATS, "The formats of compressed data.").describedBy(Compression::description);
        return api;
    }

    private static void encodeBase64(Topic<Game> api) {
        var function = api.function("encode_base64", "Encodes bytes as Base64.");
        var data = function.string("data", BYTES);
        function.returnsString(
                "text",
                "Standard Base64 with padding, on one line.",
                game -> Base64.getEncoder().encodeToString(LuaText.bytes(data.bytes())));
    }

    private static void decodeBase64(Topic<Game> api) {
        var function = api.function("decode_base64", "Decodes Base64, in the standard alphabet or the one for URLs.");
        var text = function.string("text", "The Base64. White space is ignored, and padding is optional.");
        returnsDecoded(
                function,
                text,
                "Base64",
                digits -> Base64.getDecoder().decode(digits.replace('-', '+').replace('_', '/')));
    }

    private static void encodeHex(Topic<Game> api) {
        var function = api.function("encode_hex", "Encodes bytes as hexadecimal digits.");
        var data = function.string("data", BYTES);
        function.returnsString(
                "text",
                "Two lower-case digits for each byte.",
                game -> HexFormat.of().formatHex(LuaText.bytes(data.bytes())));
    }

    private static void decodeHex(Topic<Game> api) {
        var function = api.function("decode_hex", "Decodes hexadecimal digits.");
        var text = function.string("text", "Two digits for each byte, in either case. White space is ignored.");
        returnsDecoded(function, text, "hexadecimal", HexFormat.of()::parseHex);
    }

    private static void returnsDecoded(
            Declaration<Game> function, StringArgument text, String encoding, Function<String, byte[]> decoder) {
        describeResults(function);
        function.returns(game -> {
            String digits = TextFiles.decode(LuaText.bytes(text.bytes())).replaceAll("\\s+", "");
            try {
                return LuaString.valueUsing(decoder.apply(digits));
            } catch (IllegalArgumentException e) {
                return Results.failure("the text is not valid " + encoding);
            }
        });
    }

    private static void compressData(Topic<Game> api) {
        var function = api.function("compress_data", "Compresses bytes with deflate.");
        var data = function.string("data", BYTES);
        var format = function.choice("format", FORMATS, "A `COMPRESSION_*` constant.")
                .orElse(Compression.ZLIB);
        var level = function.integer(
                        "level", "From 0, which only stores the bytes, to 9, which is smallest and slowest.")
                .orElse(DEFAULT_LEVEL);
        function.results().string("compressed", "The compressed bytes.");
        function.returns(game -> format.get().compress(data.bytes(), within("level", level.get(), BEST_LEVEL)));
    }

    private static void decompressData(Topic<Game> api) {
        var function = api.function("decompress_data", "Decompresses zlib, gzip or raw deflate data.");
        var compressed = function.string("compressed", "The compressed bytes.");
        var format = function.choice("format", FORMATS, "A `COMPRESSION_*` constant.")
                .optional("the format that the data's header shows");
        var maxSize = function.integer("max_size", "The largest result to accept, in bytes. It can be up to 1 GB.")
                .orElse(DEFAULT_MAX_SIZE);
        describeResults(function);
        function.returns(game -> {
            Compression chosen = format.isGiven() ? format.get() : Compression.of(compressed.bytes());
            try {
                return chosen.decompress(compressed.bytes(), within("max_size", maxSize.get(), ByteBuilder.MAX_LENGTH));
            } catch (IOException e) {
                return Results.failure(String.valueOf(e.getMessage()));
            }
        });
    }

    private static void describeResults(Declaration<Game> function) {
        function.results()
                .string("data", "The original bytes, or nil if the input cannot be read.")
                .orNil()
                .string("message", "Why the input cannot be read.")
                .orNil();
    }

    private static int within(String name, int number, int most) {
        if (number < 0 || number > most) {
            throw new ArgumentException(name, "must be from 0 to " + most);
        }
        return number;
    }
}
