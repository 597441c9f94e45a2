new.sheet = function() return load_sheet("assets/sprites/robot.aseprite") end

function shapes.SheetInfo() return get_sheet_info(new.sheet()) end
function shapes.SheetTag() return shapes.SheetInfo().tags[1] end
function shapes.SheetLayer() return shapes.SheetInfo().layers[1] end
function shapes.SheetFrame() return get_sheet_frames(new.sheet())[1] end

function shapes.SheetSlice()
  for frame = 1, shapes.SheetInfo().frame_count do
    local slice = get_sheet_slice(new.sheet(), "spark", frame)
    if slice then return slice end
  end
end
