package dev.rille.lua.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.testing.ReloadingGameTest;
import dev.rille.runtime.handle.HandleKind;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class BoxReloadTest extends ReloadingGameTest {
    private static final String GAME = """
            world = create_box_world()
            local function spawn(name, x, size, speed)
              local thing = { name = name, x = x, speed = speed }
              add_box(world, thing, x, 0, size, size)
              return thing
            end
            hero = spawn("hero", 0, 10, 1)
            coins = { { name = "a", x = 100 }, { name = "b", x = 200 }, { name = "c", x = 300 } }
            for _, coin in ipairs(coins) do add_box(world, coin, coin.x, 50, 5, 5) end
            add_box(world, { name = "wall" }, 400, 0, 20, 20)
            function play()
              hero.x = move_box(world, hero, 70, 0)
              remove_box(world, coins[2])
              set_box(world, coins[3], 333, 50)
              shot = spawn("shot", 500, 2)
            end
            function boxes()
              local found = {}
              for i, item in ipairs(get_boxes(world)) do
                local x, _, width = get_box(world, item)
                found[i] = item.name .. ":" .. x .. ":" .. width
              end
              table.sort(found)
              return table.concat(found, " ")
            end
            """;
    private static final String PLAYED = "a:100:5 c:333:5 hero:70:10 shot:500:2 wall:400:20";

    private void play(String game) {
        start(game);
        assertThat(ask("play() or boxes()")).isEqualTo(PLAYED);
    }

    @Test
    void editsOfItemsLeaveTheirBoxesAsPlayed() {
        play(GAME);
        saveMain(GAME.replace("0, 10, 1)", "0, 10, 2)").replace("name = \"b\",", "name = \"b\", worth = 2,"));
        assertThat(ask("boxes(), hero.speed, (get_box(world, hero))")).isEqualTo(PLAYED + " 2 70");
        saveMain(GAME.replace("speed = speed", "speed = speed, hp = 3"));
        assertThat(ask("boxes(), hero.hp, (get_box(world, hero))")).isEqualTo(PLAYED + " 3 70");
    }

    @Test
    void anEditedBoxGetsOnlyTheEditedNumbers() {
        play(GAME);
        String edited =
                GAME.replace("0, 10, 1)", "0, 12, 1)").replace("5, 5)", "6, 6)").replace("400", "450");
        saveMain(edited);
        assertThat(ask("boxes(), (get_box(world, hero))"))
                .isEqualTo("a:100:6 c:333:6 hero:70:12 shot:500:2 wall:450:20 70");
        saveMain(edited.replace("x = 300", "x = 310"));
        assertThat(ask("boxes()")).isEqualTo("a:100:6 c:310:6 hero:70:12 shot:500:2 wall:450:20");
        assertThat(logged).noneMatch(line -> line.contains("warn"));
    }

    @Test
    void addedAndDeletedRowsAndStatementsAddAndRemoveBoxes() {
        play(GAME);
        saveMain(GAME.replace("name = \"a\", x = 100 }", "name = \"new\", x = 9 }, { name = \"a\", x = 100 }")
                .replace("add_box(world, { name = \"wall\" }, 400, 0, 20, 20)", ""));
        assertThat(ask("boxes()")).isEqualTo("a:100:5 c:333:5 hero:70:10 new:9:5 shot:500:2");
        saveMain(GAME);
        assertThat(ask("boxes()")).isEqualTo(PLAYED);
    }

    @Test
    void aFailedReloadIsUndone() {
        play(GAME);
        String edited = GAME.replace("0, 10, 1)", "0, 12, 1)");
        saveMain(edited
                + "remove_box(world, shot) add_box(world, coins[2], 0, 0, 1, 1) destroy_box_world(world) error('no')");
        assertThat(ask("boxes(), (get_box(world, hero)), (get_box(world, shot))"))
                .isEqualTo(PLAYED + " 70 500");
        saveMain(edited);
        assertThat(ask("boxes()")).isEqualTo(PLAYED.replace("70:10", "70:12"));
    }

    @Test
    void aStatementThatRunsAgainCanMoveTheItemThatItAdds() {
        String game = GAME + """
                local function drop(distance)
                  local crate = { name = "z" }
                  add_box(world, crate, 600, 0, 8, 8)
                  move_box(world, crate, 600 + distance, 0, function() return "slide" end)
                  return crate
                end
                crate = drop(1)
                """;
        start(game);
        saveMain(game.replace("drop(1)", "drop(2)"));
        assertThat(ask("play() or boxes(), (get_box(world, crate))")).isEqualTo(PLAYED + " z:602:8 602");
    }

    @Test
    void anItemThatOnlyTheWorldHeldStaysRemoved() {
        String game = """
                world = create_box_world()
                for column in ("o.o.o..."):gmatch "()o" do add_box(world, { coin = true }, column * 10, 0, 5, 5) end
                """;
        start(game);
        ask("remove_box(world, get_boxes_at(world, 30, 0)[1])");
        saveMain(game.replace("o.o.o...", "ooo.o..o"));
        assertThat(ask("#get_boxes(world), #get_boxes_at(world, 30, 0)")).isEqualTo("4 0");
    }

    @Test
    void whatLoadAddsDoesNotPileUp() {
        String game = GAME + "function load() add_box(world, { name = 'z' }, 1, 90, 1, 1) end";
        start(game);
        saveMain(game.replace("1, 90", "2, 90"));
        assertThat(ask("play() or boxes()")).isEqualTo(PLAYED + " z:2:1");
    }

    @Test
    void aMapsBoxesFollowItsFileAndTheirStatement() {
        String level = """
                <map orientation="orthogonal" width="3" height="1" tilewidth="10" tileheight="10">
                <layer name="walls" width="3" height="1"><data encoding="csv">0,0,7</data></layer></map>
                """;
        String game = """
                world, map = create_box_world(), load_tilemap("level.tmx")
                function first() return raycast_boxes(world, 0, 5, 900, 5)[1] end
                """;
        write("level.tmx", level);
        start(game + "add_tilemap_boxes(world, map, 'walls')");
        assertThat(ask("first().x, first().item.column, first().item.tile, first().item.layer"))
                .isEqualTo("20 2 7 walls");
        save("level.tmx", level.replace("0,0,7", "0,7,7"));
        assertThat(ask("first().x")).isEqualTo("10");
        saveMain(game + "add_tilemap_boxes(world, map, 'walls', nil, 100)");
        assertThat(ask("first().x")).isEqualTo("110");
        saveMain(game + "add_tilemap_boxes(world, map, 'walls', nil, 200) error('no')");
        assertThat(ask("first().x")).isEqualTo("110");
        saveMain(game);
        assertThat(ask("first()")).isEqualTo("nil");
    }

    @Test
    void aRestartBeginsWithTheFirstBoxes() {
        play(GAME);
        ask("restart()");
        tick(2);
        assertThat(ask("boxes()")).isEqualTo("a:100:5 b:200:5 c:300:5 hero:0:10 wall:400:20");
        assertThat(host.services().handles().count(HandleKind.BOX_WORLD)).isEqualTo(1);
    }
}
