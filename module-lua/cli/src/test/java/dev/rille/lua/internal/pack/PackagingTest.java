package dev.rille.lua.internal.pack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rille.loader.AssetFiles;
import dev.rille.loader.Mount;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackagingTest {
    private static final PackageInfo INFO = new PackageInfo("moon", "main.lua", null);

    @TempDir
    Path folder;

    private AssetFiles gameWith(String path, String text) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        Files.writeString(folder.resolve(path), text);
        return new AssetFiles(List.of(Mount.folder(folder)), warning -> {});
    }

    @ParameterizedTest
    @DisabledOnOs(OS.WINDOWS)
    @ValueSource(strings = {"why?.png", "aux/a.png", "art/Con.lua", "notes.", "a /b"})
    void aFileThatWindowsCannotHaveIsRefused(String path) throws IOException {
        AssetFiles files = gameWith(path, "");
        assertThatThrownBy(() -> GameContents.of(files, INFO)).hasMessageStartingWith(path + ": Windows ");
    }

    @Test
    void aNameThatOnlyFormat1AllowedStillOpens() throws IOException {
        AssetFiles files = gameWith(PackageInfo.FILE, "version=1\nname=Moon Jr.\nentry=main.lua\nid=ignored");
        assertThat(PackageInfo.in(files).orElseThrow().saveFolderName()).isEqualTo("Moon Jr.");
        assertThat(PackageInfo.isUsableName("Moon Jr.")).isFalse();
    }

    @Test
    void aGameWithoutAnIdStaysInFormat1() {
        assertThat(INFO.bytes()).asString(UTF_8).isEqualTo("version=1\nname=moon\nentry=main.lua\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"id=", "id=..", "id=a/b", "id=NUL", "id=m\uFFFDon", "id=a\nprevious_id=../b"})
    void anIdIsOneFolder(String text) throws IOException {
        AssetFiles files = gameWith(GameId.FILE, text);
        assertThatThrownBy(() -> GameId.in(files, "moon")).hasMessageStartingWith("rille.properties: the ");
    }

    @Test
    void twoNewGamesOfOneNameDiffer() {
        assertThat(GameId.fileForNewGame("game")).isNotEqualTo(GameId.fileForNewGame("game"));
    }

    @Test
    void packagingSweepsWhatAKilledOneLeft() throws IOException {
        AssetFiles files = gameWith("main.lua", "");
        Files.createFile(folder.resolve(".rille-0123456789abcdef-0123456789abcdef.part"));
        Archives.writeZip(GameContents.of(files, INFO), folder.resolve("a.zip"));
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("main.lua", "a.zip");
    }

    @Test
    void onWindowsOnlyALaunchWithFlagsKeepsAConsole() {
        assertThat(PlayerFolder.BATCH)
                .containsSubsequence("if not \"%~1\"==\"\" goto console\r\n", "start \"\" ", "javaw.exe", "exit /b\r\n")
                .containsSubsequence(":console\r\n", "java.exe", "%*");
    }
}
