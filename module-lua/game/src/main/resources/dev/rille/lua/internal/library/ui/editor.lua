-- Edits one line of UTF-8. The caret and the anchor are byte positions, and the selection lies between them.

local theme = require "rille.ui.theme"
local min, max = math.min, math.max

local UNDO_STEPS = 100
local CODE_POINT = "[^\128-\191][\128-\191]*"

---@class rille.ui.Editor
---@field text string
---@field caret integer
---@field anchor integer
---@field secret? boolean True for a password.
---@field limit integer The most code points that typing may lead to.
local Editor = {}
Editor.__index = Editor

---@return rille.ui.Editor
function Editor.new() return setmetatable({ text = "", caret = 1, anchor = 1, undos = {}, redos = {} }, Editor) end

-- The font's layout knows what belongs together, such as a letter and its accents: all those bytes have one place.
local function is_boundary(text, at)
  if at <= 1 or at > #text then return true end
  if text:find("^[\128-\191]", at) then return false end
  if text:byte(at) < 128 and text:byte(at - 1) < 128 then return true end
  local x, _, width = get_text_position(theme.font, text, at, theme.text_style)
  local x_before, _, width_before = get_text_position(theme.font, text, at - 1, theme.text_style)
  return x ~= x_before or width ~= width_before
end

local function boundary_from(text, at, step)
  at = max(1, min(#text + 1, at))
  while not is_boundary(text, at) do at = at + step end
  return at
end

local function is_in_word(text, at) return text:find("^[%w_\128-\255]", at) ~= nil end

local function word_edge(text, at, step)
  local behind, last = min(step, 0), step < 0 and 1 or #text + 1
  while at ~= last and not is_in_word(text, at + behind) do at = at + step end
  while at ~= last and is_in_word(text, at + behind) do at = at + step end
  return boundary_from(text, at, step)
end

local function length(text) return select(2, text:gsub(CODE_POINT, "")) end

-- The game has changed the player's last edit, as a filter does. What lies after the caret was not part of that edit.
function Editor:take_filtered(text)
  local head, last = self.text:sub(1, self.caret - 1), self.undos[#self.undos]
  local caret = text:sub(1, #head) == head and self.caret or self.caret + #text - #self.text
  self.text, self.caret = text, boundary_from(text, caret, -1)
  self.anchor = self.caret
  if last and last.text == text then self.undos[#self.undos], self.typing = nil, false end
end

---Takes over a text that the game has set.
---@param after_edit? boolean True if the player has changed the text in the last frame.
function Editor:set_text(text, after_edit)
  if text == self.text then return end
  if after_edit then return self:take_filtered(text) end
  local at_end = self.caret > #self.text
  self.text, self.undos, self.redos, self.typing = text, {}, {}, false
  self:move_to(at_end and #text + 1 or boundary_from(text, self.caret, -1))
end

---@return string text What the player sees: a star for each code point of a password.
function Editor:shown() return self.secret and ("*"):rep(length(self.text)) or self.text end

---@return integer at The position in `shown` of a position in the text.
function Editor:to_shown(at) return self.secret and length(self.text:sub(1, at - 1)) + 1 or at end

---@return integer at The position in the text of a position in `shown`.
function Editor:from_shown(at)
  if not self.secret then return at end
  return boundary_from(self.text, utf8.len(self.text) and utf8.offset(self.text, at) or at, -1)
end

---@param selects? boolean True to leave the anchor where it is.
function Editor:move_to(at, selects)
  self.caret, self.anchor, self.typing = at, selects and self.anchor or at, false
end

---@return integer first
---@return integer after
function Editor:selection() return min(self.caret, self.anchor), max(self.caret, self.anchor) end

function Editor:select_all() self.anchor, self.caret, self.typing = 1, #self.text + 1, false end

function Editor:select_word(at)
  local text, first, after = self.text, at, at
  while first > 1 and is_in_word(text, first - 1) do first = first - 1 end
  while is_in_word(text, after) do after = after + 1 end
  self.anchor, self.caret, self.typing = boundary_from(text, first, -1), boundary_from(text, after, 1), false
end

function Editor:snapshot() return { text = self.text, caret = self.caret, anchor = self.anchor } end

function Editor:restore(from, to)
  local state = table.remove(from)
  if not state then return end
  to[#to + 1] = self:snapshot()
  self.text, self.caret, self.anchor, self.typing = state.text, state.caret, state.anchor, false
end

---Replaces the selection with as much of a text as the limit allows.
---@param typed? boolean True for typing, of which a whole word is one step to undo.
function Editor:insert(text, typed)
  local first, after = self:selection()
  local head, tail = self.text:sub(1, first - 1), self.text:sub(after)
  local cut = 1
  for _ = 1, min(#text, self.limit - length(head) - length(tail)) do
    cut = text:find("[^\128-\191]", cut + 1) or #text + 1
  end
  text = text:sub(1, boundary_from(text:sub(1, cut + 3), cut, -1) - 1)
  if text == "" and first == after then return end
  if not (typed and self.typing) then self.undos[#self.undos + 1] = self:snapshot() end
  if #self.undos > UNDO_STEPS then table.remove(self.undos, 1) end
  self.text, self.redos = head .. text .. tail, {}
  self:move_to(first + #text)
  self.typing = typed and text ~= " "
end

-- Ctrl and Command both work, as do Ctrl and Option for words, so the keys of every system do.
function Editor:target(stroke, step)
  if stroke.super then return step < 0 and 1 or #self.text + 1 end
  if stroke.control or stroke.alt then return word_edge(self.text, self.caret, step) end
  return boundary_from(self.text, self.caret + step, step)
end

function Editor:step(stroke, step)
  local first, after = self:selection()
  if first < after and not (stroke.shift or stroke.control or stroke.alt or stroke.super) then
    return self:move_to(step < 0 and first or after)
  end
  self:move_to(self:target(stroke, step), stroke.shift)
end

function Editor:erase(stroke, step)
  local anchor = self.anchor
  if self.caret == anchor then self.anchor = self:target(stroke, step) end
  local undo_count = #self.undos
  self:insert("")
  if #self.undos > undo_count then self.undos[#self.undos].anchor = anchor end
end

function Editor:copy()
  local first, after = self:selection()
  if first < after and not self.secret then set_clipboard(self.text:sub(first, after - 1)) end
end

local SHORTCUTS = {
  A = Editor.select_all,
  C = Editor.copy,
  X = function(self)
    self:copy()
    self:insert("")
  end,
  V = function(self) self:insert((get_clipboard():gsub("[\r\n]+$", ""):gsub("%c+", " "))) end,
  Y = function(self) self:restore(self.redos, self.undos) end,
  Z = function(self, stroke)
    if stroke.shift then self:restore(self.redos, self.undos) else self:restore(self.undos, self.redos) end
  end,
}

local KEYS = {
  [KEY_LEFT] = function(self, stroke) self:step(stroke, -1) end,
  [KEY_RIGHT] = function(self, stroke) self:step(stroke, 1) end,
  [KEY_HOME] = function(self, stroke) self:move_to(1, stroke.shift) end,
  [KEY_END] = function(self, stroke) self:move_to(#self.text + 1, stroke.shift) end,
  [KEY_BACKSPACE] = function(self, stroke) self:erase(stroke, -1) end,
  [KEY_DELETE] = function(self, stroke) self:erase(stroke, 1) end,
}

---Carries out an entry of `get_keystrokes`.
function Editor:apply(stroke)
  if stroke.text then return self:insert(stroke.text, true) end
  local command = KEYS[stroke.key]
  if not command and (stroke.control or stroke.super) and not stroke.alt then
    -- Shortcuts follow the player's layout, unless that has no Latin letters.
    local label = get_key_label(stroke.key)
    command = SHORTCUTS[#label == 1 and label or get_key_name(stroke.key)]
  end
  if command then command(self, stroke) end
end

return Editor
