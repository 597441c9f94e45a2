package dev.rille.lua.internal.reload;

import java.util.Random;

/** Edits that change nothing but comments and layout. */
final class Layouts {
    private Layouts() {}

    static String rearrange(String source, Random random) {
        StringBuilder edited = new StringBuilder("-- " + random.nextInt() + "\n");
        for (String line : source.lines().toList()) {
            edited.append(
                            switch (random.nextInt(8)) {
                                case 0 -> "\n\t" + line;
                                case 1 -> "--[[ local x = 1\nend ]] " + line.strip();
                                case 2 -> line + " -- function()";
                                case 3 -> line.contains("\"") || line.contains("--") ? line : line.replace(", ", ",\n");
                                default -> line;
                            })
                    .append(random.nextInt(8) == 0 ? "\r\n" : "\n");
        }
        return edited.toString();
    }
}
