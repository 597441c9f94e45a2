-- Hills from noise. Hold right to hurry.
local LAYERS, STEP = 5, 4
local travelled = 0

function get_config() return { width = 800, height = 450, title = "Landscape", flags = FLAG_MSAA_4X_HINT } end

function update(frame)
  travelled = travelled + frame.dt * (is_key_down(KEY_RIGHT) and 400 or 40)
end

local function height(layer, x)
  local roughness = fbm(NOISE_SIMPLEX, 5, (x + travelled * layer / 3) / 420, layer * 10)
  return 150 + layer * 48 - 110 * roughness / math.sqrt(layer)
end

function draw()
  draw_gradient(0, 0, 800, 300, hex_color "#355c7d", hex_color "#f8b195")
  draw_circle(590, 130, 44, hex_color "#fff1d0")
  for layer = 1, LAYERS do
    local points = { 800, 450, 0, 450 }
    for x = 0, 800, STEP do
      points[#points + 1] = x
      points[#points + 1] = height(layer, x)
    end
    draw_polygon(points, blend_colors(hex_color "#c06c84", hex_color "#1b1b33", (layer - 1) / (LAYERS - 1)))
  end
end
