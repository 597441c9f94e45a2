local cases = dofile((arg[0]:gsub("[^/]+$", "support/cases.lua")))

local path = os.tmpname()

-- Requires a module whose file has this text.
local function requiring(text)
  assert(io.open(path, "w")):write(text):close()
  package.path, package.cpath, package.loaded.m = path, "", nil
  local ok, result = pcall(require, "m")
  return ok, type(result) == "string" and result:gsub(path:gsub("%p", "%%%0"), "PATH") or result
end

cases([[
package.config, package.loaded._G == _G, require("string") == string, package.loaders == package.searchers
requiring "return table.concat({ ... }, ' ')"
requiring ""
requiring "return false"
requiring "package.loaded.m = 5"
requiring "x x"
requiring "error('inside', 0)"
package.path, package.cpath = "no/?.lua;;no/?/?", "" return require("a.b")
package.path = {} return require("absent")
package.preload.p, package.loaded.p = function(...) return select("#", ...) .. ... end return require("p")
local old = package.searchers package.searchers = nil local _, m = pcall(require, "absent") package.searchers = old return m
table.insert(package.searchers, 1, function(name) return function(_, extra) return extra end, name .. "!" end)
  local found = require("s") table.remove(package.searchers, 1) return found
require()
setmetatable(package.loaded, { __index = { lazy = 5 } }) local found = require("lazy") setmetatable(package.loaded, nil) return found
package.searchpath("a.b", "no/?.x;no/?")
package.searchpath("a.b", "no/?", ""), package.searchpath("a-b", "no/?", "-", "+")
package.searchpath("x", "")
local m = load("module('outer.inner', package.seeall) v = type(print) return _M")()
  return m._NAME, m._PACKAGE, m.v, outer.inner == m, require("outer.inner") == m
_G.taken = 1 load("module('taken')", "=chunk")()
debug.getregistry()._LOADED == package.loaded, debug.getregistry()._PRELOAD == package.preload
]], { requiring = requiring })

os.remove(path)
