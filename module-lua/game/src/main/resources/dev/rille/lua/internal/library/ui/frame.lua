-- The course of a frame. Input goes to the last frame's widgets before any hook runs, so that every hook can ask
-- what was taken. The game then calls its widgets. They are laid out and drawn after `draw`.

local host = ...
local controls = require "rille.ui.controls"
local focus = require "rille.ui.focus"
local layout = require "rille.ui.layout"
local paint = require "rille.ui.paint"
local pointer = require "rille.ui.pointer"
local theme = require "rille.ui.theme"
local tree = require "rille.ui.tree"

local frame = {}
local in_frame = { mouse = false, keyboard = false, gamepad = false }
-- A fixed step sees the input of all the frames since the step before it.
local since_step = { mouse = false, keyboard = false, gamepad = false }
local in_step, stepped, drawn = false, false, false

local function note_focus()
  local node, modal = focus.node(), focus.layer().kind.modal
  in_frame.keyboard = in_frame.keyboard or modal or node ~= nil
  in_frame.gamepad = in_frame.gamepad or modal or node ~= nil and not node.mouse_only
end

local function begin(edited)
  in_frame.keyboard, in_frame.gamepad = false, false
  note_focus()
  -- After an error, the tree is half built and was never seen.
  if drawn then
    in_frame.mouse = pointer.update(get_real_dt())
    controls.update(get_real_dt())
    note_focus()
  end
  local carried = not stepped and not is_paused() and get_time_scale() > 0
  for device, taken in pairs(in_frame) do since_step[device] = taken or carried and since_step[device] end
  in_step, stepped, drawn = true, false, false
  tree.edited, tree.closed = tree.edited or edited, "in fixed_update; call it in update or draw"
  tree.begin()
end

local function paint_all() paint.all(tree.layers, tree.roots, focus.shown and focus.node()) end

---Lays out and draws this frame's widgets, unless that has been done.
function frame.draw()
  if drawn or in_step then return end
  tree.closed = "once the widgets are drawn"
  tree.finish()
  if tree.roots[1] then theme.refresh(tree.edited) end
  layout.all()
  if focus.settle() then layout.all() end
  if tree.roots[1] then host.draw_on_screen(paint_all) end
  drawn, tree.edited = true, false
end

---@param device "mouse"|"keyboard"|"gamepad"
---@return boolean taken
function frame.has(device) return (in_step and since_step or in_frame)[device] == true end

host.follow_frames {
  begin = begin,
  step = function() stepped = true end,
  update = function() in_step, tree.closed = false, nil end,
  finish = function()
    frame.draw()
    if controls.wants_escape() and host.exit_key() == KEY_ESCAPE then host.hold_exit_key() end
  end,
}

theme.refresh()

return frame
