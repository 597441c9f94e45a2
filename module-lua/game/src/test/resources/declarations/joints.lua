function new.joint() return create_joint_mouse(new.body(), 30, 40) end
sample.joint = nil
