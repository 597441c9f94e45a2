package dev.rille.loader.desktop.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The clock is the test's own, so nothing here depends on the machine's speed. */
class WatchedFileTest {
    @TempDir
    Path game;

    private Path script;
    private WatchedFile watched;
    private long now;

    @BeforeEach
    void watch() throws IOException {
        script = Files.writeString(game.resolve("main.lua"), "print('first version')");
        Files.setLastModifiedTime(script, FileTime.fromMillis(1234));
        watched = new WatchedFile(new FolderSource(game), "main.lua");
    }

    private int savesWithin(int millis) {
        int saves = 0;
        for (int i = 0; i < millis / 10; i++) {
            now += 10_000_000;
            saves += watched.pollSaved(now) ? 1 : 0;
        }
        return saves;
    }

    @Test
    void aDeletionCountsOnceAndOnlyWhenTheFileStaysAway() throws IOException {
        Files.delete(script);
        savesWithin(300);
        assertThat(watched.wasDeleted(now)).isFalse();
        savesWithin(200);
        assertThat(List.of(watched.wasDeleted(now), watched.wasDeleted(now))).containsExactly(true, false);
        Files.writeString(script, "print('back')");
        assertThat(savesWithin(50)).isOne();
    }

    @Test
    void swapFilesAreNotSaves() throws IOException {
        Files.writeString(game.resolve(".main.lua.swp"), "swap");
        assertThat(savesWithin(1000)).isZero();
    }

    @Test
    void aSaveByRenameCountsOnce() throws IOException {
        Path fresh = Files.writeString(game.resolve("main.lua~"), "print('other version')");
        Files.move(fresh, script, StandardCopyOption.REPLACE_EXISTING);
        assertThat(savesWithin(50)).isOne();
        assertThat(savesWithin(1000)).isZero();
    }

    @Test
    void aSaveByDeleteAndCreateCountsOnce() throws IOException {
        Files.delete(script);
        assertThat(savesWithin(1000)).isZero();
        Files.writeString(script, "print('other version')");
        assertThat(savesWithin(1000)).isOne();
    }

    @Test
    void aSaveInTwoWritesCountsOnceItIsWhole() throws IOException {
        Files.writeString(script, "print('oth");
        assertThat(savesWithin(300)).isZero();
        Files.writeString(script, "er version')", StandardOpenOption.APPEND);
        assertThat(savesWithin(1000)).isOne();
    }

    @Test
    void twoSavesOfEqualLengthAndTimeAreBothSeen() throws IOException {
        FileTime thisSecond = FileTime.from(Instant.now().getEpochSecond() + 2, TimeUnit.SECONDS);
        for (String text : List.of("print('version no. 2')", "print('version no. 3')")) {
            Files.writeString(script, text);
            Files.setLastModifiedTime(script, thisSecond);
            assertThat(savesWithin(100)).isOne();
        }
    }
}
