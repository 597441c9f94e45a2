sample.shape = { x = 0, y = 0, radius = 99 }
