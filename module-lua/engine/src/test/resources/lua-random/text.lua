-- Prints what random patterns, format strings and numerals give. Arguments: the first and the last seed.
local dice = dofile((arg[0]:gsub("text%.lua$", "dice.lua")))

local function show(label, ...)
  local results = table.pack(...)
  for i = 1, results.n do results[i] = ("%q"):format(tostring(results[i])) end
  print(("%q"):format(label), table.concat(results, " "))
end

local ITEMS = { "a", "b", "c", ".", "%a", "%d", "%s", "%W", "%p", "[ab]", "[^a]", "[a-c1]", "[%d%s]", "[]a]", "%.",
  "\0", "\200", "%u", "%x" }
local WHOLE = { "(", ")", "()", "%b()", "%f[%w]", "%f[^a]", "%1", "%2", "^", "$", "%", "[", "-" }

local function piece()
  local kind = dice.roll(8)
  if kind == 1 then return dice.pick(WHOLE) end
  local item = dice.pick(ITEMS) .. dice.pick { "", "", "*", "+", "-", "?" }
  return kind == 2 and "(" .. item .. dice.several(2, piece) .. ")" or item
end

local function patterns()
  local subject = dice.several(12, function()
    return dice.pick { "a", "a", "b", "c", "1", " ", "(", ")", ".", "A", "\0", "\200", "]" }
  end)
  local pattern = dice.pick { "", "", "", "^" } .. dice.several(4, piece) .. dice.pick { "", "", "", "$" }
  local label = subject .. " ~ " .. pattern
  show(label, pcall(function() return subject:find(pattern, dice.roll(20) - 8) end))
  show(label, pcall(function() return subject:match(pattern) end))
  local replacement = dice.pick { "x", "<%0>", "%1", "%2%%", "", { a = 1, b = false }, function(_, b) return b end }
  show(label, pcall(function() return subject:gsub(pattern, replacement, dice.pick { 1, 2, 99 }) end))
  show(label, pcall(function()
    local found = {}
    for first, second in subject:gmatch(pattern) do found[#found + 1] = first .. "," .. tostring(second) end
    return table.concat(found, "|")
  end))
end

local function number()
  local digits = dice.roll(2000001) - 1000001
  return dice.pick {
    digits, digits / 8, digits / 1000, digits / 7, digits * 2 ^ (dice.roll(2000) - 1050), digits % 100 + 0.5,
    digits * 2 ^ (dice.roll(100) - 50), dice.pick { 0, 1 / 0, -1 / 0, 1e14, 1e15, 0.0001, 999999.5, 2 ^ 53, 2 ^ 63 },
  }
end

local function formats()
  local conversion = dice.pick { "d", "i", "x", "X", "o", "e", "E", "f", "f", "g", "g", "G", "a", "s", "q" }
  -- glibc drops the zeros of %#g when rounding carries into the exponent.
  local alternate = conversion:lower() == "g" and "" or "#"
  local flags = dice.several(2, function() return dice.pick { "-", "+", " ", alternate, "0" } end)
  local format = "%" .. flags .. dice.pick { "", "", "3", "12", "30" } .. dice.pick { "", ".", ".1", ".3", ".14",
    ".25" }
    .. conversion
  local value = number()
  show(format, value, pcall(function() return format:format(value) end))
  local numeral = dice.several(6, function() return dice.pick { "1", "0", "95", ".", "e", "-", "0x", "f", "p",
    " " } end)
  show(numeral, tonumber(numeral), tonumber(numeral, 16))
end

for seed = tonumber(arg[1]), tonumber(arg[2]) do
  dice.seed(seed)
  patterns()
  formats()
end
