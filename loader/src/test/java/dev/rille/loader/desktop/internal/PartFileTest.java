package dev.rille.loader.desktop.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PartFileTest {
    @TempDir
    Path folder;

    private final List<Long> pauses = new ArrayList<>();

    private void moveDespite(List<IOException> failures) throws IOException {
        Queue<IOException> left = new ArrayDeque<>(failures);
        FileOperations.Rename refusing = (from, to) -> {
            if (!left.isEmpty()) {
                throw left.remove();
            }
            Files.move(from, to);
        };
        FileOperations.move(Files.writeString(folder.resolve("a"), "new"), folder.resolve("b"), refusing, pauses::add);
    }

    @Test
    void aMoveWaitsForAScanner() throws IOException {
        moveDespite(
                List.of(new AccessDeniedException("b"), new FileSystemException("a", "b", "used by another process")));
        assertThat(folder.resolve("b")).hasContent("new");
        assertThat(pauses).containsExactly(10L, 20L);
    }

    @Test
    void aMoveGivesUp() {
        assertThatThrownBy(() -> moveDespite(List.of(new NoSuchFileException("a"))))
                .isInstanceOf(NoSuchFileException.class);
        assertThat(pauses).isEmpty();
        assertThatThrownBy(() -> moveDespite(Collections.nCopies(99, new AccessDeniedException("b"))))
                .isInstanceOf(AccessDeniedException.class);
        assertThat(pauses.stream().mapToLong(millis -> millis).sum()).isBetween(1000L, 1300L);
    }

    @Test
    void aSweepTakesOnlyWhatWasAbandoned() throws IOException {
        String killed = ".rille-0123456789abcdef-0123456789abcdef.part";
        Files.createFile(folder.resolve(killed));
        Files.createFile(Files.createDirectory(folder.resolve(killed + ".d")).resolve("game.jar"));
        for (String old : List.of(".save-1.part", ".a.jar.77.part", "0".repeat(32) + "-5.part", "film.mp4.part")) {
            Files.setLastModifiedTime(Files.createFile(folder.resolve(old)), FileTime.fromMillis(0));
        }
        Files.createFile(folder.resolve(".save-2.part"));
        try (PartFile live = PartFile.in(folder)) {
            PartFile.sweep(folder);
            live.moveTo(folder.resolve("done"));
        }
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("done", "film.mp4.part", ".save-2.part");
    }
}
