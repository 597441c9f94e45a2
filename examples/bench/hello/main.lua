-- An image and a line of text, in LÖVE or in Rille. It prints when its first frame has been shown.
-- luacheck: globals love
local frames = 0

local function count_frame()
  frames = frames + 1
  if frames == 2 then
    print("shown")
    io.stdout:flush()
  end
end

if love then
  local file = assert(io.open("assets/sprites/star.png", "rb"))
  local star = love.graphics.newImage(love.filesystem.newFileData(file:read("*a"), "star.png"))
  local font = love.graphics.newFont(28)
  love.update = count_frame
  function love.draw()
    love.graphics.draw(star, 336, 236)
    love.graphics.print("Hello! Click anywhere.", font, 24, 24)
  end
else
  local star = load_texture("assets/sprites/star.png")
  update = count_frame
  function draw()
    draw_texture(star, 336, 236)
    draw_text(FONT_DEFAULT, "Hello! Click anywhere.", 24, 24, 32)
  end
end
