-- luacheck: globals love
function love.conf(settings)
  settings.window.vsync, settings.modules.audio = 0, false
end
