-- Writes saved games as text, reads them back with a tokenizer, and fills in lines of dialogue: work on strings.
local repeatable = require "repeatable"

local ESCAPES = { ['"'] = '\\"', ["\\"] = "\\\\", ["\n"] = "\\n" }
local UNESCAPES = { ['"'] = '"', ["\\"] = "\\", n = "\n" }
local QUOTE, BACKSLASH, MINUS, ZERO, NINE = ('"\\-09'):byte(1, 5)

local function write(value, indent, out)
  local kind = type(value)
  if kind == "string" then
    out[#out + 1] = '"' .. value:gsub('["\\\n]', ESCAPES) .. '"'
  elseif kind == "number" then
    out[#out + 1] = string.format(value % 1 == 0 and "%d" or "%.2f", value)
  elseif kind == "table" then
    local keys, inner = {}, indent .. "  "
    for key in pairs(value) do keys[#keys + 1] = key end
    table.sort(keys)
    out[#out + 1] = "{\n"
    for _, key in ipairs(keys) do
      out[#out + 1] = type(key) == "string" and ("%s%s = "):format(inner, key) or inner
      write(value[key], inner, out)
      out[#out + 1] = ",\n"
    end
    out[#out + 1] = indent .. "}"
  else
    out[#out + 1] = tostring(value)
  end
  return out
end

local Reader = {}
Reader.__index = Reader

function Reader.new(text)
  local reader = setmetatable({ text = text, position = 1 }, Reader)
  reader:advance()
  return reader
end

function Reader:scan(start)
  local text = self.text
  local byte = text:byte(start)
  if byte == QUOTE then
    local stop = start + 1
    while text:byte(stop) ~= QUOTE do stop = stop + (text:byte(stop) == BACKSLASH and 2 or 1) end
    return "literal", text:sub(start + 1, stop - 1):gsub("\\(.)", UNESCAPES), stop
  elseif byte == MINUS or byte >= ZERO and byte <= NINE then
    local digits = text:match("^-?%d+%.?%d*", start)
    return "literal", tonumber(digits), start + #digits - 1
  end
  local _, stop, word = text:find("^([%a_][%w_]*)", start)
  if word == "true" or word == "false" then return "literal", word == "true", stop end
  if word then return "name", word, stop end
  return text:sub(start, start), nil, start
end

function Reader:advance()
  local passed, start = self.token, self.text:find("%S", self.position)
  if start then
    local kind, value, stop = self:scan(start)
    self.token, self.position = { kind = kind, value = value }, stop + 1
  else
    self.token = { kind = "end" }
  end
  return passed
end

function Reader:expect(kind)
  if self.token.kind ~= kind then error(("expected %s at %d"):format(kind, self.position)) end
  return self:advance().value
end

function Reader:read()
  if self.token.kind == "literal" then return self:advance().value end
  local result = {}
  self:expect("{")
  while self.token.kind ~= "}" do
    local key = #result + 1
    if self.token.kind == "name" then
      key = self:expect("name")
      self:expect("=")
    end
    result[key] = self:read()
    self:expect(",")
  end
  self:advance()
  return result
end

local function wrap(text, width)
  local lines, line = {}, ""
  for word in text:gmatch("%S+") do
    if #line + #word >= width then
      lines[#lines + 1], line = line, word
    else
      line = line == "" and word or line .. " " .. word
    end
  end
  lines[#lines + 1] = line
  return table.concat(lines, "\n")
end

local SYLLABLES = { "ka", "lo", "mir", "then", "du", "va", "rosh", "el" }
local GREETING = "Well met, $name of $home! They say that you carry $gold gold. Stay a while, $name, and rest."

local function new_hero(random)
  local function name()
    local parts = {}
    for i = 1, random(2, 4) do parts[i] = SYLLABLES[random(#SYLLABLES)] end
    return (table.concat(parts):gsub("^%l", string.upper))
  end
  local hero = { name = name(), home = name(), bag = {} }
  hero.gold, hero.motto = random(9999), '"' .. name():upper() .. '!"\n' .. ("ha"):rep(random(4))
  hero.place = { x = random(-400, 400) / 4, y = 12.5 }
  for i = 1, random(3, 8) do hero.bag[i] = { id = name():lower() .. "_" .. i, count = i * 3, worn = i % 3 == 0 } end
  return hero
end

return function()
  local random, checksum = repeatable.random(37), 0
  for _ = 1, 400 do
    local party = {}
    for i = 1, 8 do party[i] = new_hero(random) end
    local text = table.concat(write(party, "", {}))
    for _, hero in ipairs(Reader.new(text):read()) do
      local speech = wrap(GREETING:gsub("%$(%w+)", function(key) return hero[key] end) .. hero.motto, 28)
      for i = 1, #speech do checksum = repeatable.mix(checksum, speech:byte(i)) end
      checksum = repeatable.mix(checksum, #text + #hero.bag + hero.place.x)
    end
  end
  return checksum
end
