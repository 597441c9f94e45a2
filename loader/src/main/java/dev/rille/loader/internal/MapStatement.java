package dev.rille.loader.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What follows a {@code map_} keyword in an MTL file: options, and a file name that may have spaces. */
public final class MapStatement {
    private static final Pattern WORD = Pattern.compile("\\S+");
    private static final Pattern OPTION = Pattern.compile("-[A-Za-z_]+");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
    private static final Pattern EXTENSION = Pattern.compile("\\.[A-Za-z]\\w{1,3}\"?$");
    /** The options that take up to so many numbers. Every other option takes one word. */
    private static final Map<String, Integer> MOST_NUMBERS = Map.of("-o", 3, "-s", 3, "-t", 3, "-mm", 2);

    private final Map<String, List<String>> options = new HashMap<>();
    private final List<MatchResult> words;
    private final String name;
    private final float[] scale;
    private final float[] offset;

    public MapStatement(String text) {
        words = WORD.matcher(text).results().toList();
        int first = readOptions(0, words.size() - 1);
        int end = Math.min(first + 1, words.size());
        while (end < words.size() && !followsName(end)) {
            end++;
        }
        readOptions(end, words.size());
        name = first == end
                ? ""
                : text.substring(words.get(first).start(), words.get(end - 1).end());
        scale = new float[] {number("-s", 0, 1), number("-s", 1, 1)};
        offset = new float[] {number("-o", 0, 0), number("-o", 1, 0)};
    }

    private String word(int index) {
        return words.get(index).group();
    }

    /** Some exporters put options after the name, and people put comments there. */
    private boolean followsName(int index) {
        return EXTENSION.matcher(word(index - 1)).find()
                && (word(index).startsWith("#") || OPTION.matcher(word(index)).matches());
    }

    /** Returns the index of the first word that belongs to no option. */
    private int readOptions(int from, int end) {
        int at = from;
        while (at + 1 < end && OPTION.matcher(word(at)).matches()) {
            String option = word(at++).toLowerCase(Locale.ROOT);
            List<String> values = new ArrayList<>(List.of(word(at++)));
            while (at < end
                    && values.size() < MOST_NUMBERS.getOrDefault(option, 1)
                    && NUMBER.matcher(word(at)).matches()) {
                values.add(word(at++));
            }
            options.put(option, values);
        }
        return at;
    }

    /** The file's name. A path from the artist's own disk can only mean a file beside the library. */
    public String file() {
        return name.replace("\"", "").replace('\\', '/').replaceFirst("^([A-Za-z]:)?/(.*/)?", "");
    }

    public boolean clamps() {
        return options.getOrDefault("-clamp", List.of("off")).get(0).equalsIgnoreCase("on");
    }

    /** What multiplies the texture coordinate u, which is axis 0, or v. */
    public float scale(int axis) {
        return scale[axis];
    }

    /** What is added to a texture coordinate after it is scaled. */
    public float offset(int axis) {
        return offset[axis];
    }

    /** What multiplies the slopes of a bump map. */
    public float bumpScale() {
        return number("-bm", 0, 1);
    }

    private float number(String option, int index, float otherwise) {
        List<String> values = options.getOrDefault(option, List.of());
        float number =
                index < values.size() && NUMBER.matcher(values.get(index)).matches()
                        ? Float.parseFloat(values.get(index))
                        : otherwise;
        return Float.isFinite(number) ? number : otherwise;
    }
}
