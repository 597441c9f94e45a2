package dev.rille.lua.internal.reload;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** Small games in the ways that people write them. Each {@code <N>} is an expression of the number {@code x}. */
enum Style {
    LOCALS(Map.of("main.lua", """
            local score, speed, trail = 0, 3, {}
            local hero = { x = 0, bag = {} }
            local function gain(x) return <0> end
            local function track(x) trail[#trail % 7 + 1] = <1> end
            local function counter(step)
              local x = 0
              return function() x = (<2>) + step return x end
            end
            local first, second = counter(1), counter(2)
            function update()
              local x = score + first() + second()
              score, hero.x = gain(x), <3>
              hero.bag[score % 5] = speed
              track(hero.x)
            end
            function outcome() return { score, hero, trail } end
            """)),
    MODULES(Map.of("main.lua", """
            local rules, signal = require "rules", require "signal"
            local total, apply = 0, rules.apply
            signal.on(function(x) total = total + (<0>) end)
            function init() signal.on(function(x) total = (total + (<1>)) % 1000 end) end
            function update() signal.emit(apply(total)) end
            function outcome() return { total, rules.calls } end
            """, "rules.lua", """
            local rules = { calls = 0 }
            local function weigh(x) return <2> end
            function rules.apply(x) rules.calls = rules.calls + 1 return weigh(x + rules.calls) end
            return rules
            """, "signal.lua", """
            local signal, listeners = {}, {}
            function signal.on(f) listeners[#listeners + 1] = f end
            function signal.emit(x) for _, f in ipairs(listeners) do f(<3>) end end
            return signal
            """)),
    CLASSES(Map.of("main.lua", """
            local Base = require "base"
            local Bat = Base:extend()
            function Bat:power(x) return Base.power(self, x) + (<0>) end
            local actors = { Base:new(1), Bat:new(2) }
            function update()
              for _, actor in ipairs(actors) do actor:act() end
              local x = #actors
              if x < 9 then table.insert(actors, (x % 2 == 0 and Bat or Base):new(<1>)) end
            end
            function outcome()
              local all = {}
              for i, actor in ipairs(actors) do all[i] = actor.hp end
              return all
            end
            """, "base.lua", """
            local Base = {}
            function Base:extend()
              local class = {}
              for name, method in pairs(self) do class[name] = method end
              return class
            end
            function Base:new(hp) return setmetatable({ hp = hp }, { __index = self }) end
            function Base:power(x) return <2> end
            function Base:act() local x = self:power(self.hp) self.hp = <3> end
            return Base
            """)),
    SCENES(Map.of("main.lua", """
            local scenes, scene, age, log = { "menu", "play" }, nil, 0, {}
            function update()
              if age % 4 == 0 then
                scene = require(scenes[age / 4 % 2 + 1])
                scene.enter(age)
              end
              age = age + 1
              log[age % 9] = scene.update()
            end
            function outcome() return log end
            """, "menu.lua", """
            local buttons
            return {
              enter = function(x)
                buttons = { { label = "Play", click = function() return <0> end }, { label = "Quit", click = function() return <1> end } }
              end,
              update = function() return buttons[1].click() - buttons[2].click() end,
            }
            """, "play.lua", """
            local play = {}
            local player
            function play.enter(x) player = { x = <2> } end
            function play.update() local x = player.x player.x = <3> return player.x end
            return play
            """)),
    COROUTINES(Map.of("main.lua", """
            local timer = require "rille.timer"
            local a, b, c = 1, 2, 3
            local function think(x) return <0> end
            local moves = { left = function(x) return <1> end }
            local walk = coroutine.wrap(function()
              local left = moves.left
              for i = 1, math.huge do coroutine.yield(think(left(i))) end
            end)
            local function wander(x) return <2> end
            timer.run(function() while true do b = wander(b + 1) timer.wait(0.03) end end)
            timer.every(0.05, function() local x = c + a c = <3> end)
            function update() a = a + walk() end
            function outcome() return { a, b, c } end
            """));

    static final int EXPRESSIONS = 4;

    @SuppressWarnings("ImmutableEnumChecker") // Map.of cannot be changed.
    private final Map<String, String> templates;

    Style(Map<String, String> templates) {
        this.templates = templates;
    }

    static String expression(Random random) {
        String term =
                switch (random.nextInt(4)) {
                    case 0 -> "x * " + random.nextInt(2, 9);
                    case 1 -> "math.floor(x / " + random.nextInt(2, 5) + ")";
                    case 2 -> "#tostring(x * x)";
                    default -> "(x > 40 and x - 9 or x + x)";
                };
        return "(" + term + " + " + random.nextInt(1000) + ") % 97";
    }

    Map<String, String> files(List<String> expressions) {
        Map<String, String> files = new TreeMap<>(templates);
        for (int i = 0; i < EXPRESSIONS; i++) {
            String placeholder = "<" + i + ">";
            String expression = expressions.get(i);
            files.replaceAll((path, text) -> text.replace(placeholder, expression));
        }
        return files;
    }

    String fileOf(int expression) {
        return templates.keySet().stream()
                .filter(path -> templates.get(path).contains("<" + expression + ">"))
                .findFirst()
                .orElseThrow();
    }
}
