-- Random numbers and checksums that are the same in every Lua, whether or not it has integers.
local repeatable = {}

-- Returns a function that works like math.random.
function repeatable.random(seed)
  return function(low, high)
    seed = seed * 48271 % 2147483647
    if not low then return seed / 2147483647 end
    if not high then low, high = 1, low end
    return low + seed % (high - low + 1)
  end
end

function repeatable.mix(checksum, value)
  return (checksum * 31 + math.floor(value)) % 1000000007
end

return repeatable
