package dev.rille.loader.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** The images that a BMFont file refers to, in any of its three forms. */
final class FontReferences {
    private static final Pattern REFERRING = Pattern.compile("(?i)[^?#]*\\.(fnt|xml)([?#].*)?");
    private static final Pattern PAGE =
            Pattern.compile("(?m)^\\h*+page\\h.{0,100}?file\\h*+=\\h*+(?:\"([^\"\\r\\n]++)|([^\"\\s]++))");
    private static final int BINARY_MAGIC = 0x03464D42;
    private static final int PAGES_BLOCK = 3;

    private FontReferences() {}

    static boolean canRefer(String path) {
        return REFERRING.matcher(path).matches();
    }

    /** A damaged file gives nothing here, and is reported when the font is decoded. */
    static List<String> in(byte[] file, UnaryOperator<byte[]> toUtf8) {
        ByteBuffer binary = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        if (file.length >= 4 && binary.getInt(0) == BINARY_MAGIC) {
            return inBinary(binary);
        }
        String text = CodePages.likeliest(toUtf8.apply(file));
        return text.stripLeading().startsWith("<")
                ? inXml(text)
                : PAGE.matcher(text)
                        .results()
                        .map(page -> page.group(page.group(1) != null ? 1 : 2))
                        .toList();
    }

    private static List<String> inBinary(ByteBuffer file) {
        for (int start = 9; start <= file.limit(); ) {
            int length = file.getInt(start - 4);
            if (length < 0 || length > file.limit() - start) {
                break;
            }
            if (file.get(start - 5) == PAGES_BLOCK) {
                byte[] block = new byte[length];
                file.get(start, block);
                String names = CodePages.likeliest(block);
                return Arrays.stream(names.split("\0", -1))
                        .filter(name -> !name.isEmpty())
                        .toList();
            }
            start += length + 5;
        }
        return List.of();
    }

    private static List<String> inXml(String text) {
        List<String> names = new ArrayList<>();
        XmlScanner xml = new XmlScanner(text);
        try {
            if (xml.next() != XmlScanner.Event.START || !xml.name().equals("font")) {
                return List.of();
            }
            for (XmlScanner.Event event = xml.next(); event != XmlScanner.Event.FINISHED; event = xml.next()) {
                String name =
                        event == XmlScanner.Event.START && xml.name().equals("page") ? xml.attribute("file") : null;
                if (name != null) {
                    names.add(name);
                }
            }
            return names;
        } catch (XmlScanner.Malformed e) {
            return List.of();
        }
    }
}
