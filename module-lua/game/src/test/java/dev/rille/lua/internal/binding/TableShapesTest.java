package dev.rille.lua.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.testing.GameTest;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The declared shapes against the tables that a game really gets. */
class TableShapesTest extends GameTest {
    @Test
    void eachTableHasTheFieldsThatAreDeclared() {
        input("2 resize 100 100");
        start("""
                local function show(name, t)
                  local keys = {}
                  for key in pairs(t) do keys[#keys + 1] = key end
                  table.sort(keys)
                  say(name, table.unpack(keys))
                end
                for x = 0, 1 do create_fixture_circle(create_body_circle(x, 0, 5), 0, 0, 5) end
                event_on("physics.contact_begin", function(contact) show("Contact", contact) end)
                event_on("window.resize", function(size) show("WindowSize", size) end)
                function update(frame)
                  local pick = pick_model(create_model_cube(3, 3, 3), 100, 100)
                  for name, t in pairs { Frame = frame, Mouse = frame.mouse, Keyboard = frame.keyboard, Pick = pick,
                    Vector3 = pick.point, PickStats = get_pick_stats(), FrameStats = get_frame_stats() } do show(name, t) end
                end""");
        tick(2);
        assertThat(said)
                .containsAll(GameApi.topics().stream()
                        .flatMap(topic -> topic.shapes().stream())
                        .filter(shape -> !shape.isOptions()
                                && !List.of("Config", "Monitor").contains(shape.name()))
                        .map(shape -> shape.name() + " "
                                + shape.fields().stream()
                                        .map(field -> field.name())
                                        .sorted()
                                        .collect(Collectors.joining(" ")))
                        .toList());
    }
}
