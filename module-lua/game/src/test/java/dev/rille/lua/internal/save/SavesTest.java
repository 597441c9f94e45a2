package dev.rille.lua.internal.save;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.testing.GameTest;
import dev.rille.testing.Repository;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SavesTest extends GameTest {
    @TempDir
    Path saves;

    @BeforeEach
    void useSaveFolder() {
        luaOptions.put("save-dir", saves.toString());
    }

    private byte[] sample() throws IOException {
        try (InputStream in = Files.newInputStream(Repository.storedSample("save-1.sav"))) {
            return in.readAllBytes();
        }
    }

    @Test
    void aSaveOfVersion1Opens() throws IOException {
        Files.write(saves.resolve("s.sav"), sample());
        start(
                "local s = read_save('s') say(s.best == 0.1, s.a == s.b, s.a[true], s.a[1]:byte(1, -1)) say(read_save('other'))");
        assertThat(said).containsExactly("true true false 0 255", "nil");
    }

    @Test
    void version2IsWrittenOnlyForTheMarksOfJson() throws IOException {
        Files.copy(Repository.storedSample("save-2.sav"), saves.resolve("s.sav"));
        start(
                "say(require('rille.json').encode(read_save('s'))) write_save('copy', read_save('s')) write_save('plain', {})");
        assertThat(said).containsExactly("{\"object\":{},\"array\":[],\"none\":null}");
        assertThat(saves.resolve("copy.sav")).hasSameBinaryContentAs(saves.resolve("s.sav"));
        assertThat(Files.readAllBytes(saves.resolve("plain.sav"))).startsWith('R', 'S', 'A', 'V', 0, 0, 0, 1);
    }

    @Test
    void valuesComeBackExactly() {
        start("""
                local zero = 0
                write_save("slots/1", { 2 ^ 53 - 1, 1 / 3, -zero, 1 / 0, 0 / 0, "\\0\\255", { [0.5] = { false } }, ["1"] = "text" })
                local s = read_save("slots/1")
                say(#s, s[1] == 2 ^ 53 - 1, s[2] == 1 / 3, 1 / s[3], s[4], s[5] ~= s[5], s[6] == "\\0\\255", s[7][0.5][1], s["1"])""");
        assertThat(said).containsExactly("7 true true -inf inf true true false text");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t.hero = { items = { 1, print } }                   | value.hero.items[2] is a function
            t.me = { t }                                        | value.me[1] is a table that contains itself
            t.set = { [{}] = true }                             | value.set has a table as a key
            local at = t for _ = 1, 5000 do at.x = {} at = at.x end | more than 1000 tables deep
            """)
    void whatCannotBeSavedIsNamedAndLeavesTheOldSave(String spoil, String message) {
        start("write_save('s', 'old') local t = {} " + spoil
                + " say(select(2, pcall(write_save, 's', t))) say(read_save('s'))");
        assertThat(said.get(0)).contains(message);
        assertThat(said.get(1)).isEqualTo("old");
    }

    @ParameterizedTest
    @ValueSource(strings = {"say(read_save('s'))", ""})
    void aDamagedSaveIsReportedAndSetAside(String reading) throws IOException {
        byte[] damaged = sample();
        damaged[20]++;
        Files.write(saves.resolve("s.sav"), damaged);
        start(reading + " write_save('s', 1) say(read_save('s'))");
        assertThat(said).endsWith("1");
        assertThat(logged)
                .singleElement()
                .asString()
                .contains("s.sav: the save is damaged; it is kept as s.sav.damaged-1");
        assertThat(saves.resolve("s.sav.damaged-1")).hasBinaryContent(damaged);
    }

    @Test
    void readingCreatesNothingAndNeedsNoSaveFolder() throws IOException {
        Path inTheWay = Files.writeString(saves.resolve("file"), "");
        luaOptions.put("save-dir", inTheWay.resolve("saves").toString());
        start("say(read_save('s')) say(read_save('slots/1')) say((pcall(write_save, 's', 1)))");
        assertThat(said).containsExactly("nil", "nil", "false");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            at 12:30     ; does not allow ':'
            why?         ; does not allow '?'
            a|b/slot     ; does not allow '|'
            tab\there    ; a control character
            nul          ; reserves the name nul
            COM1.old     ; reserves the name COM1
            slots./1     ; end in a dot or a space
            slots /1     ; end in a dot or a space
            """)
    void aNameThatWindowsRefusesIsRefusedEverywhere(String name, String reason) {
        start("""
                local name = "%s"
                io.open("plain", "w"):close()
                say(pcall(write_save, name, 1)) say(io.open(name, "w")) say(os.rename("plain", name))
                assert(read_save(name) == nil)""".formatted(name));
        assertThat(said).hasSize(3).allMatch(message -> message.contains(reason));
        assertThat(saves.toFile().list()).containsExactly("plain");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void whatIsStoredUnderSuchANameStillWorks() throws IOException {
        Files.write(saves.resolve("at 12:30.sav"), sample());
        Files.writeString(Files.createDirectory(saves.resolve("aux")).resolve("why?"), "kept");
        start("""
                say(read_save("at 12:30").best) write_save("at 12:30", 2) say(read_save("at 12:30"))
                say(io.open("aux/why?"):read("*a"), os.rename("aux/why?", "console.txt"), os.remove("at 12:30.sav"))""");
        assertThat(said).containsExactly("0.1", "2", "kept true true");
    }
}
