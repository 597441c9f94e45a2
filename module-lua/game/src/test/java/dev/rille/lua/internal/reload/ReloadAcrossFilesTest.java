package dev.rille.lua.internal.reload;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.loader.Mount;
import dev.rille.lua.testing.ReloadingGameTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Games of several files. After a save, the code is what a fresh start from the same files would give. */
@Tag("slow")
class ReloadAcrossFilesTest extends ReloadingGameTest {
    /** Inherits as middleclass does: each class has its own copy of every method. */
    private static final String CLASS_LIBRARY = """
            return function(super)
              local methods = {}
              for name, method in pairs(super and super.methods or {}) do methods[name] = method end
              methods.__index = methods
              local class = { methods = methods, super = super }
              function class.new() return setmetatable({}, methods) end
              return setmetatable(class, { __newindex = function(_, name, method) methods[name] = method end })
            end
            """;

    private static final String LOCK =
            "setmetatable(_G, { __newindex = function(_, name) error('no new global ' .. name) end })";

    @Test
    void whatModulesAddToTheEntryScriptsTablesOutlivesItsSave() {
        String menu = "states.menu = { title = function() return 'V' end } event_on('e', print)";
        write("all.lua", "require 'menu'");
        write("menu.lua", menu.replace("V", "one"));
        write("bystander.lua", "runs = (runs or 0) + 1");
        String script = "states = {} require 'all' require 'bystander' title = states.menu.title() "
                + "function init() current = states.menu end";
        start(script);
        saveMain(script + " -- edited");
        assertThat(ask("title, current == states.menu, runs")).isEqualTo("one true 1");
        save("menu.lua", menu.replace("V", "two"));
        saveMain(script + " -- edited again");
        assertThat(ask("title, current.title(), current == states.menu, runs")).isEqualTo("two two true 1");
        assertThat(host.services().events().listenerCount("e")).isOne();
    }

    @Test
    void aModuleThatAddsToATableThatStaysIsLeftAlone() {
        write("menu.lua", "runs = (runs or 0) + 1 states.menu = {}");
        String script = "states = states or {} require 'menu'";
        start(script);
        saveMain(script + " -- edited");
        assertThat(ask("runs, type(states.menu)")).isEqualTo("1 table");
    }

    @ParameterizedTest
    @ValueSource(strings = {"local menu = {}", "local scenes = { menu = {} } local menu = scenes.menu"})
    void aLocalTableOfFunctionsStaysTheSameTable(String declaration) {
        String script = declaration
                + " function menu.update() end %s function init() scene = menu end function same() return scene == menu end";
        start(script.formatted(""));
        saveMain(script.formatted("function menu.draw() return 'drawn' end"));
        assertThat(ask("same(), scene.draw()")).isEqualTo("true drawn");
    }

    @ParameterizedTest
    @ValueSource(strings = {"require 'entity' require 'level'", "require 'entity' require 'enemy' require 'bat'"})
    void subclassesThatCopiedTheirMethodsFollowTheBaseClass(String requires) {
        write("class.lua", CLASS_LIBRARY);
        String entity = "Entity = require('class')() function Entity:name() return 'entity' end ";
        write("entity.lua", entity + "function Entity:dropped() end");
        write("enemy.lua", "Enemy = require('class')(Entity)");
        write("bat.lua", "Bat = require('class')(Enemy) function Bat:name() return 'bat' end");
        write("level.lua", "require 'enemy' require 'bat'");
        write("class_of_its_own.lua", "runs = (runs or 0) + 1 Other = require('class')() function Other:name() end");
        start(requires + " require 'class_of_its_own' function init() bat = Bat.new() bat.hp = 3 end");
        save("entity.lua", entity + "function Entity:health() return self.hp end");
        assertThat(ask("bat:health(), bat:name(), bat.dropped, runs")).isEqualTo("3 bat nil 1");
    }

    @Test
    void editingASubclassLeavesItsBaseAndSiblingsAlone() {
        write("class.lua", CLASS_LIBRARY);
        write("entity.lua", "runs = (runs or 0) + 1 Entity = require('class')() function Entity:name() end");
        write("bat.lua", "Bat = require('class')(Entity)");
        write("rat.lua", "runs = runs + 1 Rat = require('class')(Entity)");
        start("require 'entity' require 'bat' require 'rat'");
        save("bat.lua", "Bat = require('class')(Entity) function Bat:fly() return 'flies' end");
        assertThat(ask("Bat.new():fly(), runs")).isEqualTo("flies 2");
    }

    @Test
    void aSubclassThatCopiedItsMetamethodsGainsANewOne() {
        String base = "local Base = {} Base.__index = Base %s return Base";
        write("base.lua", base.formatted(""));
        write("sub.lua", """
                local Base, Sub = require "base", {}
                for name, value in pairs(Base) do if name:find("__") == 1 then Sub[name] = value end end
                Sub.__index = Sub
                return setmetatable(Sub, Base)
                """);
        start("function init() object = setmetatable({}, (require 'sub')) end");
        save("base.lua", base.formatted("function Base:__len() return 7 end"));
        assertThat(ask("#object")).isEqualTo("7");
    }

    @Test
    void aClassInAnotherFilesNamespaceOutlivesSavesOfBoth() {
        String player = "Game.Player = {} Game.Player.__index = Game.Player ";
        write("game.lua", "Game = {}");
        write("player.lua", player);
        start("require 'game' require 'player' function init() hero = setmetatable({}, Game.Player) end");
        save("player.lua", player + "function Game.Player:jump() return 'jumps' end");
        assertThat(ask("hero:jump()")).isEqualTo("jumps");
        save("game.lua", "Game = { title = 'new' }");
        assertThat(ask("Game.title, getmetatable(hero) == Game.Player")).isEqualTo("new true");
    }

    @Test
    void modulesThatRequireEachOtherThroughPackageLoadedArePatched() {
        String first = "local A = { speed = V } package.loaded[...] = A A.b = require 'b'";
        write("a.lua", first.replace("V", "1"));
        write("b.lua", "local a = require 'a' return { speed = function() return a.speed end }");
        start("function init() a = require 'a' end");
        save("a.lua", first.replace("V", "2"));
        assertThat(ask("a.speed, a.b.speed(), a == require 'a'")).isEqualTo("2 2 true");
    }

    @ParameterizedTest
    @ValueSource(strings = {LOCK, "require 'lock'", "function init() " + LOCK + " end"})
    void globalsThatWereLockedAfterTheirDefinitionsReloadAndStayLocked(String locking) {
        write("lock.lua", LOCK);
        write("m.lua", "function word() return 'old' end");
        start("require 'm' function update() end " + locking);
        saveMain("require 'm' function update() end function added() return 1 end " + locking);
        save("m.lua", "function word() return 'new' end");
        assertThat(ask("added(), word(), (pcall(function() typo = 1 end))")).isEqualTo("1 new false");
    }

    @Test
    void deletingAModuleWhoseEditWasRefusedUnblocksLaterSaves() throws IOException {
        write("m.lua", "return {}");
        start("function init() require 'm' end");
        save("m.lua", "error('broken')");
        Files.delete(folder.resolve("m.lua"));
        saveMain("function init() end word = 'without it'");
        assertThat(ask("word")).isEqualTo("without it");
    }

    @Test
    void filesSavedTogetherAreOneReload(@TempDir Path above) throws IOException {
        write("lib/m.lua", "return { old = function() end } -- a comment, whose loss makes the watcher wait for more");
        write("lib/user.lua", "require('lib.m').old()");
        write("edited/m.lua", "return { new = function() end }");
        write("edited/user.lua", "require('lib.m').new()");
        config.mount(Mount.folder(above));
        start("require 'lib.user'");
        // One rename covers both files at once, however slow this thread is.
        Files.move(folder.resolve("edited"), above.resolve("lib"));
        save(() -> {});
        assertThat(logged).singleElement().asString().contains("reloaded", "m.lua", "user.lua");
    }

    @Test
    void aFunctionThatOnlyAWrappedCoroutineHoldsGetsTheNewCode() {
        String script = """
                function init()
                  co = coroutine.wrap(function()
                    local function f() return %d end
                    while true do coroutine.yield(f()) end
                  end)
                end
                function update() say(co()) end""";
        start(script.formatted(1));
        tick(1);
        assertThat(said).containsExactly("1");
        saveMain(script.formatted(2));
        assertThat(said).endsWith("2");
    }
}
