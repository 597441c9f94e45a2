-- Writes a random function. Its values are mostly numbers, and now and then anything else.
return function(dice)
  local rules, locals, depth, names, inLoop, hasDots = {}, { "a", "b" }, 0, 0, false, true

  local function nested(templates, leaves)
    return function()
      depth = depth + 1
      local text = dice.expand(dice.roll(6) < depth and leaves or templates, rules)
      depth = depth - 1
      return text
    end
  end

  local function scoped(declared, loop, make)
    local count, outerLoop = #locals, inLoop
    for _, name in ipairs(declared) do locals[#locals + 1] = name end
    inLoop = loop
    local text = make()
    inLoop = outerLoop
    for i = #locals, count + 1, -1 do locals[i] = nil end
    return text
  end

  local function fresh()
    names = names + 1
    return "v" .. names
  end

  local function statements() return rules.statement() .. "\n" .. dice.several(3, rules.statement, "\n") end
  local function body(declared, loop) return scoped(declared, loop, statements) end

  function rules.var() return dice.pick(locals) end
  function rules.dots() return hasDots and "..." or "a, b" end
  function rules.block() return body({}, inLoop) end
  function rules.leave() return inLoop and "break" or "trace(0)" end

  rules.n = nested({
    "$n + $n", "($n - $n)", "$n * $n", "$n / 4", "($n) % 7", "- $var", "$var ^ 2", "$var", "$var", "list[$key]",
    "point.x",
    "point.y", "#list", "global", "same($n)", "(pair($n, $n))", "($cond and $n or $n)", "math.floor($var)",
    "box.inherited",
    "math.max($var, 2)", "select('#', $values)", "thing:scale($n)", "proxy.x", "pause($n)", "#$text", "sum($values)",
  }, { "$var", "$var", "1", "2", "0.5", "-3", "300", "round" })
  rules.key = nested({ "1", "2", "3", "round % 4 + 1" }, { "1", "4" })
  rules.text = nested({ "clip($n .. 'x' .. $var)", "clip(long .. $var)", "('k'):rep(2)", "clip($var .. 1)" }, { "'s'" })
  rules.any = nested({ "$n", "$n", "$text", "$cond", "nil", "odd(round)", "not $var", "($any or $any)", "point.z" },
    { "$var" })
  rules.cond = nested({
    "($n < $n)", "($n >= $n)", "($n <= $var)", "($any == $any)", "($var ~= $n)", "($cond and $cond)",
    "($cond or $cond)",
    "not $cond", "(round > 5)", "($text < $text)", "$var", "($var == nil)",
  }, { "(round % 2 == 0)", "true", "(round > 9)" })
  rules.values = nested({ "$n", "$n, $n", "$n, pair($n, $n)", "$dots", "$n, $n, $n, $n, $n, $dots", "some(round)" },
    { "$var" })

  function rules.declare()
    local first, second = fresh(), fresh()
    local text = ("local %s, %s = %s"):format(first, second, dice.expand({ "$n, $n", "pair($n, $n)",
      "$n, $values" }, rules))
    locals[#locals + 1] = first
    locals[#locals + 1] = second
    return text
  end

  function rules.loop()
    local i, v = fresh(), fresh()
    local head, tail, declared = table.unpack(dice.pick {
      { "for I = 1, 3 do", "end", { i } }, { "for I = 4, 1, -1.5 do", "end", { i } },
      { "for I = 1, round % 3, round % 2 + 1 do", "end", { i } }, { "for I, V in ipairs(fixed) do", "end", { i, v } },
      { "for I, V in pairs(fixed) do", "end", { i, v } }, { "for I, V in walk(round) do", "end", { i, v } },
      { "local I = 0 while I < 3 do I = I + 1", "end", {} }, { "local I = 0 repeat I = I + 1 do",
      "end until I > 2", {} },
      { "for I = 1, 3 do if I == 2 then goto V end do", "end ::V:: end", { i } },
    })
    local spelled = { I = i, V = v }
    return head:gsub("[IV]", spelled) .. "\n" .. body(declared, true) .. "\n" .. tail:gsub("[IV]", spelled)
  end

  function rules.closure()
    local parameter, outerDots = fresh(), hasDots
    hasDots = dice.roll(2) == 1
    local text = ("function(%s%s)\n"):format(parameter, hasDots and ", ..." or "") .. scoped({ parameter }, false,
      function()
      return statements() .. "\nreturn " .. dice.expand({ "$values", "same($n)", "$n" }, rules)
    end) .. " end"
    hasDots = outerDots
    return text
  end

  rules.statement = nested({
    "$declare", "$var = $n", "$var = $n", "$var, $var = $values, $n", "trace($any, $values)", "$loop", "$loop",
    "if $cond then $block end", "if $cond then $block elseif $cond then $block else $block end", "point.x = $n",
    "point.z = $any", "list[$key] = $n", "global = $n", "proxy.x = $n", "list[$key], point.y = $n, $var",
    "do $block end",
    "trace(pcall($closure, $values))", "trace(same($closure)($values))", "if $cond then $leave end",
    "point = { x = $n, y = $n }", "trace(table.unpack({ $n, [9] = $any, $values }, 1, 4))",
    "if round == 11 then $var = $any end",
  }, { "trace($var)", "$var = $var + 1" })

  return "local a, b = ...\n" .. statements() .. "\n" .. statements() .. "\nreturn " .. rules.values()
end
