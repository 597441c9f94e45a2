-- LuaSourcesTest runs luacheck, and adds the names of Rille's API.
std = "lua52"
exclude_files = { "**/target/**" }
read_globals = { "utf8" }
globals = {
  "get_config", "init", "load", "fixed_update", "update", "draw", "serialize", "unload", "unserialize", "shutdown",
}

-- These scripts are wrong on purpose, in the ways that the codes name: they test what Lua does then.
files["**/lua-cases/**"] = { ignore = { "1", "2", "3", "4", "5" }, max_line_length = 160 }

-- Each example keeps its state in one global, which outlives a reload and which its tests can read.
files["**/examples/games/**"] = { globals = { "game" } }

-- The Java samples give this game its globals.
files["**/examples/fountain/**"] = { globals = { "settings" }, read_globals = { "report" } }
