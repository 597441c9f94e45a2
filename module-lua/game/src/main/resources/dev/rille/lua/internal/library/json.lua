---Reads and writes JSON. An array is a list, an object is a table with string keys, and null is `json.null`.
---```lua
---local json = require "rille.json"
---
---local hero = json.decode('{ "name": "Ada", "items": [], "pet": null }')
---table.insert(hero.items, "sword")
---local text = json.encode(hero, { indent = 2 })
---
---function draw() draw_text(FONT_DEFAULT, text, 20, 20) end
---```

local host = ...
local native = host.json()

---The module's table.
---@class rille.Json
---@field null userdata Stands for JSON's null, since a table cannot hold nil. It counts as true, so compare it with `==`.
local json = { null = native.null }

local WIDEST_INDENT = 16
local NO_OPTIONS = {}

---How `json.encode` lays out the text.
---@class rille.JsonOptions
---@field indent? integer Puts each item on its own line, indented by this many spaces, up to 16. Default: all on one line.
---@field sort_keys? boolean Sorts the keys of each object. Otherwise they are in the order of `pairs`. Default: `false`.

local function check_type(value, expected, position, name)
  if type(value) ~= expected then
    error(("bad argument #%d to '%s' (%s expected, got %s)"):format(position, name, expected, type(value)), 3)
  end
end

---Returns a value as JSON. If JSON cannot hold a part of the value, it raises an error that names that part.
---@param value any A string, a number, a boolean, `json.null`, or a table of such values and tables.
---@param options? rille.JsonOptions The layout. Default: `{}`.
---@return string text The JSON, in UTF-8.
function json.encode(value, options)
  options = options or NO_OPTIONS
  check_type(options, "table", 2, "encode")
  for name in pairs(options) do
    if name ~= "indent" and name ~= "sort_keys" then
      error(("bad option '%s' to 'encode' (the options are indent and sort_keys)"):format(tostring(name)), 2)
    end
  end
  local indent = options.indent or 0
  if type(indent) ~= "number" or indent % 1 ~= 0 or indent < 0 or indent > WIDEST_INDENT then
    error(("bad option 'indent' to 'encode' (a number of spaces from 0 to %d expected)"):format(WIDEST_INDENT), 2)
  end
  local text, message = native.encode(value, indent, options.sort_keys)
  return text or error(message, 2)
end

---Returns the value that a text holds. If the text is not JSON, it raises an error with the line and the column.
---@param text string The JSON.
---@return any value A new table, or a string, a number, a boolean or `json.null`.
function json.decode(text)
  check_type(text, "string", 1, "decode")
  local value, message = native.decode(text)
  if message then error(message, 2) end
  return value
end

---Marks a table as an object, by setting its metatable. It is then encoded as `{}` when it is empty, and its number keys
---become strings. The objects that `json.decode` returns have this mark already.
---@param fields? table A table with no metatable of its own. Default: a new table.
---@return table object The same table.
function json.object(fields)
  if fields == nil then fields = {} end
  check_type(fields, "table", 1, "object")
  local metatable = getmetatable(fields)
  if metatable ~= nil and metatable ~= native.object_metatable then
    error("bad argument #1 to 'object' (the table has a metatable; set __json_object = true in that)", 2)
  end
  return setmetatable(fields, native.object_metatable)
end

return json
