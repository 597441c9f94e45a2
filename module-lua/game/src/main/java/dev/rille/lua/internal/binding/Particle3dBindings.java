package dev.rille.lua.internal.binding;

import static dev.rille.lua.internal.binding.ParticleBindings.effect;
import static dev.rille.lua.internal.binding.ParticleBindings.store;
import static dev.rille.runtime.handle.HandleKind.PARTICLES;

import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.runtime.particle.ParticleOption;
import org.joml.Vector3f;
import org.luaj.vm2.LuaValue;

/** The functions in which 3D effects differ from 2D effects. */
final class Particle3dBindings {
    private Particle3dBindings() {}

    static void declare(Topic<Game> api) {
        ParticleOptionsTable table = new ParticleOptionsTable(api, true);
        createParticles3d(api, table);
        drawParticles3d(api);
        setParticles3dOptions(api, table);
        setParticles3dPosition(api);
        getParticles3dPosition(api);
        emitParticles3d(api);
        getParticle3d(api);
    }

    private static void createParticles3d(Topic<Game> api, ParticleOptionsTable table) {
        var function = api.function(
                "create_particles3d",
                "Creates a particle effect in the 3D world. Start, stop, clear, count and destroy it like a 2D effect.");
        var options = function.options("options", table.options, "The effect's settings.");
        function.returnsHandle("particles", PARTICLES, "The new effect.", game -> {
            ParticleValues values = table.values();
            long particles = store(game).create3d(values.toOptions());
            game.particles().created(particles, options.table(), table, values);
            return particles;
        });
    }

    private static void drawParticles3d(Topic<Game> api) {
        var function = api.function(
                "draw_particles3d",
                "Draws a 3D effect's particles, facing the camera. They appear as they are at the end of the frame.");
        var particles = effect(function);
        var by = function.vector3("x", "y", "z", "How far all particles are moved, in world units.")
                .orElse(0);
        var tint = CommonParameters.tint(function);
        function.does(game -> store(game).draw3d(particles.get(), by.x(), by.y(), by.z(), tint.get()));
    }

    private static void setParticles3dOptions(Topic<Game> api, ParticleOptionsTable table) {
        var function = api.function(
                "set_particles3d_options",
                "Changes some options of a running 3D effect. The other options and the particles stay.");
        var particles = effect(function);
        function.options("options", table.options, "The options to change.");
        function.does(game -> ParticleBindings.setOptions(game, particles.get(), table.values()));
    }

    private static void setParticles3dPosition(Topic<Game> api) {
        var function = api.function(
                "set_particles3d_position",
                "Moves a 3D effect's emitter. Living particles stay where they are, and new ones are spread along the way.");
        var particles = effect(function);
        var at = function.vector3("x", "y", "z", "The emitter's position, in world units.");
        var jump = function.bool("jump", "True to leave no particles along the way, as for a teleport.")
                .orElse(false);
        function.does(game -> {
            store(game).setPosition3d(particles.get(), at.x(), at.y(), at.z(), jump.get());
            if (game.particles().isTopLevel()) {
                ParticleValues values = new ParticleValues()
                        .put(ParticleOption.X, new double[] {at.x()})
                        .put(ParticleOption.Y, new double[] {at.y()})
                        .put(ParticleOption.Z, new double[] {at.z()});
                game.particles().write(particles.get(), values);
            }
        });
    }

    private static void getParticles3dPosition(Topic<Game> api) {
        var function = api.function("get_particles3d_position", "Returns the position of a 3D effect's emitter.");
        var particles = effect(function);
        var position = new Vector3f();
        function.results().number("x y z", "The position, in world units.");
        function.returns(game -> Results.vectors(store(game).position3d(particles.get(), position)));
    }

    private static void emitParticles3d(Topic<Game> api) {
        var function = api.function(
                "emit_particles3d",
                "Adds particles to a 3D effect at once, also if the emitter is stopped. The emitter stays where it is.");
        var particles = effect(function);
        var count = function.number("count", "The number of particles. A fraction is dropped.");
        var x = function.number("x", "Where they are born, in world units.").optional("the emitter's x");
        var y = function.number("y", "Where they are born, in world units.").optional("the emitter's y");
        var z = function.number("z", "Where they are born, in world units.").optional("the emitter's z");
        var emitter = new Vector3f();
        function.does(game -> {
            store(game).position3d(particles.get(), emitter);
            store(game).emit3d(particles.get(), (int) count.exact(), x.or(emitter.x), y.or(emitter.y), z.or(emitter.z));
        });
    }

    private static void getParticle3d(Topic<Game> api) {
        var function = api.function("get_particle3d", "Returns the position of one living particle of a 3D effect.");
        var particles = effect(function);
        var index = function.integer("index", "The particle's place in the order of birth, from 1.");
        var position = new Vector3f();
        String result = "The position in world units, or nil if there is no such particle.";
        function.results()
                .number("x", result)
                .orNil()
                .number("y", result)
                .orNil()
                .number("z", result)
                .orNil();
        function.returns(game -> index.get() < 1 || index.get() > store(game).count(particles.get())
                ? LuaValue.NIL
                : Results.vectors(store(game).particlePosition3d(particles.get(), index.get() - 1, position)));
    }
}
