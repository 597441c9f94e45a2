package dev.rille.product.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/** A checked-in list of facts that programs and stored files rely on, one to a line. Facts may come, but never go. */
final class Record {
    private Record() {}

    static void check(Path file, Collection<String> facts, boolean acceptsAdditions) throws IOException {
        SortedSet<String> current = new TreeSet<>(facts);
        List<String> recorded = Files.readAllLines(file);
        assertThat(recorded.stream().filter(fact -> !current.contains(fact)))
                .as("released, and now removed or changed, against %s", file)
                .isEmpty();
        if (acceptsAdditions) {
            Files.writeString(file, String.join("\n", current) + "\n");
            return;
        }
        recorded.forEach(current::remove);
        assertThat(current)
                .as("new, and public for ever once released; -Drille.regenerate adds them to %s", file)
                .isEmpty();
    }
}
