-- Builds a tree of widgets for each frame, lays it out, and compares it with the last: allocation and recursion.
local repeatable = require "repeatable"

local function label(text) return { kind = "label", text = text } end
local function icon(size) return { kind = "icon", size = size } end
local function box(kind, style, children) return { kind = kind, style = style, children = children } end

local function deep_copy(value)
  if type(value) ~= "table" then return value end
  local copy = {}
  for key, inner in pairs(value) do copy[key] = deep_copy(inner) end
  return copy
end

local function new_skill(random, depth)
  local skill = { name = "skill " .. random(999), rank = 0, open = true, unlocks = {} }
  for i = 1, depth > 0 and random(2, 4) or 0 do skill.unlocks[i] = new_skill(random, depth - 1) end
  return skill
end

local function view(skill)
  local heading = { icon(16), label(skill.name) }
  for _ = 1, skill.rank do heading[#heading + 1] = icon(8) end
  local rows = { box("row", { gap = 4 }, heading) }
  if skill.open then
    for _, unlocked in ipairs(skill.unlocks) do rows[#rows + 1] = view(unlocked) end
  end
  return box("column", { gap = 2, padding = 6 }, rows)
end

local function measure(node)
  if node.kind == "label" then
    node.width, node.height = #node.text * 7, 14
  elseif node.kind == "icon" then
    node.width, node.height = node.size, node.size
  else
    local along, across, padding = -node.style.gap, 0, node.style.padding or 0
    for _, child in ipairs(node.children) do
      local length, breadth = measure(child)
      if node.kind == "column" then length, breadth = breadth, length end
      along, across = along + length + node.style.gap, math.max(across, breadth)
    end
    if node.kind == "column" then along, across = across, along end
    node.width, node.height = along + padding * 2, across + padding * 2
  end
  return node.width, node.height
end

local function place(node, x, y)
  node.bounds = { left = x, top = y, right = x + node.width, bottom = y + node.height }
  if not node.children then return end
  local padding = node.style.padding or 0
  x, y = x + padding, y + padding
  for _, child in ipairs(node.children) do
    place(child, x, y)
    if node.kind == "row" then x = x + child.width + node.style.gap else y = y + child.height + node.style.gap end
  end
end

local function compare(old, new, changes)
  if not old or not new or old.kind ~= new.kind then
    table.insert(changes, { "replace", new or old })
  elseif new.children then
    for i = 1, math.max(#old.children, #new.children) do compare(old.children[i], new.children[i], changes) end
  elseif old.text ~= new.text or old.bounds.top ~= new.bounds.top then
    table.insert(changes, { "repaint", new })
  end
  return changes
end

local function pick(node, x, y)
  local bounds = node.bounds
  if x < bounds.left or x >= bounds.right or y < bounds.top or y >= bounds.bottom then return nil end
  for _, child in ipairs(node.children or {}) do
    local found = pick(child, x, y)
    if found then return found end
  end
  return node
end

local function edit(skill, random)
  if #skill.unlocks > 0 and random() < 0.9 then return edit(skill.unlocks[random(#skill.unlocks)], random) end
  skill.rank = (skill.rank + 1) % 6
  if #skill.unlocks > 0 and #skill.unlocks[1].unlocks == 0 then skill.open = not skill.open end
end

return function()
  local random, checksum, shown = repeatable.random(97), 0, nil
  local history = { new_skill(random, 5) }
  for _ = 1, 55 do
    local skills = deep_copy(history[#history])
    edit(skills, random)
    table.insert(history, skills)
    if #history > 30 then table.remove(history, 1) end
    local tree = view(skills)
    local width, height = measure(tree)
    place(tree, 0, 0)
    local under_mouse = pick(tree, random() * width, random() * height)
    checksum = repeatable.mix(checksum, #compare(shown, tree, {}) + under_mouse.width)
    shown = tree
  end
  return checksum
end
