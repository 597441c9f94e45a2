local cases = dofile((arg[0]:gsub("[^/]+$", "support/cases.lua")))

-- The last digit of a transcendental function is the C library's own.
local function near(...)
  return (("%.13g "):rep(select("#", ...)):format(...))
end

cases([[
math.floor(-0.5), math.ceil(-0.5), math.floor("2.5"), math.floor(1e300), math.abs(-2^31), math.pi, math.huge
math.fmod(-7, 3), math.fmod(7, -3), math.fmod(1, 0), math.fmod(1, 1/0), math.fmod(-6, 3), math.modf(-2.5)
math.modf(1/0)
math.frexp(8), math.frexp(0), math.frexp(5e-324)
math.ldexp(1, 10), math.ldexp(1, -1074), math.ldexp(1, 2000), math.ldexp(3, 1.9), math.pow(2, 10), math.sqrt(-1), math.sqrt(16)
math.max(1, 3, 2), math.min("2", 5), math.max(0/0, 1), math.min(1, 0/0), math.log(0), math.log(1000, 10), math.log10(0.01)
near(math.sin(1), math.cos(1), math.tan(1), math.asin(1), math.acos(0), math.atan(1), math.atan2(-1, -1), math.exp(1), math.log(8, 2))
near(math.sinh(1), math.cosh(1), math.tanh(1), math.deg(1), math.rad(90), math.log(2))
math.ldexp(1, math.huge)
math.max()
math.min(1, {})
math.floor()
math.atan2(1)
math.random(0)
math.random(2, 1)
math.random(1, 2, 3)
math.random(1), math.random(-3, -3), math.random() < 1
math.randomseed(7) local a = math.random() math.randomseed(7) return a == math.random()
math.randomseed()
]], { near = near })
