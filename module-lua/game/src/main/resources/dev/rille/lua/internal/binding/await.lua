-- luacheck: globals await_load load_async
local start, error = load_async, error
local running, status, resume, yield = coroutine.running, coroutine.status, coroutine.resume, coroutine.yield

---@param kind string
---@param path string
---@param font_size? number
---@return integer? handle
---@return string? message
function await_load(kind, path, font_size)
  local waiting, is_main = running()
  if is_main then
    error("await_load needs a coroutine; outside one, use load_async or finish_task", 2)
  end
  local ended, handle, message, timed
  start(kind, path, function(loaded, why)
    ended, handle, message = true, loaded, why
    if status(waiting) == "suspended" and not timed then
      local ok, fault = resume(waiting)
      if not ok then
        error(fault, 0)
      end
    end
  end, font_size)
  -- The game's own scheduler may resume it sooner. One of timer.run is left to that, which may be cancelled.
  while not ended do
    timed = yield() == "rille.timer"
  end
  return handle, message
end
