package dev.rille.runtime.tilemap.internal.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rille.loader.LoadException;
import dev.rille.loader.TextFiles;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The text of a file of XML or JSON. */
final class Document {
    static final int MAX_DEPTH = 200;
    static final int MAX_VALUES = 8_000_000;

    private static final Pattern DECLARED_ENCODING =
            Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

    final String path;
    final String text;
    private int values;
    private int @Nullable [] lineEnds;

    private Document(String path, String text) {
        this.path = path;
        this.text = text;
    }

    /** The content decides between XML and JSON. XML takes the shape that Tiled gives its JSON. */
    static Node parse(String path, byte[] file) {
        Document document = decode(path, file);
        String text = document.text;
        int first = 0;
        while (first < text.length() && Character.isWhitespace(text.charAt(first))) {
            first++;
        }
        if (text.startsWith("<", first)) {
            return TmxTree.read(document);
        }
        if (text.startsWith("{", first)) {
            return JsonTree.read(document);
        }
        if (text.startsWith("return {", first)) {
            throw new LoadException(path, "this is a map that Tiled exported as Lua; load its .tmx or .tmj file");
        }
        throw new LoadException(
                path,
                first == text.length()
                        ? "the file is empty"
                        : "this is neither XML nor JSON, so it is no file of Tiled or LDtk");
    }

    private static Document decode(String path, byte[] file) {
        byte[] bytes = TextFiles.toUtf8(file);
        Charset charset = bytes == file ? declaredEncoding(path, bytes) : UTF_8;
        Document document = new Document(path, new String(bytes, charset));
        if (document.text.indexOf('\uFFFD') >= 0 && document.text.stripLeading().matches("(?s)[<{].*")) {
            CharBuffer sound = CharBuffer.allocate(bytes.length);
            if (charset.newDecoder().decode(ByteBuffer.wrap(bytes), sound, true).isError()) {
                throw document.fault(
                        sound.position(), "the text is not " + charset.name() + "; save the file as UTF-8");
            }
        }
        return document;
    }

    private static Charset declaredEncoding(String path, byte[] bytes) {
        Matcher declared = DECLARED_ENCODING.matcher(new String(bytes, 0, Math.min(bytes.length, 200), ISO_8859_1));
        // A declaration that could be read byte by byte is not in UTF-16, whatever it says.
        if (!declared.lookingAt() || declared.group(1).matches("(?i)utf.*")) {
            return UTF_8;
        }
        if (!Charset.isSupported(declared.group(1))) {
            throw new LoadException(
                    path, "the encoding " + declared.group(1) + " is not supported; save the file as UTF-8");
        }
        return Charset.forName(declared.group(1));
    }

    /** Bounds the memory and the stack that a tree takes. The cells of a layer count as one value. */
    void admit(int count, int depth, int offset) {
        values += count;
        if (values > MAX_VALUES) {
            throw fault(offset, "the file has more than " + MAX_VALUES + " values besides its cells");
        }
        if (depth > MAX_DEPTH) {
            throw fault(offset, "the file is nested more than " + MAX_DEPTH + " deep");
        }
    }

    /** Begins a new count, for a part of the file whose nodes take the place of the last part's. */
    void beginPart() {
        values = 0;
    }

    LoadException fault(int offset, String reason) {
        if (lineEnds == null) {
            lineEnds = IntStream.range(0, text.length())
                    .filter(i -> text.charAt(i) == '\n' || (text.charAt(i) == '\r' && !text.startsWith("\n", i + 1)))
                    .toArray();
        }
        int found = Arrays.binarySearch(lineEnds, offset);
        return new LoadException(path, "line " + (found < 0 ? -found : found + 1) + ": " + reason);
    }
}
