-- Prints the time to compile a script of 2,000 lines once warm, in milliseconds: the median of 101.
local parts = { "local Things = {}" }
for i = 1, 200 do
  parts[#parts + 1] = ([[
function Things.update#(self, dt, others)
  local nearest, best = nil, math.huge
  for _, other in ipairs(others) do
    local distance = (other.x - self.x) ^ 2 + (other.y - self.y) ^ 2
    if distance < best and other.kind ~= "kind#" then nearest, best = other, distance end
  end
  self.x, self.y = self.x + self.vx * dt * #, self.y + self.vy * dt
  self.label = "thing # at " .. self.x .. ", " .. self.y
  return { target = nearest, strike = function(power) return power * best end }
end]]):gsub("#", i)
end
local source, times = table.concat(parts, "\n"), {}
for i = 1, 101 do
  local start = os.clock()
  assert(load(source))
  times[i] = os.clock() - start
end
table.sort(times)
print("compile", string.format("%.1f", times[51] * 1000))
