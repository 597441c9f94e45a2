package dev.rille.examples.assets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.testing.Repository;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class GenerateAssetsTest {
    private static final Path COMMITTED = Repository.path("assets");

    @Test
    void committedAssetsAreExactlyWhatTheGeneratorMakes(@TempDir Path generated) throws IOException {
        GenerateAssets.writeAll(generated);

        List<String> names = fileNames(generated);
        assertThat(fileNames(COMMITTED)).isNotEmpty().containsExactlyElementsOf(names);
        for (String name : names) {
            assertThat(sameContent(COMMITTED.resolve(name), generated.resolve(name)))
                    .as("assets/%s is up to date (run GenerateAssets to refresh it)", name)
                    .isTrue();
        }
    }

    private static List<String> fileNames(Path root) throws IOException {
        try (Stream<Path> paths = Files.walk(root)) {
            return paths.filter(Files::isRegularFile)
                    .map(path -> root.relativize(path).toString())
                    .sorted()
                    .toList();
        }
    }

    private static boolean sameContent(Path first, Path second) throws IOException {
        if (!first.toString().endsWith(".png")) {
            return Files.mismatch(first, second) == -1;
        }
        // Deflate output varies between JDKs, so images are compared by their pixels.
        BufferedImage firstImage = ImageIO.read(first.toFile());
        BufferedImage secondImage = ImageIO.read(second.toFile());
        return firstImage.getWidth() == secondImage.getWidth()
                && Arrays.equals(pixels(firstImage), pixels(secondImage));
    }

    private static int[] pixels(BufferedImage image) {
        int width = image.getWidth();
        int height = image.getHeight();
        return image.getRGB(0, 0, width, height, new int[width * height], 0, width);
    }
}
