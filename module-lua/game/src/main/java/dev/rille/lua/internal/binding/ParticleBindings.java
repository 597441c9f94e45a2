package dev.rille.lua.internal.binding;

import static dev.rille.runtime.handle.HandleKind.PARTICLES;

import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.HandleArgument;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.runtime.particle.ParticleOption;
import dev.rille.runtime.particle.Particles;
import org.joml.Vector2f;
import org.luaj.vm2.LuaValue;

final class ParticleBindings {
    private static final String EXAMPLE = """
            local sparks = create_particles {
              rate = 200, speed = { 50, 200 }, gravity = 300, color = COLOR_GOLD, size_over_life = { 1, 0 },
            }

            function update(frame)
              set_particles_position(sparks, frame.mouse.x, frame.mouse.y)
              if is_key_pressed(KEY_SPACE) then emit_particles(sparks, 500) end
              draw_particles(sparks)
            end
            """;

    private ParticleBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "particles",
                "Particles",
                "A particle effect is an emitter and its living particles. Effects advance by themselves on game time, between `update` and `draw`.");
        api.seeAlso("Particles", "particles.md");
        api.example(EXAMPLE);
        ParticleOptionsTable table = new ParticleOptionsTable(api, false);
        createParticles(api, table);
        destroyParticles(api);
        drawParticles(api);
        setParticlesOptions(api, table);
        setParticlesPosition(api);
        getParticlesPosition(api);
        emitParticles(api);
        startParticles(api);
        stopParticles(api);
        isParticlesEmitting(api);
        clearParticles(api);
        getParticlesCount(api);
        getParticle(api);
        Particle3dBindings.declare(api);
        return api;
    }

    private static void createParticles(Topic<Game> api, ParticleOptionsTable table) {
        var function = api.function("create_particles", "Creates a particle effect. Its emitter starts at once.");
        var options = function.options("options", table.options, "The effect's settings.");
        function.returnsHandle("particles", PARTICLES, "The new effect.", game -> {
            ParticleValues values = table.values();
            long particles = store(game).create(values.toOptions());
            game.particles().created(particles, options.table(), table, values);
            return particles;
        });
    }

    private static void destroyParticles(Topic<Game> api) {
        var function = api.function("destroy_particles", "Destroys a particle effect and its particles.");
        var particles = effect(function);
        function.does(game -> store(game).destroy(particles.get()));
    }

    private static void drawParticles(Topic<Game> api) {
        var function = api.function(
                "draw_particles",
                "Draws an effect's particles, the oldest first. They appear as they are at the end of the frame.");
        var particles = effect(function);
        var x = function.number("x", "How far all particles are drawn to the right, in pixels.")
                .orElse(0);
        var y = function.number("y", "How far all particles are drawn downwards, in pixels.")
                .orElse(0);
        var tint = CommonParameters.tint(function);
        function.does(game -> store(game).draw(particles.get(), x.get(), y.get(), tint.get()));
    }

    private static void setParticlesOptions(Topic<Game> api, ParticleOptionsTable table) {
        var function = api.function(
                "set_particles_options",
                "Changes some options of a running effect. The other options and the particles stay.");
        var particles = effect(function);
        function.options("options", table.options, "The options to change.");
        function.does(game -> setOptions(game, particles.get(), table.values()));
    }

    static void setOptions(Game game, long particles, ParticleValues values) {
        store(game).setOptions(particles, values.toOptions());
        if (game.particles().isTopLevel()) {
            game.particles().write(particles, values);
        }
    }

    private static void setParticlesPosition(Topic<Game> api) {
        var function = api.function(
                "set_particles_position",
                "Moves an effect's emitter. Living particles stay where they are, and new ones are spread along the way.");
        var particles = effect(function);
        var at = function.vector2("x", "y", "The emitter's position, in pixels.");
        var jump = function.bool("jump", "True to leave no particles along the way, as for a teleport.")
                .orElse(false);
        function.does(game -> {
            store(game).setPosition(particles.get(), at.x(), at.y(), jump.get());
            if (game.particles().isTopLevel()) {
                ParticleValues values = new ParticleValues()
                        .put(ParticleOption.X, new double[] {at.x()})
                        .put(ParticleOption.Y, new double[] {at.y()});
                game.particles().write(particles.get(), values);
            }
        });
    }

    private static void getParticlesPosition(Topic<Game> api) {
        var function = api.function("get_particles_position", "Returns the position of an effect's emitter.");
        var particles = effect(function);
        var position = new Vector2f();
        function.results().number("x y", "The position, in pixels.");
        function.returns(game -> {
            store(game).position(particles.get(), position);
            return Results.numbers(position.x, position.y);
        });
    }

    private static void emitParticles(Topic<Game> api) {
        var function = api.function(
                "emit_particles",
                "Adds particles at once, also if the emitter is stopped. The emitter stays where it is.");
        var particles = effect(function);
        var count = function.number("count", "The number of particles. A fraction is dropped.");
        var x = function.number("x", "Where they are born, in pixels.").optional("the emitter's x");
        var y = function.number("y", "Where they are born, in pixels.").optional("the emitter's y");
        var emitter = new Vector2f();
        function.does(game -> {
            store(game).position(particles.get(), emitter);
            store(game).emit(particles.get(), (int) count.exact(), x.or(emitter.x), y.or(emitter.y));
        });
    }

    private static void startParticles(Topic<Game> api) {
        var function = api.function(
                "start_particles",
                "Starts an effect's emitter from the beginning, with its burst and its duration. It does nothing if the emitter is emitting.");
        var particles = effect(function);
        function.does(game -> {
            store(game).start(particles.get());
            noteSwitch(game, particles.get(), true);
        });
    }

    private static void stopParticles(Topic<Game> api) {
        var function = api.function("stop_particles", "Stops an effect's emitter. Its particles live on.");
        var particles = effect(function);
        function.does(game -> {
            store(game).stop(particles.get());
            noteSwitch(game, particles.get(), false);
        });
    }

    private static void noteSwitch(Game game, long particles, boolean emitting) {
        if (game.particles().isTopLevel()) {
            game.particles().write(particles, new ParticleValues().put(ParticleOption.EMITTING, emitting));
        }
    }

    private static void isParticlesEmitting(Topic<Game> api) {
        var function = api.function(
                "is_particles_emitting", "Returns whether an effect's emitter will add more particles by itself.");
        var particles = effect(function);
        function.returnsBoolean(
                "emitting",
                "False if it is stopped, its duration is over, or its only burst is done.",
                game -> store(game).isEmitting(particles.get()));
    }

    private static void clearParticles(Topic<Game> api) {
        var function = api.function("clear_particles", "Removes an effect's living particles. Its emitter goes on.");
        var particles = effect(function);
        function.does(game -> store(game).clear(particles.get()));
    }

    private static void getParticlesCount(Topic<Game> api) {
        var function = api.function("get_particles_count", "Returns the number of an effect's living particles.");
        var particles = effect(function);
        function.returnsInteger(
                "count", "The number of particles.", game -> store(game).count(particles.get()));
    }

    private static void getParticle(Topic<Game> api) {
        var function = api.function("get_particle", "Returns the position of one living particle.");
        var particles = effect(function);
        var index = function.integer("index", "The particle's place in the order of drawing, from 1.");
        var position = new Vector2f();
        String result = "The position in pixels, or nil if there is no such particle.";
        function.results().number("x", result).orNil().number("y", result).orNil();
        function.returns(game -> {
            if (index.get() < 1 || index.get() > store(game).count(particles.get())) {
                return LuaValue.NIL;
            }
            store(game).particlePosition(particles.get(), index.get() - 1, position);
            return Results.numbers(position.x, position.y);
        });
    }

    static HandleArgument effect(Declaration<Game> function) {
        return function.handle("particles", PARTICLES, "The effect.");
    }

    static Particles store(Game game) {
        return game.services().particles();
    }
}
