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
---@field load fun(path: string, size?: number): rille.Font Loads a TTF, OTF, TTC, WOFF or BMFont font.
---@field load fun(path: string, size?: number, fn: fun(font?: rille.Font, message?: string)): integer Starts to load the file in the background.
---@field load_pixel fun(path: string, size: number): rille.Font Loads a TTF, OTF, TTC or WOFF font that is drawn with no antialiasing, on whole pixels.
---@field load_image fun(path: string, characters: string): rille.Font Loads a font from an image with one row of glyphs.
---@field load_grid fun(path: string, characters: string, cell_width: integer, cell_height: integer): rille.Font Loads a font from an image with a glyph in each cell of a grid.
---@field wrap fun(handle: integer): rille.Font Returns an object for a handle that a global function returned.
---@field draw fun(self: rille.Font, text: string, x: number, y: number, size?: number, spacing?: number, color?: integer|rille.Color) Draws text.
---@field draw_box fun(self: rille.Font, text: string, x: number, y: number, width: number, align?: integer, size?: number, spacing?: number, color?: integer|rille.Color) Draws text that is wrapped and aligned inside a box.
---@field measure fun(self: rille.Font, text: string, size?: number, spacing?: number, wrap_width?: number): number, number Returns the size that text would have if it were drawn.
---@field add_fallback fun(self: rille.Font, fallback: integer|rille.Font) Adds a fallback font, which supplies the characters that a font lacks.
---@field metrics fun(self: rille.Font, size?: number): number, number, number Returns a font's ascent, descent and line height.
---@field lines fun(self: rille.Font, text: string, width: number, size?: number, spacing?: number): table Returns the lines that `draw_text_box` would draw.
---@field draw_styled fun(self: rille.Font, text: any, x: number, y: number, style?: rille.TextStyle) Draws text that may have several colours and an outline.
---@field measure_styled fun(self: rille.Font, text: any, style?: rille.TextStyle): number, number Returns the size that `draw_styled_text` would give a text, without its outline.
---@field index_at fun(self: rille.Font, text: any, x: number, y: number, style?: rille.TextStyle): integer, integer? Returns the place in a text that is at a point, as byte positions for `string.sub`.
---@field position_of fun(self: rille.Font, text: any, index: integer, style?: rille.TextStyle): number, number, number Returns where a character of a text is drawn.
---@field destroy fun(self: rille.Font) Destroys a font.
---@field is_valid fun(self: rille.Font): boolean Returns whether a value is the handle of a resource that has not been destroyed.
local Font = require("rille.wrapper")("font", {
  draw = draw_text,
  draw_box = draw_text_box,
  measure = measure_text,
  add_fallback = add_font_fallback,
  metrics = get_font_metrics,
  lines = wrap_text,
  draw_styled = draw_styled_text,
  measure_styled = measure_styled_text,
  index_at = get_text_index,
  position_of = get_text_position,
}, {
  load_pixel = load_pixel_font,
  load_image = load_image_font,
  load_grid = load_grid_font,
})

Font.default = Font.wrap(FONT_DEFAULT)

return Font
