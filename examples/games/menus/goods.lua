-- The things in the inventory.
local picture = require "pictures"

local PALETTE = { y = "#ffd23f", o = "#d98324", b = "#5bc0eb", d = "#2e6fba", r = "#e8505b", w = "#ffffff" }
local KINDS = {
  {
    name = "coin", story = "Nobody remembers whose face this is.",
    rows = { "  yyyy  ", " ywyyyo ", "ywyooyyo", "yyyoyyyo", "yyyoyyyo", "yyyooyyo", " yyyyyo ", "  oooo  " },
  },
  {
    name = "fish", story = "It was much larger when it was caught.",
    rows = { "        ", "   bbb  ", "b bbbbb ", "bbbbbwbb", "ddbbbbbb", "d ddddd ", "   ddd  ", "        " },
  },
  {
    name = "potion", story = "The label has come off.",
    rows = { "   oo   ", "   ww   ", "   ww   ", "  wrrw  ", " wrwrrw ", " wrrrrw ", " wrrrrw ", "  wwww  " },
  },
}
local QUALITIES = { "Old", "Shiny", "Salty", "Curious", "Tiny", "Lucky", "Damp" }

for _, kind in ipairs(KINDS) do kind.icon = picture(PALETTE, kind.rows) end

local goods = {}

function goods.create(count)
  local list = {}
  for i = 1, count do
    local kind = KINDS[i % #KINDS + 1]
    local name = QUALITIES[i % #QUALITIES + 1] .. " " .. kind.name
    list[i] = { name = name, story = kind.story, icon = kind.icon, count = i * 7 % 23 + 1, wear = i * 0.37 % 1 }
  end
  return list
end

return goods
