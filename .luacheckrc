-- LuaSourcesTest runs luacheck, and adds the names of Rille's API.
std = "lua52"
exclude_files = { "**/target/**" }
read_globals = { "utf8", "table.move" }
globals = {
  "get_config", "init", "load", "fixed_update", "update", "draw", "serialize", "unload", "unserialize", "shutdown",
}

-- An annotation cannot continue on a second line.
files["**/internal/library/*.lua"] = { max_comment_line_length = false }

-- These scripts are wrong on purpose, in the ways that the codes name: they test what Lua does then.
files["**/lua-cases/**"] = { ignore = { "1", "2", "3", "4", "5" }, max_line_length = 160 }

-- A game's tests can use the top-level locals of its entry script.
files["**/examples/games/*/*_test.lua"] = {
  globals = {
    "ball", "balls", "block", "caret", "firework", "gallery", "hero", "island", "lamps", "letters", "lowest", "map",
    "name", "notes", "player", "players", "queue", "robot", "score", "stars", "trail", "walker",
  },
}

files["**/resources/declarations/*.lua"] = { globals = { "new", "sample", "shapes" } }

-- The Java samples give this game its globals.
files["**/examples/fountain/**"] = { globals = { "settings" }, read_globals = { "report" } }
