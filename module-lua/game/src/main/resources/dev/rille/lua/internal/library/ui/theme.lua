-- The theme in effect: the game's choices, completed with defaults that follow the height of a line of text.

local host = ...
local check = require "rille.ui.check"

local COLORS = {
  text = "#eef1f8", muted = "#98a1b9", accent = "#5b7cfa", accent_text = "#ffffff", backdrop = "#080a12a8",
}
local SKINS = { "panel", "button", "button_hover", "button_pressed", "field", "fill", "knob", "focus" }
local PATCH = {
  texture = "number", tint = "number", x = "number", y = "number", width = "number", height = "number",
  border = "number", left = "number", top = "number", right = "number", bottom = "number",
}
local TYPES = {
  font = "number", size = "number", title_size = "number", spacing = "number",
  padding = "number", gap = "number", radius = "number", row_height = "number",
}
for name in pairs(COLORS) do TYPES[name] = "number" end
for _, name in ipairs(SKINS) do TYPES[name] = "any" end

local PROBE = "Hamburg 0189 fiW"
local DISABLED_ALPHA = 0.4

-- The version is a new table whenever text gets another width, so that caches can tell.
local theme = { version = {} }
local given, outdated, screen_height, probe_width = {}, true, nil, nil

local function round(number) return math.floor(number + 0.5) end

---@param color integer
---@param share number
---@return integer color The colour with that share of its alpha.
local function fade(color, share)
  local red, green, blue, alpha = get_color_channels(color)
  return rgba(red, green, blue, round(alpha * share))
end

local function make_skin(color, texture, patch)
  return { color = color, disabled = fade(color, DISABLED_ALPHA), texture = texture, patch = patch }
end

local function read_skin(value)
  if type(value) == "number" then return make_skin(value) end
  local width, height = get_texture_size(value.texture)
  local patch = { x = 0, y = 0, width = width - (value.x or 0), height = height - (value.y or 0) }
  for name, number in pairs(value) do patch[name] = number end
  patch.texture, patch.tint = nil, nil
  return make_skin(value.tint or COLOR_WHITE, value.texture, patch)
end

local function shade(skin, towards, share)
  return make_skin(blend_colors(skin.color, towards, share), skin.texture, skin.patch)
end

local function build_skins()
  local function skin(name, default) return given[name] and read_skin(given[name]) or default end
  theme.panel = skin("panel", make_skin(hex_color "#1f2433"))
  theme.button = skin("button", make_skin(hex_color "#363e57"))
  theme.button_hover = skin("button_hover", shade(theme.button, COLOR_WHITE, 0.1))
  theme.button_pressed = skin("button_pressed", shade(theme.button, COLOR_BLACK, 0.25))
  theme.field = skin("field", make_skin(hex_color "#12151f"))
  theme.fill = skin("fill", make_skin(theme.accent))
  theme.fill_hover, theme.fill_pressed = shade(theme.fill, COLOR_WHITE, 0.15), shade(theme.fill, COLOR_BLACK, 0.2)
  theme.knob = skin("knob", make_skin(theme.text))
  theme.focus = skin("focus", make_skin(blend_colors(theme.accent, theme.text, 0.65)))
end

local function build()
  theme.font, theme.spacing = given.font or FONT_DEFAULT, given.spacing or 0
  local own_size = theme.font ~= FONT_DEFAULT and host.font_size(theme.font)
  theme.size = given.size or own_size or math.max(11, math.min(20, round(screen_height / 24 + 3)))
  theme.title_size = given.title_size or own_size and 2 * theme.size or round(1.6 * theme.size)
  local line = math.ceil(select(3, get_font_metrics(theme.font, theme.size)))
  local roomy = line >= 16
  theme.line, theme.stroke = line, math.max(1, round(line / 10))
  theme.row_height = given.row_height or line + 2 * round(line * (roomy and 0.4 or 0.2))
  theme.padding = given.padding or round(line * (roomy and 1 or 0.55))
  theme.gap = given.gap or round(line * (roomy and 0.4 or 0.25))
  theme.radius = given.radius or round(line * (roomy and 0.3 or 0.2))
  theme.inset, theme.bar = round(line * (roomy and 0.6 or 0.4)), math.max(2, round(line * 0.3))
  for name, default in pairs(COLORS) do theme[name] = given[name] or hex_color(default) end
  theme.disabled_text, theme.faint = fade(theme.text, DISABLED_ALPHA), fade(theme.text, 0.09)
  theme.selection, theme.thumb = fade(theme.accent, 0.5), fade(theme.muted, 0.6)
  theme.text_style = { size = theme.size, spacing = theme.spacing }
  build_skins()
end

local function measure_probe() return (measure_text(theme.font, PROBE, theme.size, theme.spacing)) end

---Works the theme out again if the game has set one, the screen has changed, or the font's file was edited.
---@param edited? boolean True after a reload, which may have changed the game's table.
function theme.refresh(edited)
  local _, height = get_screen_size()
  if outdated or edited or height ~= screen_height or measure_probe() ~= probe_width then
    local font, size, spacing = theme.font, theme.size, theme.spacing
    screen_height = height
    build()
    if font ~= theme.font or size ~= theme.size or spacing ~= theme.spacing or measure_probe() ~= probe_width then
      theme.version = {}
    end
    outdated, probe_width = false, measure_probe()
  end
end

local function check_skin(name, skin)
  if type(skin) ~= "table" then return check.option("set_theme", name, skin, { [name] = "number" }) end
  check.option("set_theme", "texture", skin.texture, PATCH)
  for field, value in pairs(skin) do check.option("set_theme", field, value, PATCH) end
end

-- A wrong handle would otherwise fail while the frame is drawn, far from the game's line.
local function check_handle(name, kind, read, handle)
  if handle and not pcall(read, handle) then
    check.fail(("bad option '%s' to 'ui.set_theme' (%s expected)"):format(name, kind))
  end
end

---@param choices table
function theme.set(choices)
  check.argument("set_theme", "theme", choices, "table")
  for name, value in pairs(choices) do
    check.option("set_theme", name, value, TYPES)
    if TYPES[name] == "any" then check_skin(name, value) end
    if type(value) == "table" then
      check_handle(name, "a texture", get_texture_size, value.texture)
    elseif COLORS[name] or TYPES[name] == "any" then
      check_handle(name, "a colour", get_color_channels, value)
    end
  end
  check_handle("font", "a font", get_font_metrics, choices.font)
  given, outdated = choices, true
end

return theme
