package dev.rille.lua.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.testing.GameTest;
import org.junit.jupiter.api.Test;

class CollisionBindingsTest extends GameTest {
    private static final String WORLD = """
            local world, hero, wall, coin = create_box_world(), {}, {}, { response = "cross" }
            add_box(world, hero, 0, 0, 10, 10)
            add_box(world, wall, 50, -50, 10, 100)
            add_box(world, coin, 20, 0, 10, 10)
            """;

    @Test
    void aShapeIsAnyTableWithTheRightFields() {
        start("""
                local vec, rect = require "rille.vec", require "rille.rect"
                local Ball = { radius = 5 }
                Ball.__index = Ball
                local box = rect(0, 0, 10, 10)
                say(get_separation(setmetatable({ x = 13, y = 5, points = 100 }, Ball), box))
                say(get_separation({ x = 2, y = 9, w = 5, h = 5, r = 90 }, box))
                say(get_separation({ x = 14, y = 14, r = 5 }, box))
                say(check_collision(vec(1, 1), box), check_collision({ x1 = -5, y1 = 0, x2 = 0, y2 = -5 }, box))
                say(check_collision({ 9, 9, 20, 9, 9, 20 }, box), check_collision({ vec(9, 9), { 20, 9 }, { 9, 20 } }, box))
                say(check_collision({ points = { 20, 0, 0, 5, 0, -5 }, x = 5, y = -15, rotation = 90 }, box))
                say(raycast_shape(box, -10, 5, 30, 5))
                say(raycast_shape(box, -10, 5, -30, 5))
                """);
        assertThat(said)
                .containsExactly("1 0 2", "0 1 1", "nil", "true false", "true true", "true", "0 5 -1 0 0.25", "nil");
    }

    @Test
    void mistakesNameTheArgumentAndTheCause() {
        start(WORLD + """
                local function try(...) say((select(2, pcall(...)):match("bad argument (.*)"))) end
                try(check_collision, { x = 0, y = 0 }, { x = 0, y = 0, width = 1 })
                try(check_collision, { 0, 0, 10, 0 }, {})
                try(add_box, world, nil, 0, 0, 1, 1)
                try(move_box, world, {}, 0, 0)
                try(move_box, world, hero, 0 / 0, 0)
                try(move_box, world, hero, 90, 0, function() return "slid" end)
                """);
        assertThat(said)
                .satisfiesExactly(
                        text -> assertThat(text).contains("#2 'b'", "height: number expected, got nil"),
                        text -> assertThat(text).contains("#1 'a'", "3 to 1024 corners"),
                        text -> assertThat(text).contains("#2 'item'", "cannot be nil"),
                        text -> assertThat(text).contains("#2 'item'", "no box in this world"),
                        text -> assertThat(text).contains("#3 'x'", "got nan"),
                        text -> assertThat(text).contains("#5 'filter'", "got \"slid\""));
    }

    @Test
    void aMoveReportsTheGamesOwnTables() {
        start(WORLD + """
                local x, y, hits = move_box(world, hero, 80, 8, function(_, other) return other.response or "slide" end)
                local last = hits[2]
                say(x, y, #hits, hits[1].other == coin, hits[1].type, last.item == hero, last.other == wall)
                say(last.normal_x, last.normal_y, last.touch_x, last.touch_y, last.overlaps)
                say((check_box_move(world, hero, 80, 8, function() end)), get_box(world, hero))
                set_box(world, hero, 1, 2)
                say(get_box(world, hero))
                say(remove_box(world, hero), remove_box(world, hero), get_box(world, hero))
                """);
        assertThat(said)
                .containsExactly(
                        "40 8 2 true cross true true",
                        "-1 0 40 4 false",
                        "80 40 8 10 10",
                        "1 2 10 10",
                        "true false nil");
    }

    @Test
    void queriesTakeAFilter() {
        start(WORLD + """
                local function others(item) return item ~= hero end
                say(#get_boxes(world), #get_boxes(world, others), get_boxes_at(world, 20, 0)[1] == coin)
                say(#get_boxes_in(world, 0, 0, 50, 50), #get_boxes_in(world, 0, 0, 50, 50, others))
                local hits = raycast_boxes(world, 0, 5, 100, 5, others)
                say(#hits, hits[1].item == coin, hits[2].x, hits[2].y, hits[2].normal_x, hits[2].normal_y, hits[2].fraction)
                """);
        assertThat(said).containsExactly("3 2 true", "2 1", "2 true 50 5 -1 0 0.5");
    }

    @Test
    void aFilterMayFailMoveOthersRecurseOrDestroyTheWorld() {
        start(WORLD + """
                say(pcall(move_box, world, hero, 90, 0, function() error("no", 0) end))
                local function endless() return move_box(world, hero, 90, 0, endless) end
                say((pcall(endless)), get_box(world, hero))
                local x, _, hits = move_box(world, hero, 90, 0, function(_, other)
                  if other == wall then destroy_box_world(world) return "slide" end
                  move_box(world, other, 20, 100)
                end)
                say(x, hits[1].item == hero, hits[1].other == wall)
                """);
        assertThat(said).containsExactly("false no", "false 0 0 10 10", "40 true true");
    }
}
