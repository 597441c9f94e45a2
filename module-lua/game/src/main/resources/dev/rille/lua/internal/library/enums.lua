---The global constants in groups, under short names. For example, `Key.SPACE` is `KEY_SPACE`.
---Reading a name that a group lacks raises an error, so a typing mistake shows at once.
---```lua
---local enums = require "rille.enums"
---local Key, Color = enums.Key, enums.Color
---
---function draw()
---  clear(is_key_down(Key.SPACE) and Color.GOLD or Color.DARKBLUE)
---end
---```

local host = ...

---The module's table, which holds the groups.
---@class rille.Enums
---@field Align table<string, integer> The `ALIGN_` constants.
---@field Alpha table<string, integer> The `ALPHA_` constants.
---@field Anchor table<string, integer> The `ANCHOR_` constants.
---@field Blend table<string, integer> The `BLEND_` constants.
---@field Body table<string, integer> The `BODY_` constants.
---@field Bus table<string, integer> The `BUS_` constants.
---@field Button table<string, integer> The `BUTTON_` constants.
---@field Camera table<string, integer> The `CAMERA_` constants.
---@field Color table<string, integer> The `COLOR_` constants.
---@field Compression table<string, integer> The `COMPRESSION_` constants.
---@field Cursor table<string, integer> The `CURSOR_` constants.
---@field CursorShape table<string, integer> The `CURSOR_SHAPE_` constants.
---@field Flag table<string, integer> The `FLAG_` constants.
---@field GamepadAxis table<string, integer> The `GAMEPAD_AXIS_` constants.
---@field GamepadButton table<string, integer> The `GAMEPAD_BUTTON_` constants.
---@field Key table<string, integer> The `KEY_` constants.
---@field Mesh table<string, integer> The `MESH_` constants.
---@field MouseButton table<string, integer> The `MOUSE_BUTTON_` constants.
---@field Noise table<string, integer> The `NOISE_` constants.
---@field Pcm table<string, integer> The `PCM_` constants.
---@field Reverb table<string, integer> The `REVERB_` constants.
---@field Scaling table<string, integer> The `SCALING_` constants.
---@field Shading table<string, integer> The `SHADING_` constants.
---@field Shape table<string, integer> The `SHAPE_` constants.
---@field TextureFilter table<string, integer> The `TEXTURE_FILTER_` constants.
---@field TextureWrap table<string, integer> The `TEXTURE_WRAP_` constants.
---@field Tone table<string, integer> The `TONE_` constants.
local enums = host.enums()

for name, values in pairs(enums) do
  setmetatable(values, { __index = function(_, key) error(name .. " has no " .. tostring(key), 2) end })
end

return enums
