package dev.rille.loader;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssetFilesTest {
    @TempDir
    Path temp;

    private final List<String> warnings = new ArrayList<>();

    private Path write(String path, String text) throws IOException {
        Path file = temp.resolve(path);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    private AssetFiles open(Mount... mounts) {
        return new AssetFiles(List.of(mounts), warnings::add);
    }

    private Path zip(Charset names, String... paths) throws IOException {
        Path file = temp.resolve("game.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file), names)) {
            for (String path : paths) {
                out.putNextEntry(new ZipEntry(path));
                out.write(path.getBytes(UTF_8));
            }
        }
        return file;
    }

    @ParameterizedTest
    @CsvSource({"a/b.png,a/b.png", "./a//b.png,a/b.png", "a\\b.png,a/b.png", "a/c/../b.png,a/b.png", "/a/,a"})
    void pathsHaveOneSpelling(String given, String normal) {
        assertThat(AssetPaths.normalize(given)).isEqualTo(normal);
    }

    @Test
    void theFirstMountThatHasAFileWins() throws IOException {
        write("top/both.txt", "top");
        write("base/both.txt", "base");
        write("base/only.txt", "only");
        try (AssetFiles files = open(Mount.folder(temp.resolve("top")), Mount.folder(temp.resolve("base")))) {
            assertThat(files.read("both.txt")).asString(UTF_8).isEqualTo("top");
            assertThat(files.read("only.txt")).asString(UTF_8).isEqualTo("only");
            assertThatThrownBy(() -> files.read("none.txt")).hasMessage("none.txt: no such file");
        }
    }

    @Test
    void theWrongCaseLoadsWithOneWarning() throws IOException {
        write("Art/Hero.PNG", "hero");
        try (AssetFiles files = open(Mount.folder(temp))) {
            files.read("art/hero.png");
            assertThat(files.read("art/hero.png")).asString(UTF_8).isEqualTo("hero");
        }
        assertThat(warnings).containsExactly("art/hero.png: the file is spelled Art/Hero.PNG");
    }

    @Test
    @org.junit.jupiter.api.condition.DisabledOnOs(org.junit.jupiter.api.condition.OS.WINDOWS)
    void nothingLeadsOutsideAFolder() throws IOException {
        Path secret = write("secret.txt", "secret");
        Path game = write("game/main.lua", "").getParent();
        Files.createSymbolicLink(game.resolve("link.txt"), secret);
        try (AssetFiles files = open(Mount.folder(game))) {
            assertThatThrownBy(() -> files.read("../secret.txt")).hasMessageContaining("leads outside");
            assertThatThrownBy(() -> files.read("link.txt")).hasMessageContaining("leads outside");
            assertThat(files.exists(secret.toString())).isFalse();
        }
    }

    @Test
    void aZipMayHoldOneTopFolder() throws IOException {
        Path zip = zip(UTF_8, "game/main.lua", "game/art/a.png", "__MACOSX/game/._main.lua", "../evil.lua");
        try (AssetFiles files = open(Mount.zip(zip))) {
            assertThat(files.read("main.lua")).asString(UTF_8).isEqualTo("game/main.lua");
            assertThat(files.exists("ART/a.png")).isTrue();
            assertThat(files.exists("evil.lua")).isFalse();
        }
    }

    @Test
    void aZipMayNameFilesInTheOldCodePage() throws IOException {
        try (AssetFiles files = open(Mount.zip(zip(Charset.forName("IBM437"), "café.txt")))) {
            assertThat(files.exists("café.txt")).isTrue();
        }
    }

    @Test
    void aDamagedZipIsNamed() throws IOException {
        Path zip = write("game.zip", "not really");
        assertThatThrownBy(() -> open(Mount.zip(zip))).hasMessage(zip + ": not a zip file, or a damaged one");
    }

    @Test
    void theClassPathHasFilesButNoFolders() {
        try (AssetFiles files = open(Mount.classpath(getClass().getClassLoader(), "dev/rille"))) {
            assertThat(files.read("loader/Mount.class")).startsWith(0xCA, 0xFE, 0xBA, 0xBE);
            assertThat(files.exists("loader")).isFalse();
        }
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-16BE,false", "UTF-32LE,true"})
    void textReadsTheSameInEveryEncoding(String charset, boolean marked) {
        String text = "print('héllo 😀')";
        byte[] saved = ((marked ? "\uFEFF" : "") + text).getBytes(Charset.forName(charset));
        assertThat(TextFiles.decode(saved)).isEqualTo(text);
    }
}
