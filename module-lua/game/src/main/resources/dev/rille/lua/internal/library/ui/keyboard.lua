-- The on-screen keyboard, with which a gamepad fills in a text field. It sends the field keystrokes.

local tree = require "rille.ui.tree"
local widgets = require "rille.ui.widgets"

local PAGES = {
  { "1234567890", "qwertyuiop", "asdfghjkl'", "zxcvbnm,.-" },
  { "!?@#%&*()+", "QWERTYUIOP", "ASDFGHJKL\"", "ZXCVBNM:/_" },
}
local KEY, WIDE_KEY, FIRST_KEY = { grow = 1 }, { grow = 2 }, { grow = 1, focus = true }
local DONE_KEY = { grow = 1, primary = true }

local keyboard = {}

local sheet = tree.kind("text_field", {}, { direction = "column", solid = true, modal = true })
sheet.paint = widgets.dialog.paint

function sheet.dismiss(node) node.owner.open = false end

local function is_pressed(label, options) return tree.take_activation(tree.add(widgets.button, label, options)) end

local function send(node, stroke) table.insert(node.owner.strokes, stroke) end

local function add_letters(row)
  for letter in row.letters:gmatch(".") do
    if is_pressed(letter, letter:lower() == "q" and FIRST_KEY or KEY) then send(row.parent, { text = letter }) end
  end
end

local function add_commands(node)
  if is_pressed(node.shifted and "abc" or "ABC", KEY) then node.shifted = not node.shifted end
  if is_pressed("Space", WIDE_KEY) then send(node, { text = " " }) end
  if is_pressed("Del", KEY) then send(node, { key = KEY_BACKSPACE }) end
  if is_pressed("OK", DONE_KEY) then
    send(node, { key = KEY_ENTER })
    sheet.dismiss(node)
  end
end

local function add_rows(node)
  node.add_echo(node.owner)
  for _, letters in ipairs(PAGES[node.shifted and 2 or 1]) do
    local row = tree.add(widgets.row)
    row.letters = letters
    tree.fill(row, add_letters, row)
  end
  tree.fill(tree.add(widgets.row), add_commands, node)
end

---@param owner table The text field.
---@param add_echo fun(owner: table) Adds the widget that shows the field's text.
function keyboard.add(owner, add_echo)
  local node = tree.add(sheet)
  node.owner, node.add_echo = owner, add_echo
  tree.fill(node, add_rows, node)
end

return keyboard
