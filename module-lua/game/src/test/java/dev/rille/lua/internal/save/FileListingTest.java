package dev.rille.lua.internal.save;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.loader.Mount;
import dev.rille.lua.testing.ReloadingGameTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a game can ask about its files and its save folder. */
class FileListingTest extends ReloadingGameTest {
    private static final String HELPERS = """
            function put(path, text) assert(io.open(path, "w")):write(text):close() end
            function info(path)
              local found, message = get_file_info(path)
              assert(file_exists(path) == (found ~= nil), path)
              return found and found.kind .. ":" .. found.size or message
            end
            function tree(folder)
              local names = list_save_folder(folder)
              for i, name in ipairs(names) do
                local path = folder .. name
                names[i] = name:find("/") and name .. "(" .. tree(path) .. ")" or name .. "=" .. get_file_info(path).size
              end
              return table.concat(names, " ")
            end
            """;

    @TempDir
    Path outside;

    private Path saves;

    @BeforeEach
    void giveASaveFolderThatDoesNotExistYet() {
        saves = outside.resolve("saves");
        luaOptions.put("save-dir", saves.toString());
    }

    private void store(String path, String text) throws IOException {
        Files.createDirectories(saves.resolve(path).getParent());
        Files.writeString(saves.resolve(path), text);
    }

    private void replay(double secondsBack) {
        host.services().restarts().replay(secondsBack);
        said.clear();
        tick(1);
    }

    @Test
    void infoLooksWhereReadFileDoes() throws IOException {
        write("levels/one.txt", "12345");
        Path zip = outside.resolve("mod.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            out.putNextEntry(new ZipEntry("mod/maps/a.txt"));
            out.write(new byte[700]);
        }
        config.mount(Mount.zip(zip));
        start(HELPERS + """
                put("levels/one.txt", "hidden by the game's") put("mine/two.txt", "12")
                say(info "levels/one.txt", info "Levels\\\\ONE.txt", info "levels/", info "", info "mine", info "mine/two.txt")
                say(info "maps", info "maps/a.txt", info "assets/sprites", info "map")
                local star = "assets/sprites/star.png"
                say(get_file_info(star).size == #read_file(star), info "../saves")""");
        assertThat(said)
                .containsExactly(
                        "file:5 file:5 folder:0 folder:0 folder:0 file:2",
                        "folder:0 file:700 folder:0 map: no such file",
                        "true ../saves: the path leads outside the game's folder");
    }

    @Test
    void aStatementThatAskedForAFileRunsAgainWhenItAppears() {
        start("found = file_exists('new.txt')");
        tick(1);
        save("new.txt", "text");
        assertThat(ask("found")).isEqualTo("true");
    }

    @Test
    void savesAndFoldersAreListedMadeAndDeleted() {
        start(HELPERS + """
                say(#list_saves(), #list_save_folder("none"), delete_save("a"))
                write_save("b", 1) write_save("a", 1) write_save("slots/1", 1) put("note", "abc")
                say(create_save_folder("x/y"), create_save_folder("x"), create_save_folder("note"))
                say(table.concat(list_saves(), " "), table.unpack(list_saves("slots/")))
                say(delete_save("a"), delete_save("slots/1"), read_save("a"), tree(""))""");
        assertThat(said)
                .containsExactly(
                        "0 0 false",
                        "true true nil note: a file is in the way",
                        "a b slots/1",
                        "true true nil b.sav=21 note=3 slots/() x/(y/())");
    }

    @Test
    void pathsThatLeaveTheSaveFolderAreRefused() throws IOException {
        Files.writeString(outside.resolve("other.sav"), "");
        start("""
                for _, path in ipairs { "..", "a/../../b", "/b", "C:/b" } do
                  say(list_save_folder(path)) say(create_save_folder(path))
                  say(pcall(list_saves, path)) say(pcall(delete_save, path .. "/other"))
                end""");
        assertThat(said).hasSize(16).allMatch(line -> line.matches("(nil|false) .*only its own files.*"));
        assertThat(outside.toFile().list()).containsExactly("other.sav");
    }

    @Test
    void aReplaySeesTheSameAnswersAndLeavesTheSameFiles() throws IOException {
        store("kept/a", "1");
        store("kept/gone", "22");
        store("moved/deep/b", "333");
        store("swap", "4444");
        store("broken.sav", "?");
        Files.createDirectory(saves.resolve("empty"));
        start(HELPERS + """
                for _, step in ipairs {
                  function() return info "new", info "empty", info "KEPT/GONE", info "kept/later" end,
                  function() put("kept/later", "55555") put("moved/c", "") return os.remove("kept/gone") end,
                  function() return create_save_folder("new/inner"), os.remove("empty"), (os.remove("kept")) end,
                  function() return os.rename("moved", "new/there"), read_file("new/there/deep/b") end,
                  function() return os.remove("swap"), create_save_folder("swap"), read_save("broken") end,
                } do
                  say(tree(""), step())
                end""");
        tick(2);
        List<String> first = List.copyOf(said);
        String after = "broken.sav.damaged-1=1 kept/(a=1 later=5) new/(inner/() there/(c=0 deep/(b=3))) swap/()";
        assertThat(ask("tree('')")).isEqualTo(after);
        for (int i = 0; i < 2; i++) {
            replay(0);
            assertThat(said).hasSize(5).isEqualTo(first);
            assertThat(ask("tree('')")).isEqualTo(after);
        }
        assertThat(logged).noneMatch(entry -> entry.contains("before the replay"));
    }

    @Test
    void aShorterReplayTakesBackWhatCameLater() throws IOException {
        store("old/a", "1");
        start(HELPERS + """
                local frames = 0
                function update()
                  frames = frames + 1
                  if frames == 50 then os.rename("old", "renamed") write_save("slots/1", 1) create_save_folder("x") end
                end""");
        tick(60);
        replay(0.5);
        assertThat(ask("tree('')")).isEqualTo("old/(a=1)");
        assertThat(saves.resolve(".before-replay/1/slots/1.sav")).exists();
    }
}
