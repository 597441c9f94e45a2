---Sounds as objects with methods.
---Each method calls a global function, and takes an object wherever that function takes a handle.
---```lua
---local Sound = require "rille.sound"
---local pop = Sound.load("assets/sounds/pop.wav")
---
---function update()
---  if is_key_pressed(KEY_SPACE) then pop:play(0.5) end
---end
---```

---An object that holds a sound handle. Pass its `handle` field to a global function.
---@class rille.Sound: rille.Object
---@field load fun(path: string): rille.Sound Loads a sound from a file.
---@field load fun(path: string, fn: fun(sound?: rille.Sound, message?: string)): integer Starts to load the file in the background.
---@field new fun(samples: table, rate?: integer, channels?: integer): rille.Sound Creates a sound from samples.
---@field from_pcm fun(bytes: string, rate?: integer, channels?: integer, format?: integer): rille.Sound Creates a sound from a string of raw samples.
---@field wrap fun(handle: integer): rille.Sound Returns an object for a handle that a global function returned.
---@field length fun(self: rille.Sound): number Returns a sound's length.
---@field play fun(self: rille.Sound, volume?: number, pitch?: number, pan?: number) Plays a sound.
---@field play3d fun(self: rille.Sound, x: number, y: number, z: number, volume?: number, pitch?: number, radius?: number) Plays a sound at a position in the 3D world, as heard from the active camera.
---@field set_position fun(self: rille.Sound, x: number, y: number, z: number) Moves every playback of a sound that `play_sound3d` started.
---@field pause fun(self: rille.Sound) Pauses every playback of a sound.
---@field resume fun(self: rille.Sound) Resumes a sound after `pause_sound`.
---@field stop fun(self: rille.Sound) Stops every playback of a sound.
---@field is_playing fun(self: rille.Sound): boolean Returns whether a sound is playing.
---@field set_volume fun(self: rille.Sound, volume: number) Sets a sound's own volume, which multiplies the volume of its current and later playbacks.
---@field set_pitch fun(self: rille.Sound, pitch: number) Sets a sound's own pitch, which multiplies the pitch of its current and later playbacks.
---@field set_pan fun(self: rille.Sound, pan: number) Sets a sound's own pan, which is added to the pan of its current and later playbacks.
---@field set_loop fun(self: rille.Sound, on: boolean) Sets whether a sound repeats.
---@field destroy fun(self: rille.Sound) Stops a sound and destroys it.
---@field is_valid fun(self: rille.Sound): boolean Returns whether a value is the handle of a resource that has not been destroyed.
local Sound = require("rille.wrapper")("sound", {
  length = get_sound_length,
  play = play_sound,
  play3d = play_sound3d,
  set_position = set_sound_position,
  pause = pause_sound,
  resume = resume_sound,
  stop = stop_sound,
  is_playing = is_sound_playing,
  set_volume = set_sound_volume,
  set_pitch = set_sound_pitch,
  set_pan = set_sound_pan,
  set_loop = set_sound_loop,
}, {
  new = create_sound,
  from_pcm = create_pcm_sound,
})

return Sound
