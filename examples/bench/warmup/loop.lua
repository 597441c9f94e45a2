-- Calls a game's hooks 60 times a second, and reloads its edited file. Rille does both by itself.
-- luacheck: globals love
if not love then
  return function(hooks) init, update, draw = hooks.init, hooks.update, hooks.draw end
end

local hot = require("settings").hot
local name, file = hot:gsub("/", "."), hot .. ".lua"
local size, due = love.filesystem.getInfo(file).size, 0

-- As LÖVE's reloading libraries do: run the file again, and put its functions into the old table.
local function reload_if_edited()
  local now = love.filesystem.getInfo(file).size
  if now == size then return end
  size = now
  for key, value in pairs(love.filesystem.load(file)()) do
    if type(value) == "function" then package.loaded[name][key] = value end
  end
end

-- LÖVE's own handler would wait for someone to close the window.
function love.errorhandler(message)
  io.stderr:write(debug.traceback(message), "\n")
  os.exit(1)
end

return function(hooks)
  love.load, love.draw = hooks.init, hooks.draw
  function love.update()
    local now = love.timer.getTime()
    due = math.max(due + 1 / 60, now)
    love.timer.sleep(due - now)
    reload_if_edited()
    hooks.update()
  end
end
