package dev.rille.runtime.audio.internal.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rille.loader.internal.LoaderBackend;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EncodedFileTest {
    private static final int LARGE = 5 << 20;

    @TempDir
    Path folder;

    private static byte[] noise(int size) {
        byte[] bytes = new byte[size];
        new Random(1).nextBytes(bytes);
        return bytes;
    }

    private static EncodedFile open(Path file) throws IOException {
        return new EncodedFile("a", LoaderBackend.find().openSeekable(file));
    }

    @Test
    void aLargeFileIsReadInAnyOrder() throws IOException {
        byte[] bytes = noise(LARGE);
        EncodedFile file = open(Files.write(folder.resolve("a"), bytes));
        new Random(2).ints(100, 0, LARGE).forEach(at -> assertThat(file.at(at)).isEqualTo(bytes[at] & 255));
        ByteBuffer whole = ByteBuffer.allocate(LARGE);
        file.copy(0, whole);
        assertThat(whole.flip().mismatch(ByteBuffer.wrap(bytes))).isEqualTo(-1);
        assertThat(file.at(LARGE)).isEqualTo(-1);
    }

    /** If the file were held open, Windows would refuse the move, and other systems would go on reading the old file. */
    @Test
    void aLargeFileIsNotHeldOpenAndIsNeverMixedWithItsReplacement() throws IOException {
        EncodedFile file = open(Files.write(folder.resolve("a"), noise(LARGE)));
        Path edited =
                Files.setLastModifiedTime(Files.write(folder.resolve("b"), new byte[LARGE]), FileTime.fromMillis(0));
        Files.move(edited, folder.resolve("a"), StandardCopyOption.ATOMIC_MOVE);
        assertThatThrownBy(() -> file.at(LARGE - 1)).hasMessage("a: the file has changed since it was loaded");
    }

    @Test
    void aSmallFileOutlivesItsCopyOnTheDisk() throws IOException {
        byte[] bytes = noise(1 << 20);
        EncodedFile file = open(Files.write(folder.resolve("a"), bytes));
        Files.delete(folder.resolve("a"));
        assertThat(file.at(bytes.length - 1)).isEqualTo(bytes[bytes.length - 1] & 255);
    }
}
