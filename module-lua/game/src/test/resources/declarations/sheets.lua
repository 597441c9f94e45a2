new.sheet = function() return load_sheet("assets/sprites/robot.aseprite") end
