-- LuaSourcesTest runs luacheck, and adds the names of Rille's API.
std = "lua52"
exclude_files = { "**/target/**" }
read_globals = { "utf8" }
globals = {
  "get_config", "init", "load", "fixed_update", "update", "draw", "serialize", "unload", "unserialize", "shutdown",
}
