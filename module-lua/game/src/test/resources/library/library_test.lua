local test, timer, anim = require "rille.test", require "rille.timer", require "rille.anim"
local vec, rect, scene = require "rille.vec", require "rille.rect", require "rille.scene"
local maths, enums = require "rille.math", require "rille.enums"

test.case("vectors", function()
  local v = vec(vec(1, 2), 3)
  test.equal(2 * v - vec(1, 1, 1), vec(1, 3, 5))
  test.equal(v.zyxx, vec(3, 2, 1, 1))
  v.xy = v.yx
  test.equal(tostring(-v) .. #v, "(-2, -1, -3)3")
  test.equal(vec(1, 0, 0):cross(vec(0, 1, 0)), vec(0, 0, 1))
  test.equal(vec(3, 4):normalized(), vec(0.6, 0.8))
  assert(select(2, pcall(function() return vec(1, 2).xz end)):find("library_test.lua:%d+: a vector of 2 has no z"))
  assert(not pcall(function() return vec(1, 2) + v end))
end)

test.case("vectors have remainders, indices and colour names", function()
  local v, seen = vec(5, -1, 9) % 4, ""
  test.equal(v, vec(1, 3, 1))
  v[1], v.b = 7, 8
  for i, component in ipairs(v) do seen = seen .. i .. component end
  test.equal(seen, "172338")
  test.equal(v.bgr, vec(v[3], v.g, v.r))
  v.rg = vec(0, 1)
  test.equal(v, vec(0, 1, 8))
  assert(v[4] == nil and v.a == nil and v.xg == nil and not pcall(function() v[4] = 1 end))
end)

test.case("a state machine calls its states in order", function()
  local log = {}
  local function note(what) return function(owner, detail) owner[#owner + 1] = what .. (detail or "") end end
  local machine
  machine = require("rille.fsm").new({
    idle = { enter = note "enter", update = note "update", leave = note "leave:" },
    hurt = { leave = function() machine:switch("dead") end, feel = function(_, what) return what end },
    dead = { enter = note "dead" },
  }, log)
  machine:update(1)
  machine:switch("idle", 1)
  machine:update(2)
  test.equal(machine.time, 2)
  machine:switch("hurt")
  test.equal(machine:call("feel", "pain"), "pain")
  machine:switch("idle")
  test.equal(table.concat(log, " "), "enter1 update2 leave:hurt dead")
  test.equal(machine.previous .. machine.state .. machine.time, "hurtdead0")
  assert(not pcall(machine.switch, machine, "gone"))
end)

test.case("a detached timer outlasts its scene", function()
  local menu, ended = scene.new(), ""
  function menu.enter()
    timer.after(0.1, function() ended = ended .. "own" end)
    timer.sequence { scene.pop, 0.1, function() ended = ended .. "detached" end }:detach()
  end
  scene.push(menu)
  test.step(20)
  test.equal(ended, "detached")
end)

test.case("rectangles", function()
  local r = rect(10, 10, 20, 10)
  test.equal(select(3, r:corners()), vec(30, 20))
  assert(r:contains(r:center()) and r:contains(r) and not r:contains(vec(30, 15)) and not r:overlap(r:offset(20, 0)))
  test.equal(table.concat({ r:overlap(r:offset(15, 4)):unpack() }, " "), "25 14 5 6")
end)

test.case("arithmetic, random numbers and enums", function()
  test.equal(table.concat({ maths.wrap(-10, 0, 360), maths.map(5, 0, 10, 100, 0), maths.clamp(9, 0, 2) }), "350502")
  test.equal(maths.random(7):next(), maths.random(7):next())
  local random, firsts = maths.random(1), { 0, 0, 0 }
  for _ = 1, 3000 do
    local first = random:shuffle({ 1, 2, 3 })[1]
    firsts[first] = firsts[first] + 1
  end
  for _, count in ipairs(firsts) do test.equal(count, 1000, 90) end
  test.equal(enums.Key.SPACE .. enums.MouseButton.RIGHT, "321")
  assert(not pcall(function() return enums.Key.SPAEC end))
end)

test.case("noise is smooth, bounded, seeded and not flat", function()
  for name, kind in pairs(enums.Noise) do
    for _, z in ipairs { false, 0.3 } do
      local low, high = 1, -1
      for x = -20, 20, 0.07 do
        local value = noise(kind, x, 0.6, z or nil)
        test.equal(noise(kind, x + 1e-4, 0.6, z or nil), value, 0.01)
        low, high = math.min(low, value), math.max(high, value)
      end
      assert(low >= -1 and high <= 1 and high - low > 0.8, name)
    end
    assert(noise(kind, 0.3, 0.6, nil, 1) ~= noise(kind, 0.3, 0.6, nil, 2))
    test.equal(fbm(kind, 1, 0.3, 0.6), noise(kind, 0.3, 0.6))
  end
  test.equal(noise(NOISE_PERLIN, 3, 4), 0)
end)

test.case("easings have their ends and Penner's values", function()
  local easing = require "rille.easing"
  for _, curve in pairs(easing) do
    test.equal(curve(0), 0, 1e-9)
    test.equal(curve(1), 1, 1e-9)
  end
  test.equal(easing.out_bounce(0.5), 0.765625, 1e-9)
  test.equal(easing.in_out_cubic(0.25), 0.0625)
end)

test.case("timers keep their times", function()
  local log, box = {}, { x = 0, at = vec(0, 0) }
  local function note(what) return function() log[#log + 1] = ("%s%.0f"):format(what, get_time() * 60) end end
  timer.every(0.25, note "every", 2)
  timer.after(0.1, note "never"):cancel()
  timer.sequence { 0.1, timer.parallel { timer.tween(1, box, { x = 60, at = vec(6, 6) }), 0.2 }, note "sequence" }
  timer.run(function()
    timer.wait(0.2)
    note "run" ()
    timer.wait()
    timer.wait(timer.after(0.5))
    note "run" ()
  end)
  test.step(36)
  test.equal(box.x + box.at.y, 33, 1e-6)
  test.step(60)
  test.equal(table.concat(log, " "), "run12 every15 every30 run42 sequence66")
end)

test.case("a one-shot ends once, on its last frame", function()
  local ends = 0
  local frames = anim.grid(16, 8, { left = 1, top = 2, border = 1 }):frames("2-0", 1)
  local shot = anim.new(frames, { 0.1, 0.2, 0.3 }, { loop = false, on_finish = function() ends = ends + 1 end })
  test.equal(frames[1].x .. " " .. frames[1].y, "36 12")
  shot:update(10)
  shot:update(10)
  test.equal(ends .. shot.index, "13")
  local loop = anim.new(frames, 0.1)
  loop:update(0.7)
  loop:pause()
  loop:update(0.1)
  test.equal(loop.index, 2)
end)

test.case("every wrapper works", function()
  local texture = require("rille.texture").new(2, 1, { COLOR_RED, COLOR_BLUE })
  local sprite = require("rille.sprite2d").new(texture)
  sprite:set_transform(0, 0, 32)
  sprite:draw(require("rille.color").new(255, 255, 0))
  test.step()
  test.equal(table.concat({ test.pixel(40, 5) }, " "), "0 121 0")
  test.equal(require("rille.body").rectangle(0, 0, 2, 3):mass(), 6)
  test.equal(require("rille.model").cube(2, 2, 2):bounds(), -1)
  test.equal(require("rille.camera3d").new(7, 0, 0, 0, 0, 0, 0, 1, 0, 45):get(), 7)
  assert(require("rille.sprite3d").new(texture):is_valid())
  assert(require("rille.font").default:measure("a") > 0)
  test.equal(require("rille.music").load("assets/sounds/pop.wav"):length(),
    require("rille.sound").load("assets/sounds/pop.wav"):length())
end)

test.case("scenes share assets, draw in order, link and release", function()
  local star, drawn = { "texture", "assets/sprites/star.png" }, ""
  local first = scene.new { star = star, pop = { "sound", "assets/sounds/pop.wav" } }
  local second = scene.new { star = star }
  function first:enter(x)
    for _, name in ipairs { "a", "b", "c" } do
      self:add({ x = x, draw = function() drawn = drawn .. name end }, name)
    end
    self:link(self.objects.a, "x", self.objects.b, "x", math.sqrt)
  end
  scene.switch(first, 9)
  test.step()
  first:update(0)
  first:draw()
  first:draw { only = { "c", "a" } }
  first:draw { except = { "a" } }
  test.equal(drawn .. first.objects.a.x, "abcacbc3")
  local assets = first.assets
  scene.switch(second)
  test.step()
  assert(scene.current == second and assets.star:is_valid() and not assets.pop:is_valid())
  scene.switch(second)
  test.step(2)
  assert(scene.current == second and second.assets.star:is_valid())
end)

test.case("a pool uses its objects again", function()
  local pool = scene.pool(function() return {} end)
  local a, b = pool:take(), pool:take()
  pool:give(a)
  pool:give(a)
  assert(pool.live[1] == b and pool:take() == a and pool:take() ~= a)
end)
