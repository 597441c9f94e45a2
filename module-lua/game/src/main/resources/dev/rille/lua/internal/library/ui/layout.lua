-- Gives each node its rectangle, in whole pixels, once all of a frame's widgets are known.
-- Wished widths go up the tree, widths come down, heights go up, and positions come down.

local paint = require "rille.ui.paint"
local theme = require "rille.ui.theme"
local tree = require "rille.ui.tree"
local floor, min, max = math.floor, math.min, math.max

local layout = {}

---How far along the free room each `ALIGN_` constant puts things.
layout.SHARES = { [ALIGN_LEFT] = 0, [ALIGN_CENTER] = 0.5, [ALIGN_RIGHT] = 1 }

local ANCHORS = {
  [ANCHOR_TOP_LEFT] = { 0, 0 }, [ANCHOR_TOP] = { 0.5, 0 }, [ANCHOR_TOP_RIGHT] = { 1, 0 },
  [ANCHOR_LEFT] = { 0, 0.5 }, [ANCHOR_CENTER] = { 0.5, 0.5 }, [ANCHOR_RIGHT] = { 1, 0.5 },
  [ANCHOR_BOTTOM_LEFT] = { 0, 1 }, [ANCHOR_BOTTOM] = { 0.5, 1 }, [ANCHOR_BOTTOM_RIGHT] = { 1, 1 },
}

local measure, fit

local function weight(node) return max(0, node.options.grow or 0) end

local function wished_width(node) return floor(node.options.width or node.indent + node.wish_width) end

-- `flow` lists the children that the container places itself.
local function measure_children(node)
  tree.trim(node)
  local flow, count, indent = node.flow or {}, 0, 0
  for i = 1, node.count do
    local child = node.children[i]
    if not child.floating then
      count = count + 1
      flow[count] = child
      measure(child)
      indent = max(indent, child.indent)
    end
  end
  for i = #flow, count + 1, -1 do flow[i] = nil end
  node.flow = flow
  return flow, indent
end

local function measure_container(node)
  local flow, indent = measure_children(node)
  node.padding = floor(node.options.padding or node.kind.solid and theme.padding or 0)
  node.gap = floor(node.options.gap or theme.gap)
  node.gaps = node.gap * max(0, #flow - 1)
  local width, weights, per_weight = 0, 0, 0
  for i = 1, #flow do
    local child = flow[i]
    if node.kind.direction == "column" then
      if child.indent > 0 then child.indent = indent end
      width = max(width, wished_width(child))
    elseif weight(child) > 0 then
      weights, per_weight = weights + weight(child), max(per_weight, wished_width(child) / weight(child))
    else
      width = width + wished_width(child)
    end
  end
  if node.kind.direction == "row" then width = width + math.ceil(weights * per_weight) + node.gaps end
  node.wish_width = width + 2 * node.padding
end

function measure(node)
  local kind = node.kind
  if kind.direction then return measure_container(node) end
  node.wish_width, node.wish_height = kind.measure(node)
  node.indent = kind.captioned and node.label ~= "" and paint.text_width(node.label) + theme.inset + theme.gap or 0
end

local function fit_column(node, room)
  local flow, height, stretches = node.flow, node.gaps, not node.options.align
  for i = 1, #flow do
    local child = flow[i]
    fit(child, stretches and not child.options.width and room or min(room, wished_width(child)))
    height = height + child.height
  end
  return height
end

-- Children that grow share the free room. If there is too little, all that have no width of their own shrink.
local function fit_row(node, room)
  local flow, free, weights, shrinkable, height = node.flow, room - node.gaps, 0, 0, 0
  for i = 1, #flow do
    local child = flow[i]
    weights = weights + weight(child)
    if weight(child) == 0 then
      free = free - wished_width(child)
      if not child.options.width then shrinkable = shrinkable + wished_width(child) end
    end
  end
  for i = 1, #flow do
    local child = flow[i]
    local width = wished_width(child)
    if weight(child) > 0 then
      width = free > 0 and floor(free * min(1, weight(child) / weights)) or 0
      free, weights = free - width, weights - weight(child)
    elseif free < 0 and not child.options.width and width > 0 then
      width = floor(width * (1 + free / shrinkable))
    end
    fit(child, width)
    height = max(height, child.height)
  end
  return height
end

function fit(node, width)
  local kind, height = node.kind, node.wish_height
  width = max(0, width)
  if kind.direction then
    node.content = (kind.direction == "row" and fit_row or fit_column)(node, width - 2 * node.padding)
    height = node.content + 2 * node.padding
  elseif kind.height_at then
    height = kind.height_at(node, width)
  end
  node.width, node.height = width, max(0, floor(node.options.height or height))
end

-- Returns how much of the free height, or of the lack of it, is left.
local function grow_column(flow, free)
  local weights = 0
  for i = 1, #flow do weights = weights + weight(flow[i]) end
  for i = 1, weights > 0 and #flow or 0 do
    local child = flow[i]
    if weight(child) > 0 then
      local least = min(child.height, 2 * theme.row_height)
      local height = max(least, child.height + floor(free * min(1, weight(child) / weights)))
      free, weights, child.height = free - (height - child.height), weights - weight(child), height
    end
  end
  return free
end

local place

local function place_column(node)
  local flow, padding = node.flow, node.padding
  local room, view = node.width - 2 * padding, node.height - 2 * padding
  local free = grow_column(flow, view - node.content)
  if free < 0 then
    local margin = max(padding, theme.bar + 2 * theme.stroke + 2)
    room = node.width - padding - margin
    node.bar_x = node.x + node.width - floor((margin + theme.bar) / 2)
    free = grow_column(flow, view - fit_column(node, room))
  end
  node.view_y, node.view_height, node.overflow = node.y + padding, max(1, view), max(0, -free)
  node.scroll = min(node.scroll, node.overflow)
  local y, share = node.view_y - node.scroll, layout.SHARES[node.options.align] or 0
  for i = 1, #flow do
    local child = flow[i]
    place(child, node.x + padding + floor((room - child.width) * share), y)
    y = y + child.height + node.gap
  end
end

local function place_row(node)
  local flow, padding = node.flow, node.padding
  local free, height = node.width - 2 * padding - node.gaps, node.height - 2 * padding
  for i = 1, #flow do free = free - flow[i].width end
  local x = node.x + padding + floor(max(0, free) * (layout.SHARES[node.options.align] or 0))
  for i = 1, #flow do
    local child = flow[i]
    if (child.kind.direction or child.kind.tall) and not child.options.height then child.height = height end
    place(child, x, node.y + padding + floor((height - child.height) / 2))
    x = x + child.width + node.gap
  end
end

function place(node, x, y)
  local kind = node.kind
  node.x, node.y = x, y
  if kind.direction == "column" then
    place_column(node)
  elseif kind.direction then
    place_row(node)
  elseif kind.placed then
    kind.placed(node)
  end
end

local function lay_out_root(node, screen_width, screen_height)
  local options = node.options
  local margin = floor(options.margin or theme.padding)
  local room_x, room_y, fills = screen_width - 2 * margin, max(0, screen_height - 2 * margin), weight(node) > 0
  measure(node)
  fit(node, fills and not options.width and room_x or min(wished_width(node), options.width and screen_width or room_x))
  node.height = fills and not options.height and room_y or min(node.height, options.height and screen_height or room_y)
  if node.kind.position then return place(node, node.kind.position(node, screen_width, screen_height)) end
  local anchor = ANCHORS[options.anchor] or ANCHORS[ANCHOR_CENTER]
  place(node, floor(margin + (room_x - node.width) * anchor[1] + (options.x or 0)),
    floor(margin + (room_y - node.height) * anchor[2] + (options.y or 0)))
end

---Lays out all of this frame's widgets.
function layout.all()
  local width, height = get_screen_size()
  for i = 1, #tree.roots do lay_out_root(tree.roots[i], width, height) end
end

return layout
