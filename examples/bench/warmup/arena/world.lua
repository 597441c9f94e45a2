-- Holds the actors, a grid of the enemies, the timers and the listeners.
local engine, repeatable = require "engine", require "repeatable"
local class, vector = require "arena.class", require "arena.vector"
local World = class()
local CELL = 32

local function cell_of(coordinate) return math.floor(coordinate / CELL) end

function World:init()
  self.random, self.texture = repeatable.random(9), engine.new_square()
  self.actors, self.cells, self.timers, self.listeners = {}, {}, {}, {}
  self.frame, self.enemy_count = 0, 0
end

function World:somewhere() return vector(self.random() * 800, self.random() * 600) end
function World:any_direction(speed) return vector(speed, 0):rotated(self.random() * 2 * math.pi) end
function World:after(frames, action) table.insert(self.timers, { due = self.frame + frames, action = action }) end

function World:add(kind, ...)
  local actor = kind(self, ...)
  table.insert(self.actors, actor)
  return actor
end

function World:on(event, listener)
  self.listeners[event] = self.listeners[event] or {}
  table.insert(self.listeners[event], listener)
end

function World:emit(event, ...)
  for _, listener in ipairs(self.listeners[event] or {}) do listener(...) end
end

function World:enemies_near(position, range)
  local found = {}
  for row = cell_of(position.y - range), cell_of(position.y + range) do
    for column = cell_of(position.x - range), cell_of(position.x + range) do
      for _, enemy in ipairs(self.cells[row * 100 + column] or {}) do
        if not enemy.dead and position:is_within(range, enemy.position) then found[#found + 1] = enemy end
      end
    end
  end
  return found
end

function World:fill_grid()
  self.cells, self.enemy_count = {}, 0
  for _, actor in ipairs(self.actors) do
    if actor.is_enemy then
      local key = cell_of(actor.position.y) * 100 + cell_of(actor.position.x)
      self.cells[key] = self.cells[key] or {}
      table.insert(self.cells[key], actor)
      self.enemy_count = self.enemy_count + 1
    end
  end
end

function World:run_timers()
  for i = #self.timers, 1, -1 do
    if self.timers[i].due <= self.frame then table.remove(self.timers, i).action(self) end
  end
end

function World:update(dt)
  self.frame = self.frame + 1
  self:fill_grid()
  self:run_timers()
  local actors = self.actors
  for i = #actors, 1, -1 do
    actors[i]:update(dt)
    if actors[i].dead then
      actors[i] = actors[#actors]
      actors[#actors] = nil
    end
  end
end

function World:draw()
  for _, actor in ipairs(self.actors) do actor:draw() end
end

return World
