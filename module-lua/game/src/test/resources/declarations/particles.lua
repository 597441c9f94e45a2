function new.particles() return create_particles {} end
sample.options = {}
local function new3d() return create_particles3d {} end
sample["get_particles3d_position.particles"] = new3d
sample["get_particle3d.particles"] = new3d
