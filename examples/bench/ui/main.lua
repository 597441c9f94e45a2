-- Shows 200 widgets, all in view, or a list of 10,000 rows. UiSpeed sets `scene`, and measures the frames.
-- luacheck: globals scene
local ui = require "rille.ui"

local COLUMNS, GROUPS = 5, 5
local ITEMS, PERCENT, GROWING = { "Low", "Medium", "High" }, { format = "%.0f%%" }, { grow = 1 }
local rows = {}
for i = 1, 10000 do rows[i] = "Row " .. i end
local checked, volume, quality, name, selected = true, 40, 2, "Ada", 5000

function get_config() return { width = 1920, height = 1080 } end

ui.set_theme { size = 14, gap = 3, row_height = 22 }

local function show_groups()
  for _ = 1, GROUPS do
    ui.label("Settings")
    ui.button("Apply")
    ui.button("Reset")
    checked = ui.checkbox("Full screen", checked)
    volume = ui.slider("Volume", volume, 0, 100, PERCENT)
    quality = ui.dropdown("Quality", quality, ITEMS)
    name = ui.text_field("Name", name)
    ui.progress("Loading", 0.6)
  end
end

local function show_panels()
  for _ = 1, COLUMNS do ui.panel(GROWING, show_groups) end
end

function update()
  if scene == "list" then
    selected = ui.list(selected, rows, { rows = 30 })
  elseif scene ~= "nothing" then
    ui.row(GROWING, show_panels)
  end
end
