function new.particles() return create_particles {} end
sample.options = {}
