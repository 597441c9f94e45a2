package dev.rille.loader.desktop.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** What a file with a known extension begins like. Decoders go by content, so a JPEG may well be named .png. */
enum FileKind {
    IMAGE(
            "an image",
            "png jpg jpeg gif bmp psd ase aseprite",
            signature("\\x89PNG|\\xFF\\xD8|GIF8|BM|8BPS|RIFF|....\\xE0\\xA5|.[\\x00\\x01][\\x01-\\x0B]")),
    SOUND("a sound", "wav ogg oga mp3 flac", signature("RIF[FX]|RF64|OggS|fLaC|ID3|\\x00*+\\xFF[\\xE0-\\xFF]")),
    FONT("a font", "ttf otf ttc woff woff2", signature("\\x00\\x01\\x00\\x00|OTTO|true|ttcf|wOF[F2]")),
    BINARY("a binary file", "bin tga webp zip", FileStart::isBinary),
    GLTF(
            "a glTF model",
            "gltf glb",
            start -> start.bytes.startsWith("glTF")
                    || (start.text.startsWith("{") && (!start.isWholeFile() || start.text.contains("\"asset\"")))),
    OBJ("an OBJ model or its materials", "obj mtl", line("#|(?:v|vt|vn|f|o|g|mtllib|newmtl)\\s")),
    LUA(
            "a Lua script",
            "lua",
            text("\\x1BLua|--|[#;(]|::|(?:local|function|return|do|if|for|while|repeat|goto)\\b"
                    + "|[A-Za-z_]\\w*+\\s*+(?:[=,(\\[{\"']|--|[.:]\\s*+[A-Za-z_]\\w*+\\s*+[-=,.:(\\[{\"'])")),
    SHADER("a shader", "glsl vs fs vert frag", line("#|//|/\\*|\\w[^\\n]*[;{]")),
    JSON("JSON", "json tmj tsj ldtk", text("[-{\\[\"/\\d]|(?:true|false|null)\\b")),
    XML("XML", "tmx tsx svg", text("<"));

    final String description;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> extensions;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Predicate<FileStart> test;

    FileKind(String description, String extensions, Predicate<FileStart> test) {
        this.description = description;
        this.extensions = List.of(extensions.split(" ", -1));
        this.test = test;
    }

    static Optional<FileKind> of(String fileName) {
        String name = fileName.toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(kind -> kind.extensions.stream().anyMatch(extension -> name.endsWith("." + extension)))
                .findFirst();
    }

    boolean fits(FileStart start) {
        return test.test(start);
    }

    private static Predicate<FileStart> signature(String regex) {
        Pattern pattern = Pattern.compile(regex, Pattern.DOTALL);
        return start -> start.isBinary() && pattern.matcher(start.bytes).lookingAt();
    }

    private static Predicate<FileStart> text(String regex) {
        Pattern pattern = Pattern.compile(regex);
        return start -> pattern.matcher(start.text).lookingAt();
    }

    private static Predicate<FileStart> line(String regex) {
        Pattern pattern = Pattern.compile("(?m)^[ \\t]*+(?:" + regex + ")");
        return start ->
                !start.text.startsWith("<") && pattern.matcher(start.text).find();
    }
}
