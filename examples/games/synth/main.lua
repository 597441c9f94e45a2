-- A synthesiser. Play it with the keys from A to K, or with the mouse. Edit a wave while a note sounds.
local RATE, AHEAD, BLOCK = 44100, 2646, 294 -- the queue stays 60 ms ahead
local INK, DIM, GLOW = hex_color "#e8e6f0", hex_color "#8583a0", hex_color "#5ee6c0"

local WAVES = {
  { name = "saw", at = function(phase) return 2 * phase - 1 end },
  { name = "square", at = function(phase) return phase < 0.5 and 0.7 or -0.7 end },
  { name = "sine", at = function(phase) return math.sin(2 * math.pi * phase) end },
}
local SPACES = {
  { name = "hall", reverb = REVERB_HALL },
  { name = "cathedral", reverb = REVERB_CATHEDRAL },
  { name = "none", reverb = REVERB_NONE },
  { name = "room", reverb = REVERB_ROOM },
}

local function new_keyboard()
  local keyboard, whites = {}, 0
  for letter in ("AWSEDFTGYHUJK"):gmatch "." do
    local black = ("WETYU"):find(letter) ~= nil
    keyboard[#keyboard + 1] = {
      letter = letter, key = _G["KEY_" .. letter], black = black,
      hertz = 261.63 * 2 ^ (#keyboard / 12), phase = 0, level = 0,
      x = 40 + 90 * whites - (black and 30 or 0), y = 260, w = black and 56 or 86, h = black and 100 or 165,
    }
    if not black then whites = whites + 1 end
  end
  return keyboard
end

local notes = new_keyboard()
local queue = create_audio_queue(RATE)
local block = {}
local wave, space, cutoff = 1, 1, 2000

function get_config() return { width = 800, height = 450, title = "Synth", flags = FLAG_MSAA_4X_HINT } end

local function note_at(x, y)
  local found
  for _, note in ipairs(notes) do
    local inside = x >= note.x and x < note.x + note.w and y >= note.y and y < note.y + note.h
    if inside and (note.black or not found) then found = note end
  end
  return found
end

local function add_note(note)
  local at, phase, level = WAVES[wave].at, note.phase, note.level
  local target, speed = note.held and 1 or 0, note.held and 0.005 or 0.0003 -- a quick attack and a slow release
  for i = 1, BLOCK do
    phase = (phase + note.hertz / RATE) % 1
    level = level + (target - level) * speed
    block[i] = block[i] + 0.15 * level * at(phase)
  end
  note.phase, note.level = phase, level
end

function update(frame)
  if is_key_pressed(KEY_TAB) then wave = wave % #WAVES + 1 end
  if is_key_pressed(KEY_SPACE) then space = space % #SPACES + 1 end
  if is_key_down(KEY_UP) then cutoff = math.min(5000, cutoff * 4 ^ frame.dt) end
  if is_key_down(KEY_DOWN) then cutoff = math.max(200, cutoff / 4 ^ frame.dt) end
  set_bus_low_pass(BUS_EFFECTS, cutoff)
  set_bus_reverb(BUS_EFFECTS, SPACES[space].reverb)

  local clicked = is_mouse_button_down(MOUSE_BUTTON_LEFT) and note_at(frame.mouse.x, frame.mouse.y)
  for _, note in ipairs(notes) do note.held = is_key_down(note.key) or note == clicked end

  while get_queued_samples(queue) < AHEAD do
    for i = 1, BLOCK do block[i] = 0 end
    for _, note in ipairs(notes) do
      if note.held or note.level > 0.001 then add_note(note) end
    end
    push_audio_samples(queue, block)
  end
end

local function draw_keys(black, color, ink)
  for _, note in ipairs(notes) do
    if note.black == black then
      draw_rectangle(note.x, note.y, note.w, note.h, note.held and GLOW or color)
      draw_text(FONT_DEFAULT, note.letter, note.x + note.w / 2 - 7, note.y + note.h - 32, 20, 0, ink)
    end
  end
end

local function draw_setting(x, label, value)
  draw_text(FONT_DEFAULT, label, x, 20, 16, 0, DIM)
  draw_text(FONT_DEFAULT, value, x, 40, 26, 0, INK)
end

function draw()
  clear(hex_color "#14131f")
  draw_setting(40, "Wave (Tab)", WAVES[wave].name)
  draw_setting(300, "Low-pass (Up, Down)", ("%.0f Hz"):format(cutoff))
  draw_setting(580, "Reverb (Space)", SPACES[space].name)
  draw_rectangle(40, 85, 716, 160, hex_color "#1d1c2e")
  local points = {}
  for i, sample in ipairs(block) do
    points[2 * i - 1], points[2 * i] = 40 + 716 * (i - 1) / (BLOCK - 1), 165 - 76 * math.tanh(3 * sample)
  end
  draw_polyline(points, 2, GLOW)
  draw_keys(false, INK, DIM)
  draw_keys(true, hex_color "#2b2a40", INK)
end
