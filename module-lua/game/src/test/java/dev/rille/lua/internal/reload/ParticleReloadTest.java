package dev.rille.lua.internal.reload;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.host.Devices;
import dev.rille.runtime.host.HostConfig;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParticleReloadTest {
    private static final String TABLE = "{ rate = 60, lifetime = 1e6, speed = 0 }";
    private static final String MODULE = "return { fire = " + TABLE + " }";

    @TempDir
    Path folder;

    private Session open(String main) throws IOException {
        return new Session(
                folder,
                Session.bytesOf(Map.of("main.lua", main, "effects.lua", MODULE)),
                new HostConfig().devices(Devices.NONE).reload(true));
    }

    private static int count(Session game) {
        return ((Number) game.lua.eval("return get_particles_count(fire)")).intValue();
    }

    private static int bornInAFrame(Session game) {
        int before = count(game);
        game.playTo(game.frame() + 1);
        return count(game) - before;
    }

    private static Object places(Session game) {
        return game.lua.eval("return table.concat({ (get_particle(fire, 1)), get_particles_position(fire) }, ' ')");
    }

    @Test
    void anEditReachesA3dEffectToo() throws IOException {
        String main = "fire = create_particles3d " + TABLE;
        try (Session game = open(main)) {
            game.playTo(5);
            int before = count(game);
            game.edit("main.lua", main.replace("rate = 60", "rate = 180"));
            assertThat(count(game)).isGreaterThanOrEqualTo(before);
            assertThat(bornInAFrame(game)).isEqualTo(3);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fire = create_particles TABLE",
                "local options = TABLE\nfire = create_particles(options)",
                "local effects = require 'effects'\nfire = create_particles(effects.fire)",
                "local all = { smoke = create_particles {}, fire = create_particles TABLE }\nfire = all.fire",
                "local p = create_particles TABLE\nset_particles_position(p, 0, 9)\nfunction init() fire = p end",
                "local function make() local p = create_particles TABLE set_particles_position(p, 0, 9) return p end\nfire = make()",
                "local options = TABLE\nfunction init() fire = create_particles(options) end",
                "function update() fire = fire or create_particles(require('effects').fire) end",
                "local base = TABLE\nfire = create_particles(setmetatable({}, { __index = base }))",
                "fire = create_particles TABLE\nset_particles_options(fire, { rate = 60 })"
            })
    void anEditReachesTheRunningEffectWhichKeepsTheRest(String source) throws IOException {
        String main = source.replace("TABLE", TABLE);
        try (Session game = open(main)) {
            game.playTo(5);
            game.lua.eval("set_particles_position(fire, 70, 80) set_particles_options(fire, { speed = 1e6 })");
            boolean inMain = source.contains("TABLE");
            String edited = (inMain ? main : MODULE).replace("rate = 60", "rate = 180");
            assertThat(game.edit(inMain ? "main.lua" : "effects.lua", edited)).startsWith("INFO reloaded");
            assertThat(bornInAFrame(game)).isEqualTo(3);
            assertThat(places(game)).isEqualTo("0 70 80");
            assertThat(
                            game.lua.eval(
                                    "local x, y = get_particle(fire, get_particles_count(fire) - 1) return x * x + y * y > 1e6"))
                    .isEqualTo(true);
        }
    }

    @Test
    void anEditedPositionMovesTheEmitterAndADeletedOptionHasItsDefault() throws IOException {
        try (Session game = open("fire = create_particles { x = 1, y = 2, rate = 60, lifetime = 1e6 }")) {
            game.playTo(5);
            game.edit("main.lua", "fire = create_particles { x = 9, y = 2, lifetime = 1e6 }");
            assertThat(places(game)).isEqualTo("1 9 2");
            assertThat(bornInAFrame(game)).isZero();
        }
    }

    @Test
    void aFailedReloadChangesNothingAndTheNextOneApplies() throws IOException {
        String main = "local options = " + TABLE
                + "\nfunction init() fire = create_particles(options) end\nfunction load() end";
        String edited = main.replace("rate = 60", "rate = 180");
        try (Session game = open(main)) {
            game.playTo(5);
            String failing = edited.replace(
                    "load() end", "load() clear_particles(fire) set_particles_position(fire, 3, 3) error('no') end");
            assertThat(game.edit("main.lua", failing)).startsWith("ERROR");
            assertThat(places(game)).isEqualTo("0 0 0");
            assertThat(count(game)).isEqualTo(game.frame());
            game.edit("main.lua", edited);
            assertThat(bornInAFrame(game)).isEqualTo(3);
        }
    }

    @Test
    void aMistakeInATableThatTheGameUsedIsReportedAndCanBeFixed() throws IOException {
        try (Session game =
                open("local effects = require 'effects'\nfunction init() fire = create_particles(effects.fire) end")) {
            game.playTo(5);
            assertThat(game.edit("effects.lua", MODULE.replace("rate", "rat"))).contains("did you mean 'rate'?");
            assertThat(bornInAFrame(game)).isEqualTo(1);
            game.edit("effects.lua", MODULE.replace("60", "120"));
            assertThat(bornInAFrame(game)).isEqualTo(2);
        }
    }

    @Test
    void aReplayAndARestartRepeatTheParticles() throws IOException {
        String main = """
                fire = create_particles { rate = 100, speed = { 5, 90 }, radial_acceleration = { -9, 9 } }
                function update() if frame() == 30 then seen = table.concat({ get_particle(fire, 40) }, " ") end end""";
        try (Session game = open(main)) {
            game.playTo(40);
            Object first = game.lua.eval("return seen");
            assertThat(first).asString().contains(" ");
            for (String again : new String[] {"replay()", "restart()"}) {
                game.lua.eval("seen = nil " + again);
                game.host.tick();
                game.playTo(40);
                assertThat(game.lua.eval("return seen")).as(again).isEqualTo(first);
            }
        }
    }
}
