---Menus, dialogs and other widgets. Call them in `update` or `draw`, in each frame in which they should show.
---They are laid out and drawn after `draw`, and work with the mouse, the keyboard and gamepads.
---```lua
---local ui = require "rille.ui"
---local name, volume = "", 0.5
---
---function update()
---  ui.panel(function()
---    ui.title("Options")
---    name = ui.text_field("Name", name)
---    volume = ui.slider("Volume", volume, 0, 1)
---    if ui.button("Quit") then quit() end
---  end)
---end
---```

local check = require "rille.ui.check"
local controls = require "rille.ui.controls"
local field = require "rille.ui.field"
local frame = require "rille.ui.frame"
local lists = require "rille.ui.lists"
local ranges = require "rille.ui.ranges"
local themes = require "rille.ui.theme"
local tree = require "rille.ui.tree"
local widgets = require "rille.ui.widgets"

local ui = {}
local GROWING = { grow = 1 }

---The options of a widget or a container. Sizes are in pixels. An option that names no widget applies to all.
---@class rille.UiOptions
---@field width? number The width. Default: what its content needs, or the width of its column.
---@field height? number The height. A column that is too low for its content scrolls. Default: what its content needs.
---@field grow? number Its share of the free room in its row or column. On the screen, it fills the screen. Default: `0`.
---@field anchor? integer An `ANCHOR_` constant, which places it on the screen. Default: the centre, or its place in its container.
---@field margin? number The distance that it keeps from the screen's edges. Default: the theme's padding.
---@field x? number How far to the right of its anchor it is. Default: `0`.
---@field y? number How far below its anchor it is. Default: `0`.
---@field disabled? boolean True to dim it and all that it holds, and to ignore input. Default: `false`.
---@field mouse_only? boolean True to keep the focus away from it and all that it holds, as for a HUD. Default: `false`.
---@field focus? boolean The widget takes the focus when it appears with true, or when this becomes true. Default: `false`.
---@field id? any A value that tells it from the others in its container. Default: the place of the call in your code.
---@field padding? number For containers: the room inside the edges. Default: the theme's for panels and dialogs, or else 0.
---@field gap? number For containers: the room between widgets. Default: the theme's.
---@field align? integer For containers, labels, titles and buttons: an `ALIGN_` constant for the content. Default: what suits the widget.
---@field size? number For labels and titles: the size of the text. Default: the theme's.
---@field color? integer For labels, titles and progress bars: the colour. Default: the theme's.
---@field primary? boolean For buttons: true to draw it in the accent colour. Default: `false`.
---@field step? number For sliders: the distance between the values that the player can choose. Default: any value, or whole numbers if `format` has `%d`.
---@field format? string For sliders: a pattern of `string.format` that shows the value, such as `"%.0f%%"`. Default: no value is shown.
---@field placeholder? string For text fields: a hint that shows while the text is empty. Default: none.
---@field max_length? integer For text fields: the most code points that the player can enter. Default: `1000`.
---@field password? boolean For text fields: true to show stars, and to keep the text from being copied. Default: `false`.
---@field rows? number For lists: the height, in rows. Default: `6`.
---@field describe? function For lists: takes an item and its index. It returns the row's text, and optionally a text for the right edge and an icon's texture. Default: `tostring`.
---@field tint? integer For images: a colour that is multiplied with the image's. Default: `COLOR_WHITE`.
---@field part? table For images: the `x`, `y`, `width` and `height` of a part of the texture. Default: the whole texture.

---A background: a colour, or a nine-patch. A nine-patch is a table with a `texture`, an optional `tint`, and the
---fields that `draw_nine_patch_part` takes. Its part is the whole texture by default.
---@alias rille.UiSkin integer|table

---The look of all widgets. Sizes are in pixels.
---@class rille.UiTheme
---@field font? integer The font. Default: `FONT_DEFAULT`.
---@field size? number The size of text. Default: your font's own size, or from 11 to 20 by the screen's height.
---@field title_size? number The size of titles. Default: twice the size for your font, or else 1.6 times.
---@field spacing? number The extra room between characters. Default: `0`.
---@field padding? number The room inside a panel's edges. Default: in proportion to the text.
---@field gap? number The room between widgets. Default: in proportion to the text.
---@field row_height? number The height of buttons and fields. Default: in proportion to the text.
---@field radius? number The radius of corners. With 0, all shapes have hard edges. Default: in proportion to the text.
---@field text? integer The colour of text. Default: nearly white.
---@field muted? integer The colour of hints and details. Default: grey.
---@field accent? integer The colour of what is chosen. Default: blue.
---@field accent_text? integer The colour of text on `fill`. Default: white.
---@field backdrop? integer The colour that covers the screen behind a dialog. Default: translucent black.
---@field panel? rille.UiSkin Panels, dialogs and open drop-downs. Default: dark blue.
---@field button? rille.UiSkin Buttons, drop-downs and empty checkboxes. Default: slate blue.
---@field button_hover? rille.UiSkin A button under the pointer or with the focus. Default: `button`, lighter if it is a colour.
---@field button_pressed? rille.UiSkin A button that is held down. Default: a darker `button`.
---@field field? rille.UiSkin Text fields, lists, tabs and the tracks of bars. Default: nearly black.
---@field fill? rille.UiSkin Primary buttons, chosen rows and tabs, ticked boxes and the filled part of bars. Default: the accent colour.
---@field knob? rille.UiSkin A slider's knob. Default: the colour of text.
---@field focus? rille.UiSkin The frame over the widget with the focus. Default: a light accent colour.

local function add_container(kind, options, body)
  if body == nil then options, body = nil, options end
  check.argument(kind.name, "body", body, "function")
  tree.fill(tree.add(kind, nil, options), body)
end

local function add_labelled(kind, label, options) return tree.add(kind, check.label(kind.name, label), options) end

---Shows widgets from top to bottom, on a background.
---@param options rille.UiOptions|fun() The options. You can leave them out, and pass the body first.
---@param body? fun() A function that calls the widgets. Default: the first argument.
function ui.panel(options, body) add_container(widgets.panel, options, body) end

---Shows widgets from top to bottom. They are as wide as the column, unless it has the option `align`.
---@param options rille.UiOptions|fun() The options. You can leave them out, and pass the body first.
---@param body? fun() A function that calls the widgets. Default: the first argument.
function ui.column(options, body) add_container(widgets.column, options, body) end

---Shows widgets from left to right.
---@param options rille.UiOptions|fun() The options. You can leave them out, and pass the body first.
---@param body? fun() A function that calls the widgets. Default: the first argument.
function ui.row(options, body) add_container(widgets.row, options, body) end

local function add_heading(title)
  tree.add(widgets.heading, title)
  ui.space(0)
end

---Shows a panel above all other widgets, which get no input while it shows.
---@param title string The heading, or `""` for none.
---@param options rille.UiOptions|fun() The options. You can leave them out, and pass the body second.
---@param body? fun() A function that calls the widgets. Default: the second argument.
function ui.dialog(title, options, body)
  if body == nil then options, body = nil, options end
  check.argument("dialog", "body", body, "function")
  local node = add_labelled(widgets.dialog, title, options)
  node.title = node.label ~= "" and node.label or nil
  if node.label ~= "" then tree.fill(node, add_heading, node.label) end
  tree.fill(node, body)
end

---Leaves room in a row or a column.
---@param length? number The room, in pixels. Default: all the free room, which pushes the next widgets to the end.
function ui.space(length)
  check.argument("space", "length", length or 0, "number")
  tree.add(widgets.space, nil, not length and GROWING or nil).length = math.floor(length or 0)
end

---Shows text, which wraps if it is too wide.
---@param text string|number The text.
---@param options? rille.UiOptions The options. Default: none.
function ui.label(text, options) add_labelled(widgets.label, text, options) end

---Shows large, centred text.
---@param text string|number The text.
---@param options? rille.UiOptions The options. Default: none.
function ui.title(text, options)
  local node = add_labelled(widgets.title, text, options)
  local menu = node
  while not (menu.floating or menu.kind.solid) do menu = menu.parent end
  menu.title = menu.title or node.label
end

---Shows a texture. It keeps its proportions at any `width` or `height`.
---@param texture integer The texture.
---@param options? rille.UiOptions The options. Default: none.
function ui.image(texture, options)
  local known, width, height = pcall(get_texture_size, texture)
  if not known then check.fail("bad argument 'texture' to 'ui.image' (a texture expected)") end
  local node = tree.add(widgets.image, nil, options)
  local part, x, y = node.options.part, 0, 0
  if part then x, y, width, height = part.x or 0, part.y or 0, part.width, part.height end
  node.texture, node.source_x, node.source_y, node.source_width, node.source_height = texture, x, y, width, height
end

---Leaves a rectangle in which you draw, such as a map or an animated portrait.
---@param options rille.UiOptions The options, such as `width` and `height`.
---@param draw fun(x: number, y: number, width: number, height: number) Called when the widgets are drawn. Its draws are clipped to the rectangle.
function ui.area(options, draw)
  check.argument("area", "draw", draw, "function")
  tree.add(widgets.area, nil, options).draw = draw
end

---Shows a button.
---@param label string The text on the button.
---@param options? rille.UiOptions The options. Default: none.
---@return boolean pressed True once for each press.
function ui.button(label, options) return tree.take_activation(add_labelled(widgets.button, label, options)) end

---Shows a checkbox.
---@param label string The text beside the box.
---@param checked boolean Whether the box is ticked.
---@param options? rille.UiOptions The options. Default: none.
---@return boolean checked The new value.
---@return boolean changed True if the player has changed it in this frame.
function ui.checkbox(label, checked, options)
  local node = add_labelled(widgets.checkbox, label, options)
  local changed = tree.take_activation(node)
  node.value = (not checked) == changed
  return node.value, changed
end

---Shows a slider.
---@param label string The text to its left, or `""` for none.
---@param value number The current value.
---@param low? number The value at the left end. Default: `0`.
---@param high? number The value at the right end. Default: `1`.
---@param options? rille.UiOptions The options. Default: none.
---@return number value The new value.
---@return boolean changed True if the player has changed it in this frame.
function ui.slider(label, value, low, high, options)
  low, high = low or 0, high or 1
  check.argument("slider", "value", value, "number")
  check.argument("slider", "low", low, "number")
  check.argument("slider", "high", high, "number")
  if high < low then check.fail("bad argument 'high' to 'ui.slider' (it is less than 'low')") end
  local node = add_labelled(ranges.slider, label, options)
  node.low, node.high = low, high
  return tree.exchange(node, value)
end

---Shows a progress bar.
---@param label string The text to its left, or `""` for none.
---@param share number How full it is, from 0 to 1.
---@param options? rille.UiOptions The options. Default: none.
function ui.progress(label, share, options)
  check.argument("progress", "share", share, "number")
  add_labelled(ranges.progress, label, options).value = share
end

local function add_choice(kind, label, index, items, options)
  check.argument(kind.name, "index", index == nil and kind == lists.list and 0 or index, "number")
  check.argument(kind.name, "items", items, "table")
  local node = tree.add(kind, label, options)
  node.items = items
  return node, tree.exchange(node, index)
end

---Shows a drop-down, which opens a list to choose from.
---@param label string The text to its left, or `""` for none.
---@param index integer The position of the chosen item.
---@param items string[] The items.
---@param options? rille.UiOptions The options. Default: none.
---@return integer index The new position.
---@return boolean changed True if the player has changed it in this frame.
function ui.dropdown(label, index, items, options)
  local node, chosen, changed = add_choice(lists.dropdown, check.label("dropdown", label), index, items, options)
  lists.add_popup(node)
  return chosen, changed
end

---Shows a row of tabs. The gamepad's bumpers and Ctrl+Tab switch them, wherever the focus is.
---@param index integer The position of the chosen tab.
---@param items string[] The tabs' labels.
---@param options? rille.UiOptions The options. Default: none.
---@return integer index The new position.
---@return boolean changed True if the player has changed it in this frame.
function ui.tabs(index, items, options)
  local node, chosen, changed = add_choice(widgets.tabs, nil, index, items, options)
  local first = node.layer.tabs
  if not (node.inert or node.mouse_only or first and first.frame == node.frame) then node.layer.tabs = node end
  return chosen, changed
end

---Shows a list that scrolls. Only the rows in view cost time.
---@param index integer|nil The position of the selected item, or nil for none.
---@param items any[] The items.
---@param options? rille.UiOptions The options. Default: none.
---@return integer? index The new position. It is never past the last item, and is nil if there are no items.
---@return boolean changed True if it differs from the position that you passed.
---@return boolean activated True once for Enter, A or a double click on the selected item.
function ui.list(index, items, options)
  local node, chosen = add_choice(lists.list, nil, index, items, options)
  node.value = chosen and #items > 0 and math.min(chosen, #items) or nil
  return node.value, node.value ~= index, tree.take_activation(node) and node.value ~= nil
end

---Shows a field for one line of text.
---@param label string The text to its left, or `""` for none.
---@param text string The current text, in UTF-8.
---@param options? rille.UiOptions The options. Default: none.
---@return string text The new text.
---@return boolean changed True if the player has changed it in this frame.
---@return boolean submitted True once for each press of Enter.
function ui.text_field(label, text, options)
  check.argument("text_field", "text", text, "string")
  return field.edit(add_labelled(field, label, options), text)
end

---Returns whether the player wants to go back, with Escape or the gamepad's B. In a dialog's body, it answers for
---that dialog. While you call it in each frame, Escape does not close the window.
---@return boolean cancelled True once for each press.
function ui.is_cancelled() return controls.take_cancel() end

---Returns whether the game should ignore the mouse in this frame or fixed step.
---@return boolean taken True if the pointer is over a panel or a control, a drag began there, or a dialog shows.
function ui.has_mouse() return frame.has("mouse") end

---Returns whether the game should ignore the keyboard in this frame or fixed step.
---@return boolean taken True if a widget has the focus, or a dialog shows.
function ui.has_keyboard() return frame.has("keyboard") end

---Returns whether the game should ignore the gamepads in this frame or fixed step.
---@return boolean taken True if a widget that is not `mouse_only` has the focus, or a dialog shows.
function ui.has_gamepad() return frame.has("gamepad") end

---Sets the look of all widgets, until you set another.
---@param theme? rille.UiTheme What should differ from the default look. Default: nothing.
function ui.set_theme(theme) themes.set(theme or {}) end

---Draws this frame's widgets now, so that you can draw over them. It ends any scissor, blend mode and shader.
---Without this call, they are drawn after `draw`.
function ui.draw() frame.draw() end

return ui
