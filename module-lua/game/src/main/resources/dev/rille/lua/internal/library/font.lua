---@class rille.Font: rille.Object
---@field wrap fun(handle: integer): rille.Font
---@field load fun(path: string, size?: number, fn?: fun(font?: rille.Font, why?: string)): rille.Font
---@field draw fun(self, text, x, y, size?, spacing?, color?): ...
---@field draw_box fun(self, text, x, y, width, align?, size?, spacing?, color?): ...
---@field measure fun(self, text, size?, spacing?, wrap_width?): ...
---@field add_fallback fun(self, fallback): ...
local Font = require("rille.wrapper")("font", {
  draw = draw_text,
  draw_box = draw_text_box,
  measure = measure_text,
  add_fallback = add_font_fallback,
})

Font.default = Font.wrap(FONT_DEFAULT)

return Font
