---Fonts as objects with methods.
---Each method calls a global function, and takes an object wherever that function takes a handle.
---```lua
---local Font = require "rille.font"
---
---function draw()
---  local width = Font.default:measure("Hello", 40)
---  Font.default:draw("Hello", 400 - width / 2, 20, 40)
---end
---```

---An object that holds a font handle. Pass its `handle` field to a global function.
---@class rille.Font: rille.Object
---@field default rille.Font The built-in font, `FONT_DEFAULT`. Read it from the module, as `Font.default`.
---@field load fun(path: string, size?: number): rille.Font Loads a TTF, OTF, TTC or WOFF font.
---@field load fun(path: string, size?: number, fn: fun(font?: rille.Font, message?: string)): integer Starts to load the file in the background.
---@field wrap fun(handle: integer): rille.Font Returns an object for a handle that a global function returned.
---@field draw fun(self: rille.Font, text: string, x: number, y: number, size?: number, spacing?: number, color?: integer|rille.Color) Draws text.
---@field draw_box fun(self: rille.Font, text: string, x: number, y: number, width: number, align?: integer, size?: number, spacing?: number, color?: integer|rille.Color) Draws text that is wrapped and aligned inside a box.
---@field measure fun(self: rille.Font, text: string, size?: number, spacing?: number, wrap_width?: number): number, number Returns the size that text would have if it were drawn.
---@field add_fallback fun(self: rille.Font, fallback: integer|rille.Font) Adds a fallback font, which supplies the characters that a font lacks.
---@field destroy fun(self: rille.Font) Destroys a font.
---@field is_valid fun(self: rille.Font): boolean Returns whether a value is the handle of a resource that has not been destroyed.
local Font = require("rille.wrapper")("font", {
  draw = draw_text,
  draw_box = draw_text_box,
  measure = measure_text,
  add_fallback = add_font_fallback,
})

Font.default = Font.wrap(FONT_DEFAULT)

return Font
