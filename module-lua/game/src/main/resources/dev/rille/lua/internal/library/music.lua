---Music tracks as objects with methods.
---Each method calls a global function, and takes an object wherever that function takes a handle.
---```lua
---local Music = require "rille.music"
---local theme = Music.load("assets/sounds/theme.wav")
---theme:set_loop(true)
---theme:play(2)
---```

---An object that holds a music handle. Pass its `handle` field to a global function.
---@class rille.Music: rille.Object
---@field load fun(path: string): rille.Music Opens a WAV, Ogg Vorbis, MP3 or FLAC file as a music track.
---@field load fun(path: string, fn: fun(music?: rille.Music, message?: string)): integer Starts to load the file in the background.
---@field wrap fun(handle: integer): rille.Music Returns an object for a handle that a global function returned.
---@field play fun(self: rille.Music, fade?: number) Plays a music track from its current position.
---@field pause fun(self: rille.Music, fade?: number) Pauses a music track.
---@field stop fun(self: rille.Music, fade?: number) Stops a music track, and rewinds it to the start.
---@field is_playing fun(self: rille.Music): boolean Returns whether a music track is playing.
---@field set_volume fun(self: rille.Music, volume: number, fade?: number) Sets a music track's volume.
---@field set_pitch fun(self: rille.Music, pitch: number) Sets a music track's pitch, which also changes its speed.
---@field set_loop fun(self: rille.Music, on: boolean) Sets whether a music track repeats.
---@field set_loop_points fun(self: rille.Music, start: number, finish?: number) Sets the part of a music track that repeats while `set_music_loop` is on.
---@field seek fun(self: rille.Music, seconds: number) Moves to a position in a music track.
---@field position fun(self: rille.Music): number Returns the current position in a music track.
---@field length fun(self: rille.Music): number Returns a music track's length.
---@field destroy fun(self: rille.Music) Stops a music track and destroys it.
---@field is_valid fun(self: rille.Music): boolean Returns whether a value is the handle of a resource that has not been destroyed.
local Music = require("rille.wrapper")("music", {
  play = play_music,
  pause = pause_music,
  stop = stop_music,
  is_playing = is_music_playing,
  set_volume = set_music_volume,
  set_pitch = set_music_pitch,
  set_loop = set_music_loop,
  set_loop_points = set_music_loop_points,
  seek = seek_music,
  position = get_music_position,
  length = get_music_length,
})

return Music
