-- A title screen, an options dialog with rebinding, and an inventory, for the mouse, the keyboard and gamepads.
-- The button "Look" switches between the default theme and a pixel theme at 320 by 180.
local ui = require "rille.ui"
local controls_page = require "controls_page"
local goods = require "goods"
local pixel_theme = require "pixel_theme"
local scenery = require "scenery"

local screen, showing_options, pixel_look = "title", false, false
local settings = { tab = 1, name = "", difficulty = 2, hints = true, music = 70, effects = 100, mute = false }
local bag, selected, dropping = goods.create(10000), 1, false
local PERCENT = { step = 5, format = "%d%%" }

function get_config() return { title = "Menus", width = 960, height = 540, flags = FLAG_WINDOW_RESIZABLE } end

local function switch_look()
  pixel_look = not pixel_look
  ui.set_theme(pixel_look and pixel_theme or nil)
  if pixel_look then set_virtual_size(320, 180) else set_virtual_size() end
end

local function show_title()
  ui.column({ align = ALIGN_CENTER }, function()
    ui.title("Pebble Harbour", { size = pixel_look and 24 or 64 })
    ui.panel({ width = get_screen_size() / 3 }, function()
      if ui.button("Inventory", { primary = true }) then screen = "inventory" end
      ui.button("Continue", { disabled = true })
      if ui.button("Options") then showing_options = true end
      if ui.button(pixel_look and "Look: pixels" or "Look: default") then switch_look() end
      if ui.button("Quit") then quit() end
    end)
  end)
end

local function show_options()
  settings.tab = ui.tabs(settings.tab, { "Game", "Sound", "Controls" })
  if settings.tab == 1 then
    settings.name = ui.text_field("Name", settings.name, { placeholder = "Your name", max_length = 24 })
    settings.difficulty = ui.dropdown("Difficulty", settings.difficulty, { "Calm", "Choppy", "Stormy" })
    settings.hints = ui.checkbox("Show hints", settings.hints)
  elseif settings.tab == 2 then
    ui.column({ disabled = settings.mute }, function()
      settings.music = ui.slider("Music", settings.music, 0, 100, PERCENT)
      settings.effects = ui.slider("Effects", settings.effects, 0, 100, PERCENT)
    end)
    settings.mute = ui.checkbox("Mute", settings.mute)
  else
    controls_page.show()
  end
  ui.row({ align = ALIGN_RIGHT }, function()
    if ui.button("Done", { primary = true }) or ui.is_cancelled() then showing_options = false end
  end)
end

local function describe(item) return item.name, item.count, item.icon end

local function show_item(item)
  ui.image(item.icon, { height = pixel_look and 24 or 96 })
  ui.label(item.name, { align = ALIGN_CENTER, color = COLOR_GOLD })
  ui.label(item.story, { align = ALIGN_CENTER })
  ui.progress("Wear", item.wear)
  ui.space()
  if ui.button("Drop") then dropping = true end
end

local function show_inventory()
  ui.panel({ grow = 1, margin = pixel_look and 8 or 70 }, function()
    ui.label(#bag .. " things in the hold")
    ui.row({ grow = 1, gap = pixel_look and 6 or 20 }, function()
      local _, activated
      selected, _, activated = ui.list(selected, bag, { grow = 3, describe = describe })
      dropping = dropping or activated
      ui.column({ grow = 2 }, function()
        if selected then show_item(bag[selected]) end
        if ui.button("Back") or ui.is_cancelled() then screen = "title" end
      end)
    end)
  end)
end

local function ask_to_drop()
  ui.label("It will sink to the bottom of the harbour.")
  ui.row(function()
    if ui.button("Keep", { grow = 1 }) or ui.is_cancelled() then dropping = false end
    if ui.button("Drop", { grow = 1, primary = true }) then
      table.remove(bag, selected)
      dropping = false
    end
  end)
end

function update()
  if screen == "title" then show_title() else show_inventory() end
  if showing_options then ui.dialog("Options", { width = get_screen_size() / 2 }, show_options) end
  if dropping then ui.dialog("Drop this?", ask_to_drop) end
end

function draw() scenery.draw() end
