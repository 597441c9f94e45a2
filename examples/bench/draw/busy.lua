-- All three scenes at 60 frames a second, with sparks that are made and dropped all the time, for the collector.
local scenes = require "scenes"
local sprites, shapes, strings = scenes.sprites(20000), scenes.shapes(5000), scenes.strings(1000)
local sparks, oldest = {}, 1

function draw()
  sprites()
  shapes()
  strings()
  for _ = 1, 100 do
    sparks[oldest] = { x = math.random(800), y = 0, speed = 1 + math.random() }
    oldest = oldest % 6000 + 1
  end
  for _, spark in ipairs(sparks) do
    spark.y = spark.y + spark.speed
    draw_rectangle(spark.x, spark.y, 2, 2)
  end
end
