package dev.rille.product.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.internal.binding.GameApi;
import dev.rille.runtime.testing.Fuzzers;
import dev.rille.testing.Repository;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class FuzzTest {
    @TempDir
    Path folder;

    @Test
    void noCallOfAnyFunctionGivesAJavaExceptionACrashOrAHang() throws Exception {
        String report = Fuzzers.run(folder, ApiFuzz.class, 300);
        // The calls must get past the argument checks too, for all but one function in thirty.
        int functions = GameApi.topics().stream()
                .mapToInt(topic -> topic.functions().size())
                .sum();
        assertThat(report.lines().findFirst().orElseThrow().split(",", -1))
                .as(report)
                .hasSizeLessThan(functions / 30);
    }

    @Test
    void noDamagedScriptSaveOrPackageDoesEither() throws Exception {
        Path samples = Files.createDirectories(folder.resolve("samples"));
        Files.copy(Repository.path("examples/games/showcase/main.lua"), samples.resolve("a.lua"));
        Files.copy(Repository.storedSample("save-1.sav"), samples.resolve("a.sav"));
        Files.copy(Repository.storedSample("package-1.zip"), samples.resolve("a.zip"));
        assertThat(Fuzzers.run(folder, GameFileFuzz.class, 60)).containsPattern("Refused: \\d{2}");
    }
}
