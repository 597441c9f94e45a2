package dev.rille.runtime.model.internal.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.rille.loader.LoadException;
import dev.rille.loader.internal.CodePages;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;
import java.util.function.Consumer;

/**
 * One statement of an OBJ or MTL file.
 *
 * @param rest one character for each byte, since these formats declare no encoding
 */
record WavefrontLine(String path, int number, String keyword, String rest) {
    /** Goes through a file's statements, without comments, and with continued lines joined. */
    static void forEach(String path, byte[] text, Consumer<WavefrontLine> action) {
        Iterator<String> lines = new String(text, ISO_8859_1).lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            StringBuilder joined = new StringBuilder(lines.next().strip());
            while (!joined.isEmpty()
                    && joined.charAt(joined.length() - 1) == '\\'
                    && joined.charAt(0) != '#'
                    && lines.hasNext()) {
                joined.replace(joined.length() - 1, joined.length(), " ")
                        .append(lines.next().strip());
                number++;
            }
            String line = joined.toString().replace('\t', ' ');
            int space = line.indexOf(' ');
            if (space > 0 && !line.startsWith("#")) {
                action.accept(new WavefrontLine(
                        path,
                        number,
                        line.substring(0, space),
                        line.substring(space).strip()));
            }
        }
    }

    /** All that the rest of the line can mean as a name, the likeliest first. */
    List<String> readings() {
        return readings(rest);
    }

    static List<String> readings(String pieceOfLine) {
        return CodePages.readings(pieceOfLine.getBytes(ISO_8859_1));
    }

    List<String> words() {
        List<String> words = new ArrayList<>();
        StringTokenizer tokens =
                new StringTokenizer(rest.indexOf('#') < 0 ? rest : rest.substring(0, rest.indexOf('#')));
        while (tokens.hasMoreTokens()) {
            words.add(tokens.nextToken());
        }
        return words;
    }

    float[] numbers(int least) {
        List<String> words = words();
        if (words.size() < least) {
            throw fault("'" + keyword + "' needs " + least + " numbers");
        }
        float[] numbers = new float[words.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = parse(words.get(i));
        }
        return numbers;
    }

    /** Exporters write nan for the normals of degenerate faces. That reads as 0, except in a position. */
    private float parse(String word) {
        float number;
        try {
            number = Float.parseFloat(word);
        } catch (NumberFormatException e) {
            if (!word.toLowerCase(Locale.ROOT).contains("nan")) {
                throw fault("'" + word + "' is not a number");
            }
            number = Float.NaN;
        }
        if (!Float.isFinite(number) && keyword.equals("v")) {
            throw fault("'" + word + "' is not a finite number");
        }
        return Float.isFinite(number) ? number : 0;
    }

    LoadException fault(String reason) {
        return new LoadException(path, "line " + number + ": " + CodePages.likeliest(reason.getBytes(ISO_8859_1)));
    }
}
