function new.light() return create_spot_light(0, 1, 0, 0, -1, 0, COLOR_WHITE, 5) end
