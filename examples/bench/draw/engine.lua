-- What the scenes need, in LÖVE or in Rille.
-- luacheck: globals love

if not love then
  return {
    clock = get_clock,
    quit = quit,
    new_square = function() return create_texture(4, 4, ("\255"):rep(64)) end,
    sprite = draw_texture,
    color = rgba,
    rectangle = draw_rectangle,
    circle = draw_circle,
    triangle = draw_triangle,
    line = function(x1, y1, x2, y2, color) draw_line(x1, y1, x2, y2, 1, color) end,
    text = function(text, x, y) draw_text(FONT_DEFAULT, text, x, y, 14) end,
    run = function(frame)
      function get_config() return { target_fps = 0 } end
      draw = frame
    end,
  }
end

local graphics = love.graphics
graphics.setDefaultFilter("nearest")
graphics.setLineStyle("rough")
local function use(color) graphics.setColor(color[1], color[2], color[3]) end

return {
  clock = love.timer.getTime,
  quit = love.event.quit,
  new_square = function() return graphics.newImage(love.image.newImageData(4, 4, "rgba8", ("\255"):rep(64))) end,
  sprite = graphics.draw,
  color = function(r, g, b) return { r / 255, g / 255, b / 255 } end,
  rectangle = function(x, y, width, height, color) use(color) graphics.rectangle("fill", x, y, width, height) end,
  circle = function(x, y, radius, color) use(color) graphics.circle("fill", x, y, radius) end,
  triangle = function(x1, y1, x2, y2, x3, y3, color) use(color) graphics.polygon("fill", x1, y1, x2, y2, x3, y3) end,
  line = function(x1, y1, x2, y2, color) use(color) graphics.line(x1, y1, x2, y2) end,
  text = graphics.print,
  run = function(frame)
    love.draw = frame
    -- LÖVE's own loop sleeps for a millisecond in each frame, which is no cost of drawing.
    love.timer.sleep = function() end
  end,
}
