package dev.rille.lua.internal.reload;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.testing.ReloadingGameTest;
import org.junit.jupiter.api.Test;

/** Fixtures and the bodies of tile maps, through edits and restarts. */
class PhysicsReloadTest extends ReloadingGameTest {
    private static final String GAME = """
            map = create_tilemap(load_texture("assets/sprites/star.png"), 16, 16)
            set_tiles(map, "tiles", { { 1, 1, 1, 1, 1, 1 } })
            ground = create_body_tilemap(map, "tiles", { tiles = { 1 } })
            hero = create_body_rectangle(40, -30, 20, 10)
            leg = create_fixture_rectangle(hero, 0, 15, 20, 20)
            function show()
              local _, y = get_body_position(hero)
              return math.floor(-y), get_body_mass(hero), #get_body_fixtures(hero), get_fixture_friction(leg), (get_physics_iterations())
            end
            """;

    @Test
    void anEditedFixtureIsReplacedOnTheSameBody() {
        start(GAME);
        tick(60);
        String hero = ask("hero");
        saveMain(GAME.replace("0, 15, 20, 20", "0, 10, 20, 10"));
        tick(60);
        assertThat(ask("show()")).isEqualTo("15 400 1 0.4 8");
        assertThat(ask("hero")).isEqualTo(hero);
    }

    @Test
    void aFailedReloadPutsFixturesAndMapBodiesBack() {
        start(GAME);
        tick(60);
        saveMain(GAME + "error('broken')");
        tick(1);
        assertThat(ask("is_body_awake(hero)")).isEqualTo("false");
        for (String damage : new String[] {
            "set_fixture_friction(leg, 2) set_fixture_sensor(leg, true) create_fixture_circle(hero, 9, 9, 9) set_physics_iterations(30)",
            "destroy_fixture(leg) step_physics()",
            "destroy_body(hero) step_physics()",
            "set_tiles(map, 'tiles', { { 0, 0, 0, 0, 0, 0 } }) step_physics()",
            "destroy_body(ground) destroy_tilemap(map) step_physics()"
        }) {
            saveMain(GAME + damage + " error('broken')");
            assertThat(lastLogged()).contains("broken");
            tick(30);
            assertThat(ask("show()")).as(damage).isEqualTo("25 600 1 0.4 8");
        }
    }

    @Test
    void aRestartGivesTheSameRun() {
        start(GAME + """
                for i = 1, 20 do create_fixture_circle(create_body_capsule(5 * i, -40 - 25 * i, 8, 20), 3, 3, 5) end
                local steps = 0
                function fixed_update()
                  steps = steps + 1
                  if steps == 40 then set_tile(map, "tiles", 5, 0, 0) end
                  if steps < 90 then return end
                  local sum = 0
                  for i, body in ipairs(get_bodies()) do sum = sum + i * get_body_position(body) end
                  say(("%.17g"):format(sum), get_physics_iterations())
                  set_physics_iterations(2)
                  restart()
                end""");
        tick(200);
        assertThat(said).hasSize(2).containsOnly(said.get(0));
    }
}
