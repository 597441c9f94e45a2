-- Runs a list of cases, and prints each with its results or its error.
-- A case is an expression list or a chunk. It starts at the margin, and goes on over indented lines.

-- Enough for a case to be translated when the threshold is 2. Every round must give the same.
local ROUNDS = 4

local function show(value)
  if type(value) == "string" then
    return '"' .. value:gsub("[^ -~]", function(c) return c == "\n" and "\\n" or "\\" .. c:byte() end) .. '"'
  elseif type(value) == "number" then
    return value ~= value and "nan" or ("%.17g"):format(value)
  elseif value == nil or type(value) == "boolean" then
    return tostring(value)
  end
  return "<" .. type(value) .. ">"
end

local function outcome(ok, ...)
  local shown = {}
  for i = 1, select("#", ...) do shown[i] = show((select(i, ...))) end
  return (ok and "--> " or "--! ") .. table.concat(shown, ", ")
end

local function run(case, shared, rounds)
  local globals = setmetatable({}, { __index = shared })
  local chunk = load("return " .. case, "=case", "t", globals) or assert(load(case, "=case", "t", globals))
  local last
  print((case:match("[^\n]*")))
  for _ = 1, rounds do
    for name in pairs(globals) do globals[name] = nil end
    local result = outcome(pcall(chunk))
    if result ~= last then print("  " .. result) end
    last = result
  end
end

-- The cases see `shared` as globals, beside the standard ones.
return function(text, shared, rounds)
  shared = setmetatable(shared or {}, { __index = _G })
  for case in text:gsub("\n ", "\1"):gmatch("[^\n]+") do
    if case:sub(1, 2) ~= "--" then run(case:gsub("\1", "\n "), shared, rounds or ROUNDS) end
  end
end
