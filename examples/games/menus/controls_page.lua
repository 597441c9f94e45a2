-- The page of the options on which the player rebinds the game's actions.
local actions = require "rille.actions"
local ui = require "rille.ui"

local controls = actions.new {
  bindings = {
    Row = { "key:w", "axis:left_y-" },
    Fish = { "key:space", "button:a" },
    Wave = { "mouse:right", "button:y" },
  },
}
controls:set_changes(read_save("controls"))

local page = { controls = controls }

local function save() write_save("controls", controls:get_changes()) end

local function ask_for_press()
  ui.label("Press a key or a button.")
  if ui.button("Cancel") then controls:cancel_rebind() end
end

function page.show()
  for _, action in ipairs { "Row", "Fish", "Wave" } do
    ui.row(function()
      ui.label(action, { grow = 1 })
      if ui.button(controls:label(action), { grow = 2 }) then controls:rebind(action, save) end
    end)
  end
  if controls:rebinding() then ui.dialog(controls:rebinding(), ask_for_press) end
end

return page
