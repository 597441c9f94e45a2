package dev.rille.lua.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.internal.api.Parameter;
import dev.rille.lua.internal.api.Shape;
import dev.rille.lua.testing.GameTest;
import dev.rille.lua.testing.Samples;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The declared shapes against the tables that a game really gets. */
class TableShapesTest extends GameTest {
    @Test
    void eachTableHasTheFieldsThatAreDeclared() {
        write("small.tmx", """
                <map orientation="orthogonal" width="1" height="1" tilewidth="128" tileheight="128">
                  <tileset firstgid="1" tilewidth="128" tileheight="128"><image source="assets/sprites/star.png"/></tileset>
                  <layer name="ground" width="1" height="1"><data encoding="csv">1</data></layer>
                  <objectgroup name="things"><object id="1" x="0" y="0" width="5" height="5"/></objectgroup>
                </map>""");
        input("2 resize 100 100\n2 key_down a\n2 joystick_down 0 1\n2 drop small.tmx");
        start(Samples.ofAllPages() + """
                local function show(name, t)
                  local keys = {}
                  for key in pairs(t) do keys[#keys + 1] = key end
                  table.sort(keys)
                  say(name, table.unpack(keys))
                end
                for name, make in pairs(shapes) do show(name, make()) end
                for x = 0, 1 do create_fixture_circle(create_body_circle(x, 0, 5), 0, 0, 5) end
                event_on("physics.contact_begin", function(contact) show("Contact", contact) end)
                event_on("window.resize", function(size) show("WindowSize", size) end)
                event_on("window.drop", function(file) show("DroppedFile", file) end)
                show("FileInfo", get_file_info("main.lua"))
                function update(frame)
                  local pick = pick_model(create_model_cube(3, 3, 3), 100, 100)
                  for name, t in pairs { Frame = frame, Mouse = frame.mouse, Keyboard = frame.keyboard, Pick = pick,
                    Vector3 = pick.point, PickStats = get_pick_stats(), FrameStats = get_frame_stats(),
                    Keystroke = get_keystrokes()[1], Joystick = get_joysticks()[1] } do show(name, t) end
                end""");
        tick(2);
        List<Shape> declared = GameApi.topics().stream()
                .flatMap(topic -> topic.shapes().stream())
                .filter(shape -> !shape.isOptions()
                        && !List.of("Config", "Monitor", "TilemapReload").contains(shape.name()))
                .toList();
        assertThat(declared)
                .allSatisfy(shape -> assertThat(fieldsOf(shape.name()))
                        .as(shape.name())
                        .isSubsetOf(shape.fields().stream().map(Parameter::name).toList())
                        .containsAll(shape.fields().stream()
                                .filter(field -> !field.optional())
                                .map(Parameter::name)
                                .toList()));
    }

    /** Returns the most fields that a table of this shape had. */
    private List<String> fieldsOf(String shape) {
        return said.stream()
                .map(line -> List.of(line.split(" ", -1)))
                .filter(words -> words.get(0).equals(shape))
                .max(Comparator.comparingInt(List::size))
                .map(words -> words.subList(1, words.size()))
                .orElseThrow(() -> new AssertionError("declarations/TOPIC.lua has no shapes." + shape));
    }
}
