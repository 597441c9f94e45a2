package dev.rille.runtime.module;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rille.runtime.color.Colors;
import dev.rille.runtime.frame.CommandReader;
import dev.rille.runtime.frame.Phase;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.host.Devices;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.host.HostConfig;
import dev.rille.runtime.text.Fonts;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The overloads that leave arguments out. */
class ShortFormsTest {
    private static final String STAR = "assets/sprites/star.png";
    private static final String POP = "assets/sounds/pop.wav";

    private final Host host = Host.open(new HostConfig().devices(Devices.NONE).strict(true));
    private final Services game = host.services();

    @AfterEach
    void close() {
        host.close();
    }

    private List<String> commands(Phase phase) {
        List<String> found = new ArrayList<>();
        for (CommandReader reader = game.commands().read(phase); reader.next(); ) {
            List<Float> numbers = IntStream.range(0, reader.type().fields().size())
                    .mapToObj(reader::number)
                    .toList();
            found.add(reader.type() + " " + Integer.toHexString(reader.color()) + " " + numbers);
        }
        return found;
    }

    @Test
    void drawingIn2d() {
        game.textures().draw(game.textures().load(STAR), 3, 4);
        game.sprites2d().draw(game.sprites2d().load(STAR));
        game.fonts().draw(Fonts.DEFAULT, "hi", 3, 4, 30, Colors.rgba(16, 32, 48, 255));
        assertThat(commands(Phase.DRAW_2D))
                .containsExactly(
                        "DRAW_TEXTURE ffffffff [3.0, 4.0, 1.0, 0.0]",
                        "DRAW_SPRITE2D ffffffff [0.0, 0.0, 1.0, 0.0]",
                        "DRAW_TEXT 102030ff [3.0, 4.0, 30.0, 0.0, 0.0, 0.0]");
    }

    @Test
    void aModelKeepsItsOwnTint() {
        long cube = game.models().createCube(1, 1, 1);
        game.models().setTint(cube, Colors.rgba(16, 32, 48, 255));
        game.models().draw(cube);
        assertThat(commands(Phase.DRAW_3D)).singleElement().asString().startsWith("DRAW_MODEL 102030ff");
    }

    @Test
    void playing() {
        game.sounds().play(game.sounds().load(POP));
        game.music().play(game.music().load(POP));
        assertThat(commands(Phase.AUDIO))
                .containsExactly("PLAY_SOUND ffffffff [1.0, 1.0, 0.0]", "PLAY_MUSIC ffffffff [0.0]");
    }

    @Test
    void loadingAnythingButAFont() {
        long task = game.tasks().load(HandleKind.SOUND, POP);
        game.tasks().finish(task);
        assertThat(game.tasks().result(task)).isEqualTo(game.sounds().load(POP));
        assertThatThrownBy(() -> game.tasks().load(HandleKind.FONT, "any.ttf")).hasMessageStartingWith("size: ");
    }
}
